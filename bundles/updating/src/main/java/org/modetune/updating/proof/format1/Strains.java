package org.modetune.updating.proof.format1;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.modetune.api.Vector;
import org.modetune.linalg.Compute;
import org.modetune.linalg.Vectors;
import org.modetune.updating.model.Metric;
import org.modetune.updating.objective.weighted.WeightedMisfit;
import org.modetune.updating.objective.weighted.WeightedMode;
import org.modetune.updating.proof.minorant.Coefficient;
import org.modetune.updating.proof.minorant.KeptPart;

/**
 * The coordinates of a condensed model: independent forces among those that the parameters can exert, each of unit length
 * in the metric, and every such force as a combination of them.
 */
final class Strains {
    /** No certificate was written for a relaxation with more rows. */
    private static final int LARGEST_BLOCK = 450;

    /** What is left of a part is rounding, so its slack is sought from the least that an elimination can prove. */
    private static final double LEAST_SLACK = 1e-22;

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

    /** Returns the coordinates, unless there are more than any certificate has. */
    static Optional<Strains> of(WeightedMisfit misfit, Compute compute) {
        List<Coefficient> coefficients = Coefficient.all(misfit.problem());
        List<List<InfluenceRange.Force>> ranges = new ArrayList<>();
        int room = (LARGEST_BLOCK - misfit.problem().unknowns().size())
                / misfit.modes().size();
        for (Coefficient coefficient : coefficients) {
            compute.checkpoint();
            Optional<List<InfluenceRange.Force>> range = InfluenceRange.of(coefficient.matrix(), room);
            if (range.isEmpty()) {
                return Optional.empty();
            }
            ranges.add(range.get());
            room -= range.get().size();
        }
        return Optional.of(new Strains(misfit.reference().metric(), coefficients, ranges, compute));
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

    /** Returns the coordinates on which a coefficient acts. */
    private List<Integer> touchedBy(int coefficient) {
        return IntStream.range(0, forces.size())
                .filter(k -> mixes.get(coefficient).stream()
                        .anyMatch(mix -> Math.abs(mix[k]) > NEGLIGIBLE * Vectors.maxAbs(mix)))
                .boxed()
                .toList();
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
            List<Integer> touched = touchedBy(c);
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
            parts.add(new KeptPart(touched, kept, balance, LEAST_SLACK));
        }
        return parts;
    }
}
