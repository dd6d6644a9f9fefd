package org.modetune.updating.objective.paired;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.modetune.api.InputException;
import org.modetune.api.update.Objective;
import org.modetune.api.update.Pairing;
import org.modetune.linalg.Compute;
import org.modetune.updating.model.NaturalMode;
import org.modetune.updating.numerics.Assignment;
import org.modetune.updating.numerics.DenseModes;
import org.modetune.updating.objective.Configuration;
import org.modetune.updating.objective.Correlation;
import org.modetune.updating.objective.Problem;
import org.modetune.updating.objective.Reference;
import org.modetune.updating.objective.TestMode;
import org.modetune.updating.objective.subspace.ProjectedFit;
import org.modetune.updating.objective.subspace.ProjectedMisfit;
import org.modetune.updating.objective.subspace.ProjectedModel;
import org.modetune.updating.objective.subspace.Subspace;

/** The differences between measured modes and those of the model with which they are paired. It is no polynomial. */
public final class PairedMisfit implements ProjectedMisfit {
    private final Problem problem;
    private final Correlation nominal;
    private final ShapeMeasure measure;
    private final Subspace firstSubspace;

    /** For each measured mode, the index of its partner wherever θ is; −1 if it is paired anew at every point. */
    private final int[] settled;

    public PairedMisfit(Problem given, Objective objective, Pairing pairing, Compute compute) {
        Reference reference = Reference.of(given, compute);
        problem = reference.problem();
        nominal = reference.pairing();
        measure = objective == Objective.MAC ? ShapeMeasure.MAC : ShapeMeasure.DIFFERENCE;
        settled = IntStream.range(0, problem.modes().size())
                .map(i -> problem.modes().get(i).hasShape() ? -1 : nominal.indexOf(i))
                .toArray();
        if (pairing == Pairing.ORDER) {
            problem.tests().forEach(this::settleByOrder);
        }
        firstSubspace = Subspace.around(reference, /* fixedMetric= */ false, compute);
    }

    private void settleByOrder(int[] test) {
        List<TestMode> modes =
                Arrays.stream(test).mapToObj(problem.modes()::get).toList();
        boolean numbered = modes.stream().allMatch(mode -> mode.number().isPresent())
                && modes.stream().map(TestMode::name).distinct().count() == test.length;
        List<TestMode> ascending = modes.stream()
                .sorted(Comparator.comparingDouble(TestMode::frequencyHz))
                .toList();
        int skipped = nominal.skippedByNames(test);
        for (int i : test) {
            TestMode mode = problem.modes().get(i);
            int place = numbered ? mode.number().orElseThrow() : ascending.indexOf(mode) + 1;
            settled[i] = mode.measured().modelMode().orElse(place + skipped) - 1;
            if (settled[i] >= nominal.candidatesFor(i).size()) {
                throw new InputException(
                        "pairing by order asks for the model's mode " + (settled[i] + 1) + ", but only "
                                + nominal.candidatesFor(i).size() + " lie near the measured frequencies: pair by mac");
            }
            if (!mode.mayBe(settled[i])) {
                throw new InputException("pairing by order takes mode " + mode.name() + " for the model's mode "
                        + (settled[i] + 1) + ", which is forbidden: pair by mac");
            }
        }
    }

    private int[] partners(ProjectedModel model, List<DenseModes> modes) {
        int[] partners = settled.clone();
        for (int[] test : problem.tests()) {
            if (Arrays.stream(test).anyMatch(i -> settled[i] < 0)) {
                int count =
                        Math.min(model.size(), nominal.candidatesFor(test[0]).size());
                int[] cheapest = Assignment.cheapest(Arrays.stream(test)
                        .mapToObj(i -> IntStream.range(0, count)
                                .mapToDouble(k -> distance(model, i, modes.get(i), k))
                                .toArray())
                        .toArray(double[][]::new));
                IntStream.range(0, test.length).forEach(row -> partners[test[row]] = cheapest[row]);
            }
        }
        return partners;
    }

    private double distance(ProjectedModel model, int i, DenseModes modes, int k) {
        TestMode mode = problem.modes().get(i);
        if (!mode.mayBe(k) || (settled[i] >= 0 && settled[i] != k)) {
            return Correlation.RULED_OUT;
        }
        return Correlation.distance(
                mode.macOfReadings(model.readings(i, modes.vector(k))),
                NaturalMode.hertz(modes.eigenvalue(k)) / mode.frequencyHz());
    }

    @Override
    public Problem problem() {
        return problem;
    }

    @Override
    public Subspace firstSubspace() {
        return firstSubspace;
    }

    @Override
    public ProjectedFit on(ProjectedModel model, double[] theta, Compute compute) {
        compute.checkpoint();
        Map<Configuration, DenseModes> solved = new HashMap<>();
        List<DenseModes> modes = problem.modes().stream()
                .map(mode -> solved.computeIfAbsent(
                        mode.configuration(),
                        configuration -> new DenseModes(
                                model.size(),
                                model.stiffnessAt(configuration.at(theta)),
                                model.massAt(configuration.at(theta)),
                                problem.modes().get(0).eigenvalue(),
                                compute.kernels())))
                .toList();
        return new PairedFit(model, measure, modes, partners(model, modes), theta);
    }
}
