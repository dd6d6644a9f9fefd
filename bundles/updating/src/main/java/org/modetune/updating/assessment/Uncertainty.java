package org.modetune.updating.assessment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.modetune.api.Bounds;
import org.modetune.api.Vector;
import org.modetune.api.update.ParameterEstimate;
import org.modetune.linalg.Compute;
import org.modetune.linalg.DenseKernels;
import org.modetune.linalg.Vectors;
import org.modetune.updating.numerics.DenseCholesky;
import org.modetune.updating.numerics.Linearisation;
import org.modetune.updating.objective.Chart;
import org.modetune.updating.objective.Fit;
import org.modetune.updating.objective.Problem;
import org.modetune.updating.objective.Spread;
import org.modetune.updating.objective.Unknowns;
import org.modetune.updating.words.Names;

/** What the data can tell about the parameters: their standard deviations and correlations, and those it cannot tell. */
public final class Uncertainty {
    /** A parameter whose derivatives are this small beside the largest, or this near the others', has none of its own. */
    private static final double RESOLUTION = 1e-6;

    /** Two parameters with a higher correlation cannot be told apart, if they spread over a notable share of their range. */
    private static final double INSEPARABLE = 0.995;

    private static final double NOTABLE_SPREAD = 0.1;

    /** A parameter with this share of its variance in a direction that the data miss is not determined. */
    private static final double UNDETERMINED_SHARE = 1e-4;

    private final Unknowns unknowns;

    /** All figures here are in its coordinates. */
    private final Chart chart;

    private final int size;
    private final boolean hasErrorLevels;
    private final Optional<Vector> meanShares;

    /** The trace of H⁻¹N: how much of the errors' misfit the parameters take up. */
    private final double takenUp;

    private final double[][] covariance;

    /** Each parameter's standard deviation if all the others were known. */
    private final double[] alone;

    private final BitSet unseen = new BitSet();
    private final BitSet undetermined = new BitSet();

    public Uncertainty(Unknowns unknowns, Fit fit, Compute compute) {
        this.unknowns = unknowns;
        chart = new Chart(unknowns, fit.theta());
        Spread spread = fit.spread(compute);
        DenseKernels kernels = compute.kernels();
        size = unknowns.size();
        hasErrorLevels = spread.noise().isPresent();
        meanShares = spread.noise().map(Spread.Noise::shares);
        Linearisation curvature = chart.scaled(spread.curvature());
        double largest = Vectors.maxAbs(curvature.curvature());
        IntStream.range(0, size)
                .filter(j -> !isFixed(j) && curvature.diagonal(j) <= RESOLUTION * RESOLUTION * largest)
                .forEach(unseen::set);
        IntPredicate active = j -> !isFixed(j) && !unseen.get(j);
        alone = IntStream.range(0, size)
                .mapToDouble(j -> active.test(j) ? 1 / Math.sqrt(curvature.diagonal(j)) : 0)
                .toArray();

        // Scaled to a unit diagonal. The damping leaves a direction that the data miss with a huge variance.
        double damping = RESOLUTION * RESOLUTION;
        double[] scaled = scaled(curvature, damping);
        DenseCholesky factor = DenseCholesky.of(size, scaled, 0, kernels);
        double[] inverse = factor.inverse(kernels);
        IntStream.range(0, size)
                .filter(active.and(j -> inverse[j * (size + 1)] > UNDETERMINED_SHARE / damping))
                .forEach(undetermined::set);
        double[] half = new double[size * size];
        double[] sandwich = inverse.clone();
        if (hasErrorLevels) {
            kernels.multiplyTransposed(
                    size,
                    size,
                    size,
                    inverse,
                    scaled(chart.scaled(spread.noise().orElseThrow().slope()), damping),
                    half);
            kernels.multiplyTransposed(size, size, size, half, inverse, sandwich);
        }
        takenUp = IntStream.range(0, size)
                .filter(active)
                .mapToDouble(j -> half[j * (size + 1)])
                .sum();
        covariance = new double[size][size];
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                covariance[i][j] = alone[i] * alone[j] * (sandwich[i * size + j] + sandwich[j * size + i]) / 2;
            }
        }
    }

    private double[] scaled(Linearisation matrix, double damping) {
        double[] scaled = new double[size * size];
        Arrays.setAll(scaled, e -> matrix.curvature()[e] * alone[e / size] * alone[e % size]);
        IntStream.range(0, size).forEach(j -> scaled[j * (size + 1)] += alone[j] > 0 ? damping : 1);
        return scaled;
    }

    private boolean isFixed(int j) {
        return halfRange(j) == 0;
    }

    private double halfRange(int j) {
        Bounds range = chart.coordinates(j, unknowns.get(j).bounds());
        return (range.upper() - range.lower()) / 2;
    }

    private double width(int j) {
        return unknowns.get(j).bounds().upper() - unknowns.get(j).bounds().lower();
    }

    /** Nothing that stays within the bounds can spread by more than half their range. */
    OptionalDouble standardDeviation(int j) {
        return firstOrder(j).stream()
                .map(spread -> Math.min(chart.unit(j) * Math.min(spread, halfRange(j)), width(j) / 2))
                .findFirst();
    }

    private OptionalDouble firstOrder(int j) {
        if (!hasErrorLevels) {
            return OptionalDouble.empty();
        }
        return OptionalDouble.of(
                unseen.get(j) || undetermined.get(j)
                        ? Double.POSITIVE_INFINITY
                        : Math.sqrt(Math.max(0, covariance[j][j])));
    }

    private double correlation(int i, int j) {
        double scale = Math.sqrt(covariance[i][i] * covariance[j][j]);
        return i == j ? 1 : scale > 0 ? Math.max(-1, Math.min(1, covariance[i][j] / scale)) : 0;
    }

    /** Returns the judge of the fit's misfit, if there are error levels to judge it by. */
    Optional<ChiSquare> chiSquare(Problem problem, Fit fit, List<ParameterEstimate> estimates) {
        return meanShares.map(shares -> new ChiSquare(problem, fit, shares, takenUp, estimates));
    }

    public List<Vector> correlations() {
        return IntStream.range(0, hasErrorLevels ? size : 0)
                .mapToObj(i -> Vector.of(IntStream.range(0, size)
                        .mapToDouble(j -> correlation(i, j))
                        .toArray()))
                .toList();
    }

    /** Tells whether the data would not determine a parameter even if all the others were known. */
    public boolean isHidden(int j) {
        return unseen.get(j) || (hasErrorLevels && alone[j] > halfRange(j));
    }

    /** Tells whether the data see a parameter, but cannot tell it from others. */
    public boolean isTangled(int j) {
        return !isHidden(j)
                && (undetermined.get(j)
                        || firstOrder(j).orElse(0) > halfRange(j)
                        || (firstOrder(j).orElse(1) > NOTABLE_SPREAD * halfRange(j)
                                && IntStream.range(0, size)
                                        .anyMatch(i -> i != j && Math.abs(correlation(i, j)) > INSEPARABLE)));
    }

    List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        names(this::isHidden)
                .ifPresent(
                        names -> warnings.add(
                                "The sensors cannot see " + names
                                        + ": any value within the bounds fits about as well. Add sensors or modes, or leave out or give a prior to what they miss."));
        names(this::isTangled)
                .ifPresent(
                        names -> warnings.add(
                                "The data cannot tell " + names
                                        + " apart from other parameters: a change in one can be made up by the others. Merge some, or add sensors, modes or priors."));
        return warnings;
    }

    private Optional<String> names(IntPredicate chosen) {
        return Names.ofThose(
                IntStream.range(0, size).boxed().toList(),
                chosen::test,
                j -> unknowns.get(j).name());
    }
}
