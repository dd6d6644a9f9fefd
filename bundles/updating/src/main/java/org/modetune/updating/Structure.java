package org.modetune.updating;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.modetune.api.Bounds;
import org.modetune.api.InputException;
import org.modetune.api.host.Dof;
import org.modetune.api.host.ModelSnapshot;
import org.modetune.api.host.Parameter;
import org.modetune.api.host.SymmetricMatrix;
import org.modetune.api.update.Unknown;
import org.modetune.linalg.CholeskyPattern;
import org.modetune.linalg.Compute;
import org.modetune.linalg.SparseMatrix;
import org.modetune.linalg.Vectors;

/** A model's matrices as functions of the parameters that are being updated: equation (2). */
final class Structure {
    final List<Dof> dofs;
    final SparseMatrix stiffness;
    final SparseMatrix mass;
    final List<Influence> influences;
    private @Nullable CholeskyPattern pattern;

    /** One unknown, with the host's parameter of that name and its influence matrices. */
    record Influence(Unknown unknown, Parameter parameter, SparseMatrix stiffness, SparseMatrix mass) {
        /** Returns the derivative of K − λM. */
        SparseMatrix dynamicStiffness(double eigenvalue) {
            return mass.entryCount() == 0 ? stiffness : stiffness.plus(-eigenvalue, mass);
        }

        /** Returns that derivative times a shape. */
        double[] force(double eigenvalue, double[] shape) {
            double[] force = stiffness.times(shape);
            if (mass.entryCount() > 0) {
                Vectors.add(force, -eigenvalue, mass.times(shape));
            }
            return force;
        }
    }

    private Structure(ModelSnapshot model, List<Influence> influences) {
        this.dofs = model.dofs();
        this.stiffness = sparse(model.stiffness());
        this.mass = sparse(model.mass());
        this.influences = influences;
        requirePhysical();
    }

    static Structure of(ModelSnapshot model, List<Unknown> unknowns) {
        List<Influence> influences = new ArrayList<>();
        for (Unknown unknown : unknowns) {
            Parameter parameter = model.parameter(unknown.name())
                    .orElseThrow(
                            () -> new InputException("the model has no parameter \"" + unknown.name() + "\"; it has "
                                    + model.parameters().stream()
                                            .map(Parameter::name)
                                            .limit(20)
                                            .toList()));
            influences.add(new Influence(unknown, parameter, sparse(parameter.stiffness()), sparse(parameter.mass())));
        }
        return new Structure(model, List.copyOf(influences));
    }

    private static SparseMatrix sparse(SymmetricMatrix matrix) {
        return SparseMatrix.of(
                matrix.size(),
                matrix.size(),
                entries -> matrix.forEachEntry((i, j, value) -> {
                    entries.visit(i, j, value);
                    if (i != j) {
                        entries.visit(j, i, value);
                    }
                }));
    }

    private void requirePhysical() {
        double[] stiffnesses = stiffness.diagonal();
        double[] masses = mass.diagonal();
        double largestStiffness = Vectors.maxAbs(stiffnesses);
        double largestMass = Vectors.maxAbs(masses);
        if (largestStiffness == 0 || largestMass == 0) {
            throw new InputException("the model has no " + (largestMass == 0 ? "mass" : "stiffness"));
        }
        for (int i = 0; i < masses.length; i++) {
            boolean negativeMass = masses[i] < -1e-12 * largestMass;
            if (negativeMass || stiffnesses[i] < -1e-12 * largestStiffness) {
                throw new InputException(
                        "DOF " + dofs.get(i) + " has a negative " + (negativeMass ? "mass" : "stiffness"));
            }
            if (stiffnesses[i] <= 0 && masses[i] <= 0) {
                throw new InputException(
                        "DOF " + dofs.get(i) + " has neither stiffness nor mass: support it or leave it out");
            }
        }
    }

    int size() {
        return dofs.size();
    }

    List<Bounds> bounds() {
        return influences.stream().map(influence -> influence.unknown.bounds()).toList();
    }

    SparseMatrix stiffnessAt(double[] theta) {
        return affine(stiffness, influences.stream().map(Influence::stiffness).toList(), theta);
    }

    SparseMatrix stiffnessChangeAt(double[] theta) {
        return affine(
                SparseMatrix.of(size(), size(), entries -> {}),
                influences.stream().map(Influence::stiffness).toList(),
                theta);
    }

    SparseMatrix massAt(double[] theta) {
        if (influences.stream().allMatch(influence -> influence.mass.entryCount() == 0)) {
            return mass;
        }
        return affine(mass, influences.stream().map(Influence::mass).toList(), theta);
    }

    /** Returns the analysis that serves any combination of the matrices. */
    CholeskyPattern pattern(Compute compute) {
        if (pattern == null) {
            double[] any = new double[influences.size()];
            pattern = CholeskyPattern.of(stiffnessAt(any).plus(1, massAt(any)), compute);
        }
        return pattern;
    }

    /** Returns the priors' part of the objective, Σ (θⱼ / σⱼ)². */
    double priorValue(double[] theta) {
        return Vectors.dot(priors(theta).slope, theta);
    }

    /** Returns a linearisation that holds the priors alone. */
    Linearisation priors(double[] theta) {
        Linearisation priors = new Linearisation(theta.length);
        for (int j = 0; j < theta.length; j++) {
            double weight = Math.pow(influences.get(j).unknown.prior().orElse(Double.POSITIVE_INFINITY), -2);
            priors.curvature[j * (theta.length + 1)] = weight;
            priors.slope[j] = weight * theta[j];
        }
        return priors;
    }

    /** Returns {@code constant} + Σ θⱼ · {@code slopes}ⱼ, with a pattern that does not depend on θ. */
    static SparseMatrix affine(SparseMatrix constant, List<SparseMatrix> slopes, double[] theta) {
        return SparseMatrix.of(constant.rowCount(), constant.columnCount(), sum -> {
            constant.forEachEntry(sum);
            for (int j = 0; j < theta.length; j++) {
                double factor = theta[j];
                slopes.get(j).forEachEntry((row, column, value) -> sum.visit(row, column, factor * value));
            }
        });
    }
}
