package org.modetune.updating;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.modetune.api.solver.Monomial;
import org.modetune.api.solver.Polynomial;
import org.modetune.linalg.Compute;
import org.modetune.linalg.SparseMatrix;
import org.modetune.linalg.Vectors;

/**
 * The weighted objective at full order, for parameters of low rank.
 *
 * <p>With Kⱼ = BⱼBⱼᵀ, θ meets a shape only through its strains q = Bᵀφ. The rest of the shape enters linearly, and is
 * minimised out. Nothing is neglected but rounding, so a bound on this polynomial is a bound on the full problem.
 */
final class Condensation {
    /** Beyond these, a relaxation of all modes in one block takes more than about a minute. */
    private static final int LARGEST_BLOCK = 450;

    private static final int MOST_FREE_ENTRIES = 4000;
    private static final int LARGEST_SUBSPACE = 900;

    /**
     * The best shapes are functions 1 / (1 − λS) and 1 / (1 − λS)² of S = K₀⁻¹M, applied to the responses to B and to the
     * sensors. Beside the modes up to twice the measured frequencies, polynomials of this degree in S match them to
     * 1e-9, and the objective to the square of that.
     */
    private static final int KRYLOV_DEPTH = 10;

    private static final double FREQUENCY_REACH = 2;

    /** Strains become coordinates in passes, the more independent ones first. What is left after the last is rounding. */
    private static final double[] INDEPENDENCE = {0.1, 1e-3, 1e-6, 1e-10};

    private final ProjectedModel model;
    private final List<WeightedMode> modes;
    private final Compute compute;
    private final List<double[]> strains = new ArrayList<>();
    private final List<double[]> orthonormal = new ArrayList<>();

    private Condensation(ProjectedModel model, List<WeightedMode> modes, Compute compute) {
        this.model = model;
        this.modes = modes;
        this.compute = compute;
    }

    /** Returns the polynomial, unless its relaxation would be too large. */
    static Optional<WeightedPolynomial> of(
            Structure structure, Metric metric, List<WeightedMode> modes, Compute compute) {
        List<double[]> forces = new ArrayList<>();
        int room = (LARGEST_BLOCK - structure.influences.size()) / modes.size();
        for (Structure.Influence influence : structure.influences) {
            for (SparseMatrix matrix : List.of(influence.stiffness(), influence.mass())) {
                compute.checkpoint();
                Optional<List<double[]>> range = InfluenceRange.of(matrix, room - forces.size());
                if (range.isEmpty()) {
                    return Optional.empty();
                }
                forces.addAll(range.get());
            }
        }
        List<TestMode> test = modes.stream().map(WeightedMode::mode).toList();
        return completeSubspace(structure, metric, forces, test, compute)
                .flatMap(subspace -> new Condensation(subspace.projected(test), modes, compute).polynomial(forces));
    }

    /** Returns a subspace that holds every mode's best shape, and its residual, for every θ. */
    private static Optional<Subspace> completeSubspace(
            Structure structure, Metric metric, List<double[]> forces, List<TestMode> test, Compute compute) {
        List<double[]> loads = Stream.concat(forces.stream(), TestMode.sensorForces(test).stream())
                .toList();
        if (Math.min(structure.size(), loads.size() * KRYLOV_DEPTH) > LARGEST_SUBSPACE) {
            return Optional.empty();
        }
        double reach = FREQUENCY_REACH
                * test.stream().mapToDouble(mode -> mode.frequencyHz).max().orElse(0);
        List<NaturalMode> low = new ModalAnalysis(structure, new double[0], compute).upTo(reach, 2 * test.size() + 4);
        if (low.size() >= ModalAnalysis.MAX_MODES) {
            return Optional.empty();
        }
        Subspace subspace = new Subspace(structure, metric, compute);
        subspace.add(subspace.map(low, metric::ofMode));
        List<double[]> newest = subspace.add(subspace.map(loads, metric::ofForce));
        for (int depth = 1; depth < KRYLOV_DEPTH; depth++) {
            newest = subspace.add(subspace.map(newest, shape -> metric.ofForce(structure.mass.times(shape))));
        }
        return Optional.of(subspace);
    }

    private Optional<WeightedPolynomial> polynomial(List<double[]> forces) {
        List<double[]> candidates = forces.stream()
                .map(model::project)
                .map(strain -> Vectors.scale(strain, 1 / Vectors.norm(strain)))
                .toList();
        for (double independence : INDEPENDENCE) {
            candidates.stream()
                    .filter(strain -> extend(strain.clone(), independence))
                    .forEach(strains::add);
        }
        List<double[]> unitShapes = unitShapes();
        for (int k = 0; orthonormal.size() < model.size; k++) {
            double[] axis = new double[model.size];
            axis[k % model.size] = 1;
            extend(axis, 0.5 / Math.sqrt(model.size));
        }
        List<BitSet> touched = IntStream.range(0, model.structure.influences.size())
                .mapToObj(j -> touchedBy(j, unitShapes))
                .toList();
        if (strains.isEmpty() || !isTractable(touched)) {
            return Optional.empty();
        }
        List<List<Polynomial>> residuals = IntStream.range(0, modes.size())
                .mapToObj(i -> residuals(i, unitShapes, touched))
                .toList();
        return Optional.of(new WeightedPolynomial(model.structure, residuals, strains.size()));
    }

    private boolean extend(double[] vector, double least) {
        double length = Vectors.norm(Vectors.removeComponents(vector, orthonormal));
        return length > least && orthonormal.size() < model.size && orthonormal.add(Vectors.scale(vector, 1 / length));
    }

    /** Returns for each strain the shape in which it is 1 and the others are 0, by forward substitution. */
    private List<double[]> unitShapes() {
        List<double[]> triangle = strains.stream()
                .map(strain -> Vectors.dots(orthonormal, strain))
                .toList();
        return IntStream.range(0, strains.size())
                .mapToObj(k -> {
                    double[] amplitudes = new double[strains.size()];
                    for (int l = k; l < amplitudes.length; l++) {
                        amplitudes[l] =
                                ((l == k ? 1 : 0) - Vectors.dot(amplitudes, triangle.get(l))) / triangle.get(l)[l];
                    }
                    return Vectors.combine(orthonormal, amplitudes);
                })
                .toList();
    }

    /** Returns the strains on which a parameter acts. Its forces on the others are zero but for rounding. */
    private BitSet touchedBy(int j, List<double[]> unitShapes) {
        double[] sizes = unitShapes.stream()
                .mapToDouble(
                        shape -> Vectors.norm(model.influence(j, modes.get(0).mode().eigenvalue, shape))
                                + Vectors.norm(model.influence(j, 0, shape)))
                .toArray();
        BitSet touched = new BitSet();
        IntStream.range(0, sizes.length)
                .filter(k -> sizes[k] > 1e-10 * Vectors.maxAbs(sizes))
                .forEach(touched::set);
        return touched;
    }

    private boolean isTractable(List<BitSet> touched) {
        double rows = touched.size()
                + modes.size()
                        * (strains.size()
                                + touched.stream().mapToInt(BitSet::cardinality).sum());
        double freeEntries = 0;
        for (int j = 0; j < touched.size(); j++) {
            for (BitSet other : touched.subList(0, j + 1)) {
                double shared = (double) modes.size()
                        * touched.get(j).stream().filter(other::get).count();
                freeEntries += shared * (shared + 1);
            }
        }
        return rows <= LARGEST_BLOCK && freeEntries <= MOST_FREE_ENTRIES;
    }

    private List<Polynomial> residuals(int i, List<double[]> unitShapes, List<BitSet> touched) {
        WeightedMode weighted = modes.get(i);
        double eigenvalue = weighted.mode().eigenvalue;
        double[] dynamic = model.stiffnessAt(new double[0]);
        Vectors.add(dynamic, -eigenvalue, model.massAt(new double[0]));
        UnaryOperator<double[]> column = y -> weighted.residuals(model.times(dynamic, y), model.readings(i, y));
        int sensors = weighted.mode().shape.length;

        ModePolynomial polynomial = new ModePolynomial(compute);
        orthonormal
                .subList(strains.size(), model.size)
                .forEach(strainFree -> polynomial.eliminate(column.apply(strainFree)));
        for (int k = 0; k < strains.size(); k++) {
            // A coordinate of 1 holds the mode's whole strain energy.
            double[] shape = Vectors.scale(unitShapes.get(k).clone(), Math.sqrt(weighted.energy()));
            int variable = touched.size() + i * strains.size() + k;
            polynomial.add(Monomial.of(variable), column.apply(shape));
            for (int j = 0; j < touched.size(); j++) {
                if (touched.get(j).get(k)) {
                    polynomial.add(
                            Monomial.of(j, variable),
                            weighted.residuals(model.influence(j, eigenvalue, shape), new double[sensors]));
                }
            }
        }
        polynomial.add(
                Monomial.ONE, weighted.residuals(new double[model.size], weighted.misreadings(new double[sensors])));
        return polynomial.residuals();
    }
}
