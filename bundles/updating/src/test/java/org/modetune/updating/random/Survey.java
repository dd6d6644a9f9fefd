package org.modetune.updating.random;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.modetune.api.Bounds;
import org.modetune.api.update.Unknown;
import org.modetune.api.update.UpdateRequest;
import org.modetune.api.update.UpdateResult;

/** What the {@link Oracle} finds on a grid in ln(1 + θ), and on ever finer grids around the lowest of those points. */
final class Survey {
    private static final int FOLLOWED = 4;
    private static final int CORRECTIONS = 3;

    @SuppressWarnings("ArrayRecordComponent") // Points are never compared.
    record Point(double[] theta, double value) {}

    private final Oracle oracle;
    private final List<Bounds> bounds;
    private final int steps;
    final List<Point> points = new ArrayList<>();

    /** The ends of the finer grids' descents, evaluated to all digits. */
    final List<Point> minima = new ArrayList<>();

    Survey(Specimen specimen, UpdateRequest request, UpdateResult result) {
        oracle = new Oracle(specimen.model(), request, result);
        bounds = request.unknowns().stream().map(Unknown::bounds).toList();
        steps = bounds.size() == 2 ? 30 : 11;
        int count = (int) Math.pow(steps + 1, bounds.size());
        for (int index = 0; index < count; index++) {
            points.add(at(digits(index, steps + 1).map(digit -> digit / steps).toArray()));
        }
        IntStream.range(0, count)
                .boxed()
                .filter(this::isLowestAround)
                .sorted(Comparator.comparingDouble(index -> points.get(index).value))
                .limit(FOLLOWED)
                .toList()
                .forEach(index -> minima.add(exactly(descend(index))));
    }

    private DoubleStream digits(int number, int base) {
        return IntStream.range(0, bounds.size()).mapToDouble(j -> (int) (number / Math.pow(base, j)) % base);
    }

    private boolean isLowestAround(int index) {
        return IntStream.range(0, bounds.size())
                .map(j -> (int) Math.pow(steps + 1, j))
                .flatMap(stride -> IntStream.of(index - stride, index + stride))
                .allMatch(other ->
                        other < 0 || other >= points.size() || points.get(other).value >= points.get(index).value);
    }

    /** Moves to the lowest neighbour on a grid, which is made finer whenever none is lower. */
    private Point descend(int index) {
        double[] shares = digits(index, steps + 1).map(digit -> digit / steps).toArray();
        Point best = points.get(index);
        int neighbours = (int) Math.pow(3, shares.length);
        double spacing = 0.5 / steps;
        for (int move = 0; move < 40 && spacing > 1e-5; move++) {
            double[] from = shares;
            for (int neighbour = 0; neighbour < neighbours; neighbour++) {
                double[] trial = digits(neighbour, 3).toArray();
                for (int j = 0; j < trial.length; j++) {
                    trial[j] = Math.max(0, Math.min(1, from[j] + spacing * (trial[j] - 1)));
                }
                points.add(at(trial));
                if (points.get(points.size() - 1).value < best.value) {
                    best = points.get(points.size() - 1);
                    shares = trial;
                }
            }
            spacing *= Arrays.equals(shares, from) ? 0.4 : 1;
        }
        return best;
    }

    private Point at(double[] shares) {
        double[] theta = new double[shares.length];
        for (int j = 0; j < theta.length; j++) {
            Bounds range = bounds.get(j);
            theta[j] = range.clamp(
                    Math.expm1((1 - shares[j]) * Math.log1p(range.lower()) + shares[j] * Math.log1p(range.upper())));
        }
        return new Point(theta, oracle.at(theta, 0));
    }

    Point exactly(Point rough) {
        return new Point(rough.theta, oracle.at(rough.theta, CORRECTIONS));
    }

    double least() {
        return minima.stream().mapToDouble(Point::value).min().orElseThrow();
    }

    /** Returns the points that are below a level in exact arithmetic too, among those that are chosen. */
    List<Point> below(double level, Predicate<double[]> chosen) {
        return Stream.concat(points.stream(), minima.stream())
                .filter(point -> point.value < level && chosen.test(point.theta))
                .limit(20)
                .map(this::exactly)
                .filter(point -> point.value < level)
                .toList();
    }

    /** Returns the least value that is found with one parameter held, by the same descent from a point. */
    double leastWith(int held, double theta, double[] start) {
        double[] best = start.clone();
        best[held] = theta;
        double value = oracle.at(best, 0);
        int neighbours = (int) Math.pow(3, best.length);
        double spacing = 0.05;
        for (int move = 0; move < 400 && spacing > 1e-6; move++) {
            double before = value;
            double[] from = best;
            for (int neighbour = 0; neighbour < neighbours; neighbour++) {
                double[] trial = digits(neighbour, 3).toArray();
                if (trial[held] == 1) {
                    for (int j = 0; j < trial.length; j++) {
                        trial[j] = bounds.get(j).clamp((1 + from[j]) * Math.exp(spacing * (trial[j] - 1)) - 1);
                    }
                    double trialValue = oracle.at(trial, 0);
                    if (trialValue < value) {
                        value = trialValue;
                        best = trial;
                    }
                }
            }
            spacing *= value < before ? 1.3 : 0.4;
        }
        return value;
    }
}
