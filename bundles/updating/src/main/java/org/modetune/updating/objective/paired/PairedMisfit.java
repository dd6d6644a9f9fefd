package org.modetune.updating.objective.paired;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.modetune.api.InputException;
import org.modetune.api.update.Objective;
import org.modetune.api.update.Pairing;
import org.modetune.linalg.Compute;
import org.modetune.updating.model.NaturalMode;
import org.modetune.updating.numerics.Assignment;
import org.modetune.updating.numerics.DenseModes;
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
    private final ShapeMeasure measure;
    private final PairedFit.Pairer pairer;
    private final Subspace firstSubspace;

    public PairedMisfit(Problem problem, Objective objective, Pairing pairing, Compute compute) {
        this.problem = problem;
        Reference reference = Reference.of(problem, compute);
        Correlation nominal = reference.pairing();
        measure = objective == Objective.MAC ? ShapeMeasure.MAC : ShapeMeasure.DIFFERENCE;
        pairer = pairing == Pairing.ORDER
                ? byOrder(nominal)
                : (model, modes) -> byMac(model, modes, nominal.modes().size());
        firstSubspace = Subspace.around(problem, reference, compute);
    }

    private static PairedFit.Pairer byOrder(Correlation nominal) {
        List<TestMode> test = nominal.test();
        boolean numbered = test.stream().allMatch(mode -> mode.name().matches("[1-9]\\d{0,5}"))
                && test.stream().map(TestMode::name).distinct().count() == test.size();
        List<TestMode> ascending = test.stream()
                .sorted(Comparator.comparingDouble(TestMode::frequencyHz))
                .toList();
        int[] places = test.stream()
                .mapToInt(mode -> numbered ? Integer.parseInt(mode.name()) - 1 : ascending.indexOf(mode))
                .toArray();
        int rigid = nominal.rigidModeCount();
        int skipped = Arrays.stream(places).min().orElse(0) < rigid ? rigid : 0;
        int[] partners = Arrays.stream(places).map(place -> place + skipped).toArray();
        int highest = Arrays.stream(partners).max().orElse(0);
        if (highest >= nominal.modes().size()) {
            throw new InputException("pairing by order asks for the model's mode " + (highest + 1) + ", but only "
                    + nominal.modes().size() + " lie near the measured frequencies: pair by mac");
        }
        return (model, modes) -> partners;
    }

    private int[] byMac(ProjectedModel model, DenseModes modes, int candidates) {
        double[][] distances = new double[problem.modes().size()][Math.min(model.size(), candidates)];
        for (int i = 0; i < distances.length; i++) {
            TestMode mode = problem.modes().get(i);
            for (int k = 0; k < distances[i].length; k++) {
                distances[i][k] = Correlation.distance(
                        mode.macOfReadings(model.readings(i, modes.vector(k))),
                        NaturalMode.hertz(modes.eigenvalue(k)) / mode.frequencyHz());
            }
        }
        return Assignment.cheapest(distances);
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
        return new PairedFit(model, problem.modes(), measure, pairer, theta, compute);
    }
}
