package org.modetune.updating.objective.weighted;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.modetune.api.update.EnergyMetric;
import org.modetune.linalg.Compute;
import org.modetune.linalg.Vectors;
import org.modetune.updating.model.Metric;
import org.modetune.updating.model.Precision;
import org.modetune.updating.model.Structure;
import org.modetune.updating.objective.Configuration;
import org.modetune.updating.objective.Fit;
import org.modetune.updating.objective.TestMode;

/**
 * The weighted objective of given shapes, from the model's own matrices and a factor of each test's own metric. A search
 * has one factor for many points, and can miss both a loss of stability and what a stiff part leaves when it is taken away.
 */
final class DirectValue {
    /** Where a parameter of −1 makes the metric singular, the value is the limit, which this share of the part stands for. */
    private static final double LAST_STIFFNESS = 1e-12;

    private DirectValue() {}

    /** Returns the value, which is infinite where the structure is not stable. */
    static double of(WeightedMisfit misfit, Fit fit, Compute compute) {
        Structure structure = misfit.problem().structure();
        List<double[]> shapes = fit.shapes();
        Map<Configuration, Optional<Metric>> metrics = new HashMap<>();
        double value = misfit.problem().unknowns().priorValue(fit.theta());
        for (int i = 0; i < shapes.size(); i++) {
            WeightedMode weighted = misfit.modes().get(i);
            TestMode mode = weighted.mode();
            double[] theta = mode.configuration().at(fit.theta());
            Optional<Metric> metric =
                    metrics.computeIfAbsent(mode.configuration(), test -> metric(misfit, theta, shapes, compute));
            if (metric.isEmpty()) {
                return Double.POSITIVE_INFINITY;
            }
            double[] force = structure.residualForce(theta, mode.eigenvalue(), shapes.get(i), Precision.EXTENDED);
            double[] readings = mode.observation().times(shapes.get(i));
            double scale = weighted.isPinned() ? mode.signalToNoise() / Vectors.dot(weighted.pin(), readings) : 1;
            double[] residuals = weighted.residuals(
                    Vectors.scale(metric.get().ofForce(force), scale),
                    weighted.misreadings(Vectors.scale(readings, scale)));
            value += Vectors.dot(residuals, residuals);
        }
        return value;
    }

    private static Optional<Metric> metric(
            WeightedMisfit misfit, double[] theta, List<double[]> shapes, Compute compute) {
        if (misfit.metric() == EnergyMetric.NOMINAL) {
            return Optional.of(misfit.reference().metric());
        }
        Structure structure = misfit.problem().structure();
        double cancellation = IntStream.range(0, shapes.size())
                .mapToDouble(i -> structure.grossEnergy(shapes.get(i))
                        / misfit.modes().get(i).energy())
                .reduce(misfit.reference().cancellation(), Math::max);
        Precision precision = Precision.of(structure, cancellation * Math.max(1, Vectors.maxAbs(theta)), compute);
        double[] kept = Arrays.stream(theta)
                .map(change -> Math.abs(1 + change) < LAST_STIFFNESS ? LAST_STIFFNESS - 1 : change)
                .toArray();
        return Metric.of(structure, theta, misfit.shift(), precision, compute)
                .or(() -> Metric.of(structure, kept, misfit.shift(), precision, compute));
    }
}
