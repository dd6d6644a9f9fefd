package org.modetune.updating.engine;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.modetune.api.InputException;
import org.modetune.api.Progress;
import org.modetune.api.host.Sampler;
import org.modetune.api.solver.GlobalSolver;
import org.modetune.api.solver.Relaxation;
import org.modetune.api.update.EnergyMetric;
import org.modetune.api.update.ModePair;
import org.modetune.api.update.Objective;
import org.modetune.api.update.ParameterEstimate;
import org.modetune.api.update.UpdateRequest;
import org.modetune.api.update.UpdateResult;
import org.modetune.linalg.Vectors;
import org.modetune.updating.proof.Prover;
import org.modetune.updating.words.Names;

/**
 * Updates a model that can only be sampled. It fits a {@link StandIn}, has the host assemble the model around that answer,
 * and repeats until the answer stays. A step whose frequencies the host does not bear out is taken again, shorter.
 */
final class Resampling {
    private static final int MAX_ROUNDS = 20;

    /** A value has settled if it moves by less than a tenth of its standard deviation, kept within these shares of it. */
    private static final double LEAST_MOVE = 1e-4;

    private static final double LARGEST_MOVE = 0.01;

    /** A step is borne out if its frequencies are off by less than this share of their change, or by less than the floor. */
    private static final double TOLERABLE_SHARE = 0.3;

    private static final double NOISE_FLOOR = 2e-3;

    /** A bound for a stand-in proves nothing of the model, so it gets only this part of the time. */
    private static final int PROOF_PARTS = 4;

    private final Sampler sampler;
    private final UpdateRequest request;
    private final GlobalSolver.Monitor monitor;
    private final HostCheck check;
    private final List<Result> results = new ArrayList<>();
    /** The stand-in of the latest of the results. */
    private StandIn standIn;

    private int assemblies;

    /** Why the host last refused a step, or a stand-in could not be fitted. */
    private @Nullable String refusal;

    /** The logarithm of the factor by which a value may move from the stand-in's. It is infinite until a step fails. */
    private double radius = Double.POSITIVE_INFINITY;

    Resampling(PreparedModel model, Sampler sampler, UpdateRequest request, GlobalSolver.Monitor monitor) {
        this.sampler = sampler;
        this.request = request;
        this.monitor = monitor;
        check = new HostCheck(model, sampler, request);
        standIn = StandIn.nominal(model, request);
    }

    UpdateResult run() {
        if (request.objective() == Objective.WEIGHTED && request.metric() == EnergyMetric.NOMINAL) {
            throw new InputException(
                    "the model is only sampled, and is assembled anew on the way, so it has no nominal metric: use the metric updated");
        }
        fit(standIn, request.withRelaxation(Relaxation.NONE));
        requireFixedStatesHold();
        double[] previous = request.unknowns().stream()
                .mapToDouble(unknown -> unknown.bounds().clamp(0))
                .toArray();
        if (Vectors.maxAbs(previous) > 0 && !isOver()) {
            // Steps could not be shortened from a point outside the bounds.
            assemblies++;
            tryToFit(standIn.around(previous, sampler), request.withRelaxation(Relaxation.NONE));
        }
        for (int round = 1; ; round++) {
            if (isSettled(previous) && Double.isInfinite(radius) && !isOver()) {
                prove();
            }
            if (isSettled(previous) || round == MAX_ROUNDS || isOver()) {
                return conclude(isSettled(previous));
            }
            double[] theta = standIn.requestPoint(latest());
            Optional<StandIn> next = advance(theta);
            previous = next.isPresent() ? theta : previous;
            if (!tryToFit(
                    next.orElse(standIn),
                    request.withRelaxation(Relaxation.NONE).withStarts(1))) {
                return conclude(false);
            }
        }
    }

    /** One stand-in serves all tests, so it must reach each test's fixed values. No later step could mend that. */
    private void requireFixedStatesHold() {
        List<String> fixed = request.tests().stream()
                .flatMap(test -> test.fixed().keySet().stream())
                .distinct()
                .toList();
        if (fixed.isEmpty() || latest().initialModes().stream().noneMatch(ModePair::isPaired)) {
            return;
        }
        double error = check.ofMatrices(standIn.model.snapshot().values(), latest().initialModes());
        if (error > NOISE_FLOOR) {
            throw new InputException("the model is only sampled, and its fitted matrices miss the frequencies by "
                    + Names.percent(error) + " at the fixed values of " + Names.list(fixed)
                    + ": give the model those values, and update it to that test alone");
        }
    }

    /** Searches the whole stand-in and bounds it. If that is cut short before its search ends, the settled fit stands. */
    private void prove() {
        boolean hopeless = Prover.isWanted(request) && !standIn.model.hasSemidefiniteTerms(request);
        if (tryToFit(standIn, hopeless ? request.withRelaxation(Relaxation.NONE) : request) && !latest().isSearched()) {
            results.remove(results.size() - 1);
        }
    }

    private Result latest() {
        return results.get(results.size() - 1);
    }

    private void fit(StandIn to, UpdateRequest asked) {
        Duration share = request.timeLimit().dividedBy(Prover.isWanted(asked) ? PROOF_PARTS : 1);
        Duration limit = Collections.max(List.of(Duration.ofMillis(1), Collections.min(List.of(share, remaining()))));
        Scope scope = to.scope(radius, results.stream().findFirst().map(Result::initialModes));
        results.add(
                to.model.analyse(to.restated(asked.withRanges(false).withTimeLimit(limit)), scope, withoutBounds()));
        standIn = to;
    }

    /** Tells whether a further fit came to a point. If it was stopped first, or the stand-in is of no use, the last one stands. */
    private boolean tryToFit(StandIn to, UpdateRequest asked) {
        try {
            fit(to, asked);
            return true;
        } catch (CancellationException stopped) {
            return false;
        } catch (InputException useless) {
            refusal = useless.getMessage();
            return false;
        }
    }

    /** The host's own time does not count, as that of its first assembly did not. */
    private Duration remaining() {
        return results.stream().map(Result::elapsed).reduce(request.timeLimit(), Duration::minus);
    }

    private boolean isOver() {
        return monitor.isCancelled() || remaining().isNegative();
    }

    private boolean isSettled(double[] previous) {
        List<ParameterEstimate> estimates = standIn.estimates(latest());
        return latest().isSearched()
                && stepOf(latest()) < radius / 2
                && IntStream.range(0, previous.length).allMatch(j -> {
                    double size = Math.max(Math.abs(1 + previous[j]), LEAST_MOVE);
                    double spread = estimates.get(j).standardDeviation().orElse(0) / size;
                    double allowed = Math.max(LEAST_MOVE, Math.min(LARGEST_MOVE, spread / 10));
                    return Math.abs(estimates.get(j).theta() - previous[j]) <= allowed * size;
                });
    }

    /** Returns the logarithm of the largest factor by which a value moved from the stand-in's, of those that keep their sign. */
    private static double stepOf(Result result) {
        return result.parameters().stream()
                .filter(estimate -> estimate.theta() > -1)
                .mapToDouble(estimate -> Math.abs(Math.log1p(estimate.theta())))
                .max()
                .orElse(0);
    }

    /** Returns the stand-in around the latest fit if the host bears that out, and otherwise shortens the next step. */
    private Optional<StandIn> advance(double[] theta) {
        Result result = latest();
        announce("checking the step with the host", result);
        double step = stepOf(result);
        try {
            Map<String, Double> values = standIn.valuesAt(theta);
            double error = check.ofMatrices(values, result.updatedModes());
            if (error <= Math.max(NOISE_FLOOR, TOLERABLE_SHARE * frequencyChange(result)) || jumpsAt(values)) {
                announce("assembling the model around the answer", result);
                StandIn next = standIn.around(theta, sampler);
                assemblies++;
                radius = Math.max(radius, 2 * step);
                return Optional.of(next);
            }
        } catch (InputException impossible) {
            // The stand-in has led to values at which there is no model.
            refusal = impossible.getMessage();
        }
        radius = Math.min(1, step) / 3;
        return Optional.empty();
    }

    /** A model that changes its DOFs may jump, as a CalculiX shell does at a new knot, and no shorter step mends that. */
    private boolean jumpsAt(Map<String, Double> values) {
        return !sampler.at(values).dofs().equals(standIn.model.snapshot().dofs());
    }

    private static double frequencyChange(Result result) {
        return IntStream.range(0, result.updatedModes().size())
                .mapToDouble(i -> Math.abs(result.updatedModes().get(i).modelHz()
                                / result.initialModes().get(i).modelHz()
                        - 1))
                .map(change -> Double.isFinite(change) ? change : 0)
                .max()
                .orElse(0);
    }

    private UpdateResult conclude(boolean settled) {
        Result last = latest();
        OptionalDouble error = OptionalDouble.empty();
        String obstacle = "the update was cancelled";
        try {
            if (!monitor.isCancelled()) {
                announce("checking the frequencies with the host", last);
                error = OptionalDouble.of(
                        check.ofHost(standIn.valuesAt(standIn.requestPoint(last)), last.updatedModes()));
            }
        } catch (InputException failed) {
            obstacle = String.valueOf(failed.getMessage());
        }
        Sampled account = new Sampled(last.lowerBound(), error, assemblies, settled);
        List<String> warnings = new ArrayList<>(account.warnings(last, request, Double.isFinite(radius), obstacle));
        if (!settled && refusal != null) {
            warnings.add("A step towards a better fit failed: " + refusal
                    + ". Correct the model for such values, or narrow the bounds so that they are left out.");
        }
        return last.asSampled(standIn, results, account, warnings);
    }

    private void announce(String phase, Result result) {
        monitor.report(new Progress(phase, OptionalDouble.of(result.value()), OptionalDouble.empty()));
    }

    /** A listener would take a stand-in's bound for the model's. */
    private GlobalSolver.Monitor withoutBounds() {
        return new GlobalSolver.Monitor() {
            @Override
            public boolean isCancelled() {
                return monitor.isCancelled();
            }

            @Override
            public void report(Progress progress) {
                monitor.report(new Progress(progress.phase(), progress.value(), OptionalDouble.empty()));
            }
        };
    }
}
