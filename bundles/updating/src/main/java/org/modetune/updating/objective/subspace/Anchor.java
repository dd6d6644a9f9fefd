package org.modetune.updating.objective.subspace;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.modetune.linalg.Compute;
import org.modetune.updating.model.Metric;
import org.modetune.updating.model.Precision;
import org.modetune.updating.model.Structure;
import org.modetune.updating.objective.Configuration;
import org.modetune.updating.objective.Reference;
import org.modetune.updating.objective.TestMode;

/**
 * The point whose stiffness is factored, so that shapes can be measured and residuals turned into shapes.
 *
 * <p>One factor serves every θ at which no stiffness is far from the anchor's. Further off, a subspace would grow slowly,
 * and a soft part's stiffness would be lost in the rounding of the rest.
 */
final class Anchor {
    /** The factor in a stiffness beyond which a new factorisation pays: for a small model, and for a large one. */
    private static final double REACH = 12;

    private static final double LARGE_MODELS_REACH = 100;

    /** A factorisation of so many operations takes about a tenth of a second. */
    private static final double LARGE = 1e9;

    /** A part that has all but vanished is factored with this share of its stiffness. */
    private static final double LEAST_STIFFNESS = 1e-12;

    final Reference reference;
    final Metric metric;

    /** The θ of each of the structure's parameters. */
    final double[] theta;

    private final double reach;

    private Anchor(Reference reference, Metric metric, double[] theta, double reach) {
        this.reference = reference;
        this.metric = metric;
        this.theta = theta;
        this.reach = reach;
    }

    /** Returns the nominal model as the anchor. One that is fixed serves every θ. */
    static Anchor nominal(Reference reference, boolean fixed, Compute compute) {
        Structure structure = reference.problem().structure();
        double reach = structure.pattern(compute).operationCount() < LARGE ? REACH : LARGE_MODELS_REACH;
        return new Anchor(
                reference,
                reference.metric(),
                new double[structure.influences().size()],
                fixed ? Double.POSITIVE_INFINITY : reach);
    }

    /** Returns the θ of all the structure's parameters. One that every test fixes has the highest of its values. */
    private double[] ofAllParameters(double[] unknowns) {
        List<Configuration> tests = reference.problem().modes().stream()
                .map(TestMode::configuration)
                .distinct()
                .toList();
        double[] all = new double[theta.length];
        Arrays.fill(all, Double.NEGATIVE_INFINITY);
        for (Configuration test : tests) {
            double[] during = test.at(unknowns);
            Arrays.setAll(all, j -> Math.max(all[j], during[j]));
        }
        Arrays.setAll(all, j -> tests.stream().anyMatch(test -> test.varies(j)) ? unknowns[j] : all[j]);
        return all;
    }

    /** Returns each stiffness over that of the anchor. */
    private DoubleStream ratios(double[] unknowns) {
        List<Structure.Influence> influences = reference.problem().structure().influences();
        double[] point = ofAllParameters(unknowns);
        return IntStream.range(0, point.length)
                .filter(j -> influences.get(j).stiffness().entryCount() > 0)
                .mapToDouble(j -> Math.max(1 + point[j], LEAST_STIFFNESS) / (1 + theta[j]));
    }

    /** Returns c, at most 1, such that the stiffness at a point is at least c times the anchor's. */
    double leastRatio(double[] point) {
        return ratios(point).reduce(1, Math::min);
    }

    boolean isFarFrom(double[] point) {
        return ratios(point).anyMatch(ratio -> ratio > reach || 1 / ratio > reach);
    }

    /** Returns the anchor at a point of the unknowns, if the structure is stable there. */
    Optional<Anchor> movedTo(double[] point, Compute compute) {
        Structure structure = reference.problem().structure();
        double[] moved = ofAllParameters(point);
        Arrays.setAll(
                moved,
                j -> structure.influences().get(j).stiffness().entryCount() > 0
                        ? Math.max(moved[j], LEAST_STIFFNESS - 1)
                        : 0);
        double contrast = (1 + Arrays.stream(moved).reduce(0, Math::max))
                / (1 + Arrays.stream(moved).reduce(0, Math::min));
        Precision precision = Precision.of(structure, reference.cancellation() * contrast, compute);
        return Metric.of(structure, moved, metric.shift(), precision, compute)
                .map(factored -> new Anchor(reference, factored, moved, reach));
    }
}
