package org.modetune.updating.diagnosis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.modetune.linalg.Compute;
import org.modetune.linalg.Vectors;
import org.modetune.updating.objective.Fit;
import org.modetune.updating.objective.Problem;
import org.modetune.updating.objective.TestMode;
import org.modetune.updating.objective.Unknowns;
import org.modetune.updating.objective.subspace.ProjectedFit;
import org.modetune.updating.objective.subspace.ProjectedModel;
import org.modetune.updating.objective.weighted.ModeTerm;
import org.modetune.updating.objective.weighted.WeightedMisfit;
import org.modetune.updating.search.Descent;

/** The weighted objective at its best for some readings. It keeps to the subspace of a known fit, so it costs no solve. */
final class Refit {
    private final WeightedMisfit original;
    private final ProjectedModel model;
    private final List<Readings> tests;
    private final ProjectedFit fit;
    private final List<ModeTerm> terms;

    private Refit(WeightedMisfit original, ProjectedModel model, List<Readings> tests, ProjectedFit fit) {
        this.original = original;
        this.model = model;
        this.tests = tests;
        this.fit = fit;
        terms = original.termsOf(fit);
    }

    /** Fits the readings as they were given. */
    static Refit of(WeightedMisfit misfit, Fit known, List<Readings> tests, Compute compute) {
        return descend(misfit, misfit.subspaceOf(known).projected(), tests, List.of(known.theta()), compute);
    }

    /** Fits other readings of one test, from this fit's θ. */
    Refit with(Readings changed, Compute compute) {
        return descend(original, model, testsWith(changed), List.of(fit.theta()), compute);
    }

    /** Does the same from the nominal θ if that fits them better, since a bad sensor may have driven this one far off. */
    Refit afreshWith(Readings changed, Compute compute) {
        double[] nominal = problem().unknowns().clamped(problem().nominal());
        return descend(original, model, testsWith(changed), List.of(fit.theta(), nominal), compute);
    }

    private List<Readings> testsWith(Readings changed) {
        return tests.stream()
                .map(test -> test.test == changed.test ? changed : test)
                .toList();
    }

    private static Refit descend(
            WeightedMisfit original,
            ProjectedModel model,
            List<Readings> tests,
            List<double[]> starts,
            Compute compute) {
        List<TestMode> modes = new ArrayList<>(original.problem().modes());
        tests.forEach(
                test -> IntStream.range(0, test.rows()).forEach(row -> modes.set(test.places[row], test.mode(row))));
        WeightedMisfit misfit = original.withModes(modes);
        ProjectedFit first = starts.stream()
                .map(start -> misfit.on(model, start, compute))
                .min(Comparator.comparingDouble(Fit::value))
                .orElseThrow();
        Descent descent = new Descent(misfit, misfit.problem().unknowns().bounds(), compute);
        return new Refit(original, model, tests, descent.sketchOn(model, first, any -> false));
    }

    Problem problem() {
        return original.problem();
    }

    List<Readings> tests() {
        return tests;
    }

    double value() {
        return fit.value();
    }

    List<double[]> shapes() {
        return fit.shapes();
    }

    /** Returns about what the value is on average, if the model and the errors are right. */
    int freedom() {
        int readings = tests.stream()
                .mapToInt(test -> IntStream.range(0, test.rows())
                        .map(row -> (int) test.sensorsOf(row).count() - 1)
                        .sum())
                .sum();
        Unknowns unknowns = problem().unknowns();
        long fitted = IntStream.range(0, unknowns.size())
                .filter(j -> unknowns.get(j).prior().isEmpty() && unknowns.isFree(j, fit.theta()))
                .count();
        return readings + problem().modes().size() - (int) fitted;
    }

    /** Returns what the sensors of a test should read, in the units of its table. That includes any that are left out. */
    double[][] expected(int test) {
        Readings table = tests.get(test);
        double[][] expected = new double[table.rows()][];
        Arrays.setAll(
                expected,
                row -> Vectors.scale(
                        table.inColumns(row, terms.get(table.places[row]).readings()), table.unit(row)));
        return expected;
    }

    /** Returns the same for sensors at some DOFs, by row and then by DOF. */
    double[][] expectedAt(int test, int[] dofs) {
        Readings table = tests.get(test);
        double[][] expected = new double[table.rows()][];
        Arrays.setAll(expected, row -> {
            double[] shape = terms.get(table.places[row]).shape();
            return Arrays.stream(dofs)
                    .mapToDouble(dof -> shape[dof] * table.unit(row))
                    .toArray();
        });
        return expected;
    }

    /** Returns for each sensor the sum of the squared differences of some readings from the expected ones, in stated errors. */
    double[] misfits(Readings readings) {
        Readings fitted = tests.get(readings.test);
        double[][] expected = expected(readings.test);
        double[] sums = new double[readings.sensors.size()];
        for (int row = 0; row < expected.length; row++) {
            double unit = fitted.unit(row);
            for (int s : readings.sensorsOf(row).toArray()) {
                sums[s] += Math.pow((readings.value(row, s) - expected[row][s]) / (unit * readings.error(row, s)), 2);
            }
        }
        return sums;
    }
}
