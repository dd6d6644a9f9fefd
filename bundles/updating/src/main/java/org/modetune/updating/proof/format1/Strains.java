package org.modetune.updating.proof.format1;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.modetune.api.Vector;
import org.modetune.linalg.Compute;
import org.modetune.linalg.Vectors;
import org.modetune.updating.model.Metric;
import org.modetune.updating.model.Structure;
import org.modetune.updating.objective.weighted.WeightedMode;
import org.modetune.updating.proof.minorant.Coefficient;
import org.modetune.updating.proof.minorant.KeptPart;

/**
 * The coordinates of a condensed model: independent forces among those that the parameters can exert, each of unit length
 * in the metric, and every such force as a combination of them.
 */
final class Strains {
    /** Beyond these, a relaxation of all modes in one block takes more than about a minute. */
    private static final int LARGEST_BLOCK = 450;

    private static final int MOST_FREE_ENTRIES = 4000;

    /** Forces become coordinates in passes, the more independent ones first. What is left after the last is charged. */
    private static final double[] INDEPENDENCE = {0.1, 1e-3, 1e-6, 1e-10};

    /** A parameter's share of a coordinate that is this small beside its largest is left out, and charged. */
    private static final double NEGLIGIBLE = 1e-10;

    private final Metric metric;
    private final List<Coefficient> coefficients;
    private final List<List<InfluenceRange.Force>> ranges;
    private final List<double[]> forces = new ArrayList<>();

    /** The coordinates in the metric are QR, for these columns of Q and of R. */
    private final List<double[]> orthonormal = new ArrayList<>();

    private final List<double[]> triangle = new ArrayList<>();

    /** For each coefficient and each of its forces, the share of each coordinate. */
    private final List<List<double[]>> mixes;

    private Strains(
            Metric metric, List<Coefficient> coefficients, List<List<InfluenceRange.Force>> ranges, Compute compute) {
        this.metric = metric;
        this.coefficients = coefficients;
        this.ranges = ranges;
        List<double[]> candidates = ranges.stream()
                .flatMap(List::stream)
                .map(force -> force.column().toArray())
                .toList();
        List<double[]> inMetric = candidates.stream()
                .map(force -> {
                    compute.checkpoint();
                    return metric.ofForce(force);
                })
                .toList();
        for (double independence : INDEPENDENCE) {
            for (int k = 0; k < candidates.size(); k++) {
                compute.checkpoint();
                offer(candidates.get(k), inMetric.get(k), independence);
            }
        }
        mixes = ranges.stream()
                .map(range -> range.stream().map(this::mixOf).toList())
                .toList();
    }

    /** Returns the coordinates, unless the relaxation for so many modes would be too large. */
    static Optional<Strains> of(Structure structure, Metric metric, int modeCount, Compute compute) {
        List<Coefficient> coefficients = Coefficient.all(structure);
        List<List<InfluenceRange.Force>> ranges = new ArrayList<>();
        int room = (LARGEST_BLOCK - structure.influences().size()) / modeCount;
        for (Coefficient coefficient : coefficients) {
            compute.checkpoint();
            Optional<List<InfluenceRange.Force>> range = InfluenceRange.of(coefficient.matrix(), room);
            if (range.isEmpty()) {
                return Optional.empty();
            }
            ranges.add(range.get());
            room -= range.get().size();
        }
        return Optional.of(new Strains(metric, coefficients, ranges, compute))
                .filter(strains -> strains.isTractable(structure.influences().size(), modeCount));
    }

    private void offer(double[] force, double[] inMetric, double independence) {
        double scale = 1 / Vectors.norm(inMetric);
        double[] rest = Vectors.scale(inMetric.clone(), scale);
        double[] components = new double[orthonormal.size() + 1];
        double length = Vectors.norm(Vectors.removeComponents(rest, orthonormal, components));
        if (length > independence && orthonormal.size() < force.length) {
            components[orthonormal.size()] = length;
            orthonormal.add(Vectors.scale(rest, 1 / length));
            triangle.add(components);
            forces.add(Vectors.scale(force.clone(), scale));
        }
    }

    private double[] mixOf(InfluenceRange.Force force) {
        double[] mix = Vectors.dots(orthonormal, metric.ofForce(force.column().toArray()));
        for (int k = mix.length - 1; k >= 0; k--) {
            mix[k] /= triangle.get(k)[k];
            for (int l = 0; l < k; l++) {
                mix[l] -= mix[k] * triangle.get(k)[l];
            }
        }
        return mix;
    }

    /** Returns the coordinates on which some coefficients act. */
    private BitSet touchedBy(IntPredicate chosen) {
        BitSet touched = new BitSet();
        IntStream.range(0, mixes.size())
                .filter(chosen)
                .forEach(c -> mixes.get(c)
                        .forEach(mix -> IntStream.range(0, mix.length)
                                .filter(k -> Math.abs(mix[k]) > NEGLIGIBLE * Vectors.maxAbs(mix))
                                .forEach(touched::set)));
        return touched;
    }

    private boolean isTractable(int parameters, int modeCount) {
        List<BitSet> touched = IntStream.range(0, parameters)
                .mapToObj(j -> touchedBy(c -> coefficients.get(c).parameter() == j))
                .toList();
        double rows = parameters
                + modeCount
                        * (forces.size()
                                + touched.stream().mapToInt(BitSet::cardinality).sum());
        double freeEntries = 0;
        for (int j = 0; j < parameters; j++) {
            for (BitSet other : touched.subList(0, j + 1)) {
                double shared = (double) modeCount
                        * touched.get(j).stream().filter(other::get).count();
                freeEntries += shared * (shared + 1);
            }
        }
        return !forces.isEmpty() && rows <= LARGEST_BLOCK && freeEntries <= MOST_FREE_ENTRIES;
    }

    /** Returns B for a mode, in which a coordinate of 1 holds the mode's whole energy. */
    List<double[]> columnsFor(WeightedMode mode) {
        return forces.stream()
                .map(force -> Vectors.scale(force.clone(), 1 / Math.sqrt(mode.energy())))
                .toList();
    }

    /** Returns each coefficient as a whole in those columns. */
    List<KeptPart> partsFor(WeightedMode mode) {
        List<KeptPart> parts = new ArrayList<>();
        for (int c = 0; c < coefficients.size(); c++) {
            int index = c;
            List<Integer> touched =
                    touchedBy(other -> other == index).stream().boxed().toList();
            List<KeptPart.Force> kept = new ArrayList<>();
            for (int l = 0; l < ranges.get(c).size(); l++) {
                double[] mix = mixes.get(c).get(l);
                double[] shares = touched.stream()
                        .mapToDouble(k -> mix[k] * Math.sqrt(mode.energy()))
                        .toArray();
                kept.add(new KeptPart.Force(
                        Vector.of(shares), ranges.get(c).get(l).isNegative()));
            }
            double balance =
                    1 / Math.abs(coefficients.get(c).factorAt(mode.mode().eigenvalue()));
            parts.add(new KeptPart(touched, kept, balance));
        }
        return parts;
    }
}
