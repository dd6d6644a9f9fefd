package org.modetune.api.update;

import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.modetune.api.Bounds;
import org.modetune.api.InputException;
import org.modetune.api.solver.Relaxation;

/** What to update, against which test, and how. Immutable: each {@code with} method returns a changed copy. */
public final class UpdateRequest {
    private static final int MAX_STARTS = 10_000;

    private final List<Unknown> unknowns;
    private final List<TestSetup> tests;
    private final Options options;

    /** Never changed once a request holds it. */
    private static final class Options {
        Objective objective = Objective.WEIGHTED;
        Pairing pairing = Pairing.MAC;
        int starts = 30;
        long seed = 1;
        Bounds unmeasuredBounds = new Bounds(-2, 2);
        Relaxation relaxation = Relaxation.AUTO;
        Duration timeLimit = Duration.ofSeconds(60);
        boolean export;
        EnergyMetric metric = EnergyMetric.UPDATED;
        double rangeLevel = 4;
        boolean ranges;

        Options copy() {
            Options copy = new Options();
            copy.objective = objective;
            copy.pairing = pairing;
            copy.starts = starts;
            copy.seed = seed;
            copy.unmeasuredBounds = unmeasuredBounds;
            copy.relaxation = relaxation;
            copy.timeLimit = timeLimit;
            copy.export = export;
            copy.metric = metric;
            copy.rangeLevel = rangeLevel;
            copy.ranges = ranges;
            return copy;
        }
    }

    private UpdateRequest(List<Unknown> unknowns, List<TestSetup> tests, Options options) {
        this.unknowns = unknowns;
        this.tests = tests;
        this.options = options;
    }

    /** Returns a request with the default options. */
    public static UpdateRequest of(List<Unknown> unknowns, ModalTest test) {
        return ofTests(unknowns, List.of(TestSetup.of("1", test)));
    }

    /** Returns a request to fit several tests of one model together, with the default options. */
    public static UpdateRequest ofTests(List<Unknown> unknowns, List<TestSetup> tests) {
        if (tests.isEmpty()) {
            throw new InputException("there is no test to fit");
        }
        Set<String> testNames = new HashSet<>();
        for (TestSetup test : tests) {
            if (!testNames.add(test.name())) {
                throw new InputException("two tests are named \"" + test.name() + "\"");
            }
        }
        return new UpdateRequest(checked(unknowns), List.copyOf(tests), new Options());
    }

    static List<Unknown> checked(List<Unknown> unknowns) {
        if (unknowns.isEmpty()) {
            throw new InputException("there is no parameter to update");
        }
        Set<String> names = new HashSet<>();
        for (Unknown unknown : unknowns) {
            if (!names.add(unknown.name())) {
                throw new InputException("parameter \"" + unknown.name() + "\" is listed twice");
            }
        }
        return List.copyOf(unknowns);
    }

    public List<Unknown> unknowns() {
        return unknowns;
    }

    /** Returns the request for other parameters, or other bounds or priors. */
    public UpdateRequest withUnknowns(List<Unknown> others) {
        return new UpdateRequest(ofTests(others, tests).unknowns, tests, options);
    }

    /** Returns the first test. */
    public ModalTest test() {
        return tests.get(0).test();
    }

    public List<TestSetup> tests() {
        return tests;
    }

    /** Returns the metric of {@link Objective#WEIGHTED}; by default {@link EnergyMetric#UPDATED}. */
    public EnergyMetric metric() {
        return options.metric;
    }

    public UpdateRequest withMetric(EnergyMetric metric) {
        return with(copy -> copy.metric = metric);
    }

    /** Returns by how much more than the best value a point may misfit and still count as fitting; by default 4. */
    public double rangeLevel() {
        return options.rangeLevel;
    }

    public UpdateRequest withRangeLevel(double level) {
        if (!(level > 0 && Double.isFinite(level))) {
            throw new InputException("the range level must be a positive number, not " + level);
        }
        return with(copy -> copy.rangeLevel = level);
    }

    /** Tells whether each parameter's {@linkplain ParameterEstimate#provedRange range} is to be proved; by default not. */
    public boolean ranges() {
        return options.ranges;
    }

    public UpdateRequest withRanges(boolean ranges) {
        return with(copy -> copy.ranges = ranges);
    }

    /** Returns what is minimised; by default {@link Objective#WEIGHTED}. */
    public Objective objective() {
        return options.objective;
    }

    public UpdateRequest withObjective(Objective objective) {
        return with(copy -> copy.objective = objective);
    }

    /** Returns how the objectives that compare paired modes pair them; by default {@link Pairing#MAC}. */
    public Pairing pairing() {
        return options.pairing;
    }

    public UpdateRequest withPairing(Pairing pairing) {
        return with(copy -> copy.pairing = pairing);
    }

    /** Returns from how many points the objective is searched, as far as a quarter of the time allows; by default 30. */
    public int starts() {
        return options.starts;
    }

    public UpdateRequest withStarts(int starts) {
        if (starts < 1 || starts > MAX_STARTS) {
            throw new InputException("ask for 1 to " + MAX_STARTS + " starts, not " + starts);
        }
        return with(copy -> copy.starts = starts);
    }

    /** Returns the seed of the random points from which searches start; by default 1. */
    public long seed() {
        return options.seed;
    }

    public UpdateRequest withSeed(long seed) {
        return with(copy -> copy.seed = seed);
    }

    /** Returns the range of the unmeasured shape entries in {@link Objective#RESIDUAL}; by default [−2, 2]. */
    public Bounds unmeasuredBounds() {
        return options.unmeasuredBounds;
    }

    public UpdateRequest withUnmeasuredBounds(Bounds bounds) {
        return with(copy -> copy.unmeasuredBounds = bounds);
    }

    /** Returns the relaxations that may be used; by default {@link Relaxation#AUTO}. */
    public Relaxation relaxation() {
        return options.relaxation;
    }

    public UpdateRequest withRelaxation(Relaxation relaxation) {
        return with(copy -> copy.relaxation = relaxation);
    }

    /** Returns the time after which the update ends with its best point and bound; by default 60 seconds. */
    public Duration timeLimit() {
        return options.timeLimit;
    }

    public UpdateRequest withTimeLimit(Duration timeLimit) {
        if (timeLimit.isNegative() || timeLimit.isZero()) {
            throw new InputException("the time limit must be positive");
        }
        return with(copy -> copy.timeLimit = timeLimit);
    }

    /** Tells whether the result should carry its relaxation, for other SDP solvers; by default not. */
    public boolean export() {
        return options.export;
    }

    public UpdateRequest withExport(boolean export) {
        return with(copy -> copy.export = export);
    }

    private UpdateRequest with(Consumer<Options> change) {
        Options copy = options.copy();
        change.accept(copy);
        return new UpdateRequest(unknowns, tests, copy);
    }
}
