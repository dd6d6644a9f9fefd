package org.modetune.updating.assessment;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.modetune.api.Vector;
import org.modetune.api.update.ModePair;
import org.modetune.api.update.ModeShare;
import org.modetune.api.update.Objective;
import org.modetune.api.update.ParameterEstimate;
import org.modetune.api.update.Rival;
import org.modetune.api.update.SensorFit;
import org.modetune.api.update.SpareGroup;
import org.modetune.api.update.UpdateRequest;
import org.modetune.linalg.Compute;
import org.modetune.linalg.DenseKernels;
import org.modetune.updating.diagnosis.Diagnosis;
import org.modetune.updating.diagnosis.Examination;
import org.modetune.updating.model.ModalAnalysis;
import org.modetune.updating.model.NaturalMode;
import org.modetune.updating.objective.Correlation;
import org.modetune.updating.objective.Fit;
import org.modetune.updating.objective.Misfit;
import org.modetune.updating.objective.Problem;
import org.modetune.updating.objective.TestMode;
import org.modetune.updating.proof.Evidence;
import org.modetune.updating.search.Found;
import org.modetune.updating.search.Rivals;

/** What the analyst needs to judge a fit. Its parts that take time are given up soon after the update is stopped. */
public final class Assessment {
    private final Matching before;
    private final Matching after;
    private final Optional<Uncertainty> uncertainty;
    private final List<ParameterEstimate> estimates;
    private final Optional<ChiSquare> chiSquare;
    private final List<ModeShare> shares;
    private final List<Rival> rivals;
    private final Objective objective;
    private final List<TestMode> modes;
    private final List<SensorFit> sensors;
    private final List<SpareGroup> groups;
    private final List<String> details;
    private final List<String> proofWarnings;
    private final List<String> warnings = new ArrayList<>();

    /**
     * Assesses the best point.
     *
     * @param moment gives a computation that ends soon if the update has been stopped
     */
    public Assessment(
            Misfit misfit,
            UpdateRequest request,
            Correlation nominal,
            Found found,
            Evidence evidence,
            Examination examination,
            Supplier<Compute> moment) {
        Problem problem = nominal.problem();
        Fit best = evidence.best();

        objective = request.objective();
        modes = problem.modes();
        proofWarnings = ProofWarnings.of(evidence, found, request);
        details = ProofDetails.of(evidence);
        ifQuick(() -> FitWarnings.unstable(nominal, moment.get()))
                .flatMap(warning -> warning)
                .ifPresent(warnings::add);
        before = Matching.ofNominal(nominal);
        after = Matching.ofUpdated(updatedModes(nominal, best, moment), nominal);
        uncertainty = ifQuick(() -> new Uncertainty(problem.unknowns(), best, moment.get()));
        estimates = Estimate.all(
                problem,
                best,
                uncertainty,
                evidence.ranges().map(ranges -> ranges.claim().sides()));
        chiSquare = uncertainty.flatMap(known -> known.chiSquare(problem, best, estimates));
        boolean settled = found.interruption().isEmpty() || best.isZero();
        shares = Share.all(misfit, best, chiSquare.filter(judged -> settled));
        List<Rival> minima = Stream.concat(found.minima().stream(), evidence.minima().stream())
                .toList();
        rivals = ifQuick(() -> Rivals.among(minima, misfit, best, request.rangeLevel(), moment.get()))
                .orElse(List.of());

        List<double[]> shapes = after.shapes().stream().map(Vector::toArray).toList();
        Optional<Diagnosis> diagnosis = settled ? examination.of(best, shapes, moment.get()) : Optional.empty();
        Diagnosis causes = diagnosis.orElse(Diagnosis.NONE);
        sensors = causes.sensors(problem, request.tests(), shapes, best.isZero());
        groups = causes.groups();
        warnings.addAll(causes.warnings());

        if (settled) {
            chiSquare.ifPresent(judged -> warnings.addAll(judged.warnings()));
            if (diagnosis.isEmpty()) {
                warnings.add(
                        "The check for faulty sensors and missing parameters could not be finished, so none is named. If the time limit was reached, raise solver.timeLimit.");
            }
        } else {
            warnings.add(
                    "The search was stopped and may not have settled, so these values may be far from the best fit. Do not use them: update again, with a longer solver.timeLimit if the time ran out.");
        }
        warnings.addAll(FitWarnings.ofParameters(problem.unknowns(), estimates, rivals));
        warnings.addAll(PairingWarnings.of(problem, best, after));
        if (objective == Objective.DIFFERENCE || objective == Objective.MAC) {
            PairingWarnings.repeated(objective, modes, after).ifPresent(warnings::add);
        }
        if (objective == Objective.RESIDUAL) {
            FitWarnings.heldEntries(problem, request.unmeasuredBounds(), best).ifPresent(warnings::add);
        }
        FitWarnings.rounding(nominal, moment.get()).ifPresent(warnings::add);
        warnings.addAll(
                uncertainty
                        .map(Uncertainty::warnings)
                        .orElse(
                                List.of(
                                        "There was no time to work out how well the data determine the parameters, so they have no standard deviations. Raise solver.timeLimit.")));
    }

    private Correlation updatedModes(Correlation nominal, Fit best, Supplier<Compute> moment) {
        return ifQuick(() -> Correlation.of(nominal.problem(), best.theta(), moment.get()))
                .orElseGet(() -> {
                    warnings.add(
                            "There was no time for the updated model's modes, so its frequencies and MAC values are estimates. Raise solver.timeLimit for the exact ones.");
                    return estimatedModes(nominal, best, moment.get().kernels());
                });
    }

    private static Correlation estimatedModes(Correlation nominal, Fit best, DenseKernels kernels) {
        Problem problem = nominal.problem();
        List<List<NaturalMode>> candidates = new ArrayList<>();
        for (int[] test : problem.tests()) {
            TestMode first = problem.modes().get(test[0]);
            List<double[]> shapes = Stream.concat(
                            nominal.candidatesFor(test[0]).stream().map(NaturalMode::shape), best.shapes().stream())
                    .toList();
            ModalAnalysis updated =
                    problem.model().modesAt(first.configuration().at(best.theta()));
            candidates.addAll(Collections.nCopies(test.length, updated.estimate(shapes, first.eigenvalue(), kernels)));
        }
        return new Correlation(problem, candidates);
    }

    private static <T> Optional<T> ifQuick(Supplier<T> work) {
        try {
            return Optional.of(work.get());
        } catch (CancellationException stopped) {
            return Optional.empty();
        }
    }

    public Matching before() {
        return before;
    }

    public Matching after() {
        return after;
    }

    public List<ParameterEstimate> estimates() {
        return estimates;
    }

    /** Returns the rows of the parameters' correlation matrix; none without error levels. */
    public List<Vector> correlations() {
        return uncertainty.map(Uncertainty::correlations).orElse(List.of());
    }

    public List<ModeShare> shares() {
        return shares;
    }

    public OptionalInt degreesOfFreedom() {
        return chiSquare.stream().mapToInt(ChiSquare::degreesOfFreedom).findFirst();
    }

    public List<Rival> rivals() {
        return rivals;
    }

    public List<SensorFit> sensors() {
        return sensors;
    }

    public List<SpareGroup> groups() {
        return groups;
    }

    /** Says how the proof went, in the solver's terms. */
    public List<String> details() {
        return details;
    }

    /** Says why the result is not proved, if it is not. */
    public List<String> proofWarnings() {
        return proofWarnings;
    }

    /** Returns all other doubts, given the modes of the model that the analyst started from. */
    public List<String> fitWarnings(List<ModePair> initial) {
        return Stream.concat(
                        FitWarnings.worseFrequencies(objective, modes, initial, after.pairs()).stream(),
                        warnings.stream())
                .toList();
    }
}
