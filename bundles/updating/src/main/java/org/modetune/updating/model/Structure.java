package org.modetune.updating.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.modetune.api.InputException;
import org.modetune.api.host.Dof;
import org.modetune.api.host.ModelSnapshot;
import org.modetune.api.host.Parameter;
import org.modetune.api.host.SymmetricMatrix;
import org.modetune.api.host.Term;
import org.modetune.linalg.CholeskyPattern;
import org.modetune.linalg.Compute;
import org.modetune.linalg.SparseMatrix;
import org.modetune.linalg.Vectors;
import org.modetune.linalg.bulk.Matrices;
import org.modetune.updating.numerics.bounded.Semidefinite;
import org.modetune.updating.numerics.extended.Ball;
import org.modetune.updating.numerics.extended.CompensatedSum;

/**
 * A model's matrices as functions of the parameters that are being updated. Thread-safe.
 *
 * <p>Each influence matrix has a coefficient that is 1 in the nominal model. The matrices are affine in the <i>changes</i> of
 * those coefficients, as in equation (2). Where the model is affine in its parameters too, the changes are θ.
 */
public final class Structure {
    /** A diagonal entry that is negative by less than this share of the largest is the rounding of a zero. */
    private static final double NEGLIGIBLE = 1e-12;

    /** Beyond this magnitude, or below its reciprocal, squared forces would overflow or vanish. */
    private static final double EXTREME = 1e100;

    private static final int MOST_NAMES_SHOWN = 20;

    private final List<Dof> dofs;
    private final SparseMatrix stiffness;
    private final SparseMatrix mass;
    private final List<Parameter> parameters;
    private final List<Influence> influences;
    private final Memo<Boolean, CholeskyPattern> pattern = new Memo<>(1);
    private final Memo<SparseMatrix, OptionalDouble> slacks = new Memo<>(Integer.MAX_VALUE);

    /** A part of the matrices, and the product of parameters that is its coefficient. */
    public record Influence(Powers powers, SparseMatrix stiffness, SparseMatrix mass) {
        /** Returns the derivative of K − λM. */
        public SparseMatrix dynamicStiffness(double eigenvalue) {
            return mass.entryCount() == 0 ? stiffness : stiffness.plus(-eigenvalue, mass);
        }

        /** Returns that derivative times a shape. */
        public double[] force(double eigenvalue, double[] shape, Precision precision) {
            double[] force = precision.times(stiffness, shape);
            if (mass.entryCount() > 0) {
                Vectors.add(force, -eigenvalue, mass.times(shape));
            }
            return force;
        }
    }

    private Structure(ModelSnapshot model, List<Parameter> parameters, List<Influence> influences) {
        this.parameters = parameters;
        this.dofs = model.dofs();
        this.stiffness = sparse(model.stiffness());
        this.mass = sparse(model.mass());
        this.influences = influences;
        requirePhysical();
    }

    /** Returns the structure in which the named parameters vary, in that order. */
    public static Structure of(ModelSnapshot model, List<String> names) {
        List<Parameter> parameters =
                names.stream().map(name -> parameter(model, name)).toList();
        List<Influence> influences = new ArrayList<>();
        for (Term term : model.terms()) {
            Map<Integer, Integer> powers = new HashMap<>();
            term.powers().forEach((name, power) -> powers.put(names.indexOf(name), power));
            powers.remove(-1);
            // Terms with one coefficient stay apart, since their sum would be rounded.
            if (!powers.isEmpty()) {
                influences.add(new Influence(new Powers(powers), sparse(term.stiffness()), sparse(term.mass())));
            }
        }
        influences.sort(Comparator.comparingInt(influence -> influence.powers.parameters()[0]));
        return new Structure(model, parameters, List.copyOf(influences));
    }

    private static Parameter parameter(ModelSnapshot model, String name) {
        return model.parameter(name)
                .orElseThrow(() -> new InputException("the model has no parameter \"" + name + "\"; it has "
                        + model.parameters().stream()
                                .map(Parameter::name)
                                .limit(MOST_NAMES_SHOWN)
                                .toList()));
    }

    public static SparseMatrix sparse(SymmetricMatrix matrix) {
        return Matrices.symmetric(matrix.size(), triangle -> matrix.forEachEntry(triangle::visit));
    }

    private void requirePhysical() {
        double[] stiffnesses = stiffness.diagonal();
        double[] masses = mass.diagonal();
        double largestStiffness = Vectors.maxAbs(stiffnesses);
        double largestMass = Vectors.maxAbs(masses);
        if (largestStiffness == 0 || largestMass == 0) {
            throw new InputException("the model has no " + (largestMass == 0 ? "mass" : "stiffness"));
        }
        if (Math.min(largestStiffness, largestMass) < 1 / EXTREME
                || Math.max(largestStiffness, largestMass) > EXTREME) {
            throw new InputException("the model's largest stiffness is " + largestStiffness + " and its largest mass "
                    + largestMass + ": choose units in which both lie between 1e-100 and 1e100");
        }
        for (int i = 0; i < masses.length; i++) {
            boolean negativeMass = masses[i] < -NEGLIGIBLE * largestMass;
            if (negativeMass || stiffnesses[i] < -NEGLIGIBLE * largestStiffness) {
                throw new InputException(
                        "DOF " + dofs.get(i) + " has a negative " + (negativeMass ? "mass" : "stiffness"));
            }
            if (stiffnesses[i] <= 0 && masses[i] <= 0) {
                throw new InputException(
                        "DOF " + dofs.get(i) + " has neither stiffness nor mass: support it or leave it out");
            }
        }
    }

    public List<Dof> dofs() {
        return dofs;
    }

    public int size() {
        return dofs.size();
    }

    /** Returns K₀. */
    public SparseMatrix stiffness() {
        return stiffness;
    }

    /** Returns M₀. */
    public SparseMatrix mass() {
        return mass;
    }

    public List<Parameter> parameters() {
        return parameters;
    }

    /** Tells whether the changes are θ itself. */
    public boolean isAffine() {
        return influences.size() == parameters.size()
                && IntStream.range(0, influences.size())
                        .allMatch(j -> influences.get(j).powers.equals(Powers.of(j)));
    }

    /** Returns the influence matrices, by the first of their parameters and then in the host's order. */
    public List<Influence> influences() {
        return influences;
    }

    public SparseMatrix stiffnessAt(double[] changes) {
        return affine(stiffness, influences.stream().map(Influence::stiffness).toList(), changes);
    }

    public SparseMatrix massAt(double[] changes) {
        if (influences.stream().allMatch(influence -> influence.mass.entryCount() == 0)) {
            return mass;
        }
        return affine(mass, influences.stream().map(Influence::mass).toList(), changes);
    }

    /** Returns (K(θ) − K₀)φ. */
    public double[] stiffnessChange(double[] changes, double[] shape, Precision precision) {
        double[] force = new double[size()];
        for (int j = 0; j < changes.length; j++) {
            if (changes[j] != 0 && influences.get(j).stiffness.entryCount() > 0) {
                Vectors.add(force, changes[j], precision.times(influences.get(j).stiffness, shape));
            }
        }
        return force;
    }

    /** Returns M(θ)φ. */
    public double[] inertia(double[] changes, double[] shape) {
        double[] force = mass.times(shape);
        for (int j = 0; j < changes.length; j++) {
            if (influences.get(j).mass.entryCount() > 0) {
                Vectors.add(force, changes[j], influences.get(j).mass.times(shape));
            }
        }
        return force;
    }

    /** Returns (K(θ) − λM(θ))φ. In extended precision a parameter may take away a stiff link, and leave no trace of it. */
    public double[] residualForce(double[] changes, double eigenvalue, double[] shape, Precision precision) {
        if (precision == Precision.DOUBLE) {
            double[] force = stiffness.times(shape);
            Vectors.add(force, 1, stiffnessChange(changes, shape, precision));
            Vectors.add(force, -eigenvalue, inertia(changes, shape));
            return force;
        }
        return residualForce(Ball.ofEach(changes), eigenvalue, shape);
    }

    /** Does the same in extended precision, for changes that are not rounded. */
    public double[] residualForce(Ball[] changes, double eigenvalue, double[] shape) {
        CompensatedSum force = new CompensatedSum(size());
        force.add(Ball.ONE, stiffness, shape);
        force.add(Ball.of(-eigenvalue), mass, shape);
        for (int j = 0; j < changes.length; j++) {
            force.add(changes[j], influences.get(j).stiffness, shape);
            force.add(changes[j].times(-eigenvalue), influences.get(j).mass, shape);
        }
        return force.rounded();
    }

    /** Returns the sum of the magnitudes of the terms in φᵀK₀φ. Rounding is in proportion to it, not to φᵀK₀φ. */
    public double grossEnergy(double[] shape) {
        return Vectors.dot(Arrays.stream(shape).map(Math::abs).toArray(), stiffness.absoluteTimes(shape));
    }

    /** Returns the analysis that serves any combination of the matrices. */
    public CholeskyPattern pattern(Compute compute) {
        return pattern.get(true, compute, () -> {
            double[] any = new double[influences.size()];
            return CholeskyPattern.of(stiffnessAt(any).plus(1, massAt(any)), compute);
        });
    }

    /** Returns the multiple of its diagonal with which one of these matrices is proved semidefinite in double precision. */
    public OptionalDouble slackOf(SparseMatrix matrix, Compute compute) {
        return slacks.get(matrix, compute, () -> Semidefinite.slackOf(matrix, compute));
    }

    /** Returns {@code constant} + Σ {@code changes}ⱼ · {@code slopes}ⱼ, with a pattern that does not depend on the changes. */
    public static SparseMatrix affine(SparseMatrix constant, List<SparseMatrix> slopes, double[] changes) {
        return Matrices.sum(constant, slopes, changes);
    }
}
