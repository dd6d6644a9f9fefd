package org.modetune.api.update;

import java.util.List;
import java.util.OptionalInt;
import org.modetune.api.Bounds;
import org.modetune.api.InputException;

/** Which parameters are to be found, and by which tests. Immutable: each {@code with} method returns a changed copy. */
public final class PretestRequest {
    public static final int MAX_MODES = 200;
    public static final int MAX_PLACED = 500;

    /** Bounds for a parameter that has none yet. They only set the spread from which it counts as undetermined. */
    public static final Bounds WIDE_BOUNDS = new Bounds(-0.9, 0.9);

    private final List<Unknown> unknowns;
    private final List<PlannedTest> tests;
    private final OptionalInt count;
    private final OptionalInt placement;
    private final Objective objective;
    private final EnergyMetric metric;

    private PretestRequest(
            List<Unknown> unknowns,
            List<PlannedTest> tests,
            OptionalInt count,
            OptionalInt placement,
            Objective objective,
            EnergyMetric metric) {
        this.unknowns = unknowns;
        this.tests = tests;
        this.count = count;
        this.placement = placement;
        this.objective = objective;
        this.metric = metric;
    }

    /** Returns a request for tests that will be fitted together. With none, one test without sensors is planned. */
    public static PretestRequest of(List<Unknown> unknowns, List<PlannedTest> tests) {
        return new PretestRequest(
                UpdateRequest.checked(unknowns),
                tests.isEmpty() ? List.of(PlannedTest.at(List.of())) : List.copyOf(tests),
                OptionalInt.empty(),
                OptionalInt.empty(),
                Objective.WEIGHTED,
                EnergyMetric.UPDATED);
    }

    /** Returns the request that predicts an update, with its parameters, tests and objective. */
    public static PretestRequest like(UpdateRequest update) {
        return of(
                        update.unknowns(),
                        update.tests().stream().map(PlannedTest::like).toList())
                .withObjective(update.objective())
                .withMetric(update.metric());
    }

    public List<Unknown> unknowns() {
        return unknowns;
    }

    public List<PlannedTest> tests() {
        return tests;
    }

    /**
     * Returns how many of the model's lowest modes every test will measure, counted with any rigid-body modes. By default each
     * test measures the modes that it names or repeats, or else the lowest 10.
     */
    public OptionalInt count() {
        return count;
    }

    public PretestRequest withCount(int modes) {
        if (modes < 1 || modes > MAX_MODES) {
            throw new InputException("ask for 1 to " + MAX_MODES + " modes, not " + modes);
        }
        return new PretestRequest(unknowns, tests, OptionalInt.of(modes), placement, objective, metric);
    }

    /**
     * Returns how many sensors are to be chosen; by default all of the tests' sensors are used. The candidates are the tests'
     * sensors. If they have none, the candidates are the model's translations, or all its DOFs if their labels name no direction.
     */
    public OptionalInt placement() {
        return placement;
    }

    public PretestRequest withPlacement(int sensors) {
        if (sensors < 1 || sensors > MAX_PLACED) {
            throw new InputException("place 1 to " + MAX_PLACED + " sensors, not " + sensors);
        }
        return new PretestRequest(unknowns, tests, count, OptionalInt.of(sensors), objective, metric);
    }

    /**
     * Returns the objective whose standard deviations are predicted; by default {@link Objective#WEIGHTED}. That also stands in,
     * with a warning, for {@link Objective#RESIDUAL}, which has none, and for the others if a mode is repeated.
     */
    public Objective objective() {
        return objective;
    }

    public PretestRequest withObjective(Objective other) {
        return new PretestRequest(unknowns, tests, count, placement, other, metric);
    }

    /** Returns the metric of {@link Objective#WEIGHTED}; by default {@link EnergyMetric#UPDATED}. */
    public EnergyMetric metric() {
        return metric;
    }

    public PretestRequest withMetric(EnergyMetric other) {
        return new PretestRequest(unknowns, tests, count, placement, objective, other);
    }
}
