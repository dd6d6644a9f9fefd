package org.modetune.updating.assessment;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.modetune.api.update.ModePair;
import org.modetune.api.update.Objective;
import org.modetune.api.update.ParameterEstimate;
import org.modetune.api.update.Unknown;
import org.modetune.api.update.UpdateRequest;
import org.modetune.updating.objective.TestMode;
import org.modetune.updating.words.Names;

/** Signs that an update, however well it was optimised, should not be taken at face value. */
final class FitWarnings {
    /** An imaginary part above this share of the real one is more than noise and light damping. */
    private static final double COMPLEX = 0.3;

    /** Below this MAC, two shapes are not commonly taken for the same mode. */
    private static final double POOR_MAC = 0.7;

    /** A value below this share of the nominal one has vanished. */
    private static final double VANISHED = 1e-6;

    /** Frequencies fit worse if their error grew by this factor. Without error levels, it must also be this large. */
    private static final double WORSE = 1.01;

    private static final double NOTABLE_ERROR = 1e-4;

    /** A misfit with this many times the stated errors' variance, beyond what chance allows a small test, is far beyond them. */
    private static final double EXCESS = 4;

    private static final double CHANCE = 10;

    private FitWarnings() {}

    /** The least value is empty if the search was stopped, since a poor fit is then no fault of the model's. */
    static List<String> of(
            UpdateRequest request,
            List<TestMode> test,
            OptionalDouble least,
            List<ParameterEstimate> estimates,
            List<ModePair> before,
            List<ModePair> after) {
        List<String> warnings = new ArrayList<>();
        worseFrequencies(request.objective(), test, before, after).ifPresent(warnings::add);
        if (least.isPresent()) {
            excessMisfit(request, test, least.getAsDouble(), estimates).ifPresent(warnings::add);
        } else {
            warnings.add("The search may not have settled, so these values may be far from the best fit.");
        }
        List<String> fixed = request.unknowns().stream()
                .filter(unknown -> unknown.bounds().lower() == unknown.bounds().upper())
                .map(Unknown::name)
                .toList();
        naming(estimates, estimate -> estimate.atBound() && !fixed.contains(estimate.name()), ParameterEstimate::name)
                .ifPresent(
                        names -> warnings.add(
                                "A bound, not the data, decided " + names
                                        + ". Widen the bounds if such values are plausible; if not, the model's error lies elsewhere."));
        naming(
                        estimates,
                        estimate -> estimate.theta() <= -1 + VANISHED && !fixed.contains(estimate.name()),
                        ParameterEstimate::name)
                .ifPresent(
                        names -> warnings.add(
                                "The update takes " + names
                                        + " to zero or below, which removes those members from the structure. Such a fit means nothing: the cause is a lower bound at -1, so raise it to -0.9 or above."));
        naming(after, pair -> pair.mac() < POOR_MAC, ModePair::name)
                .ifPresent(names -> warnings.add("No mode of the updated model matches measured mode " + names
                        + " with a MAC of " + POOR_MAC + " or more."));
        naming(
                        request.test().modes(),
                        mode -> mode.complexity() > COMPLEX,
                        mode -> mode.name() + " (" + Names.percent(mode.complexity()) + ")")
                .ifPresent(names -> warnings.add("A large imaginary part was dropped from measured mode " + names
                        + ". Such a shape is far from any of an undamped model."));
        return warnings;
    }

    private static <T> Optional<String> naming(List<T> items, Predicate<T> chosen, Function<T, String> name) {
        List<String> names = items.stream().filter(chosen).map(name).toList();
        return names.isEmpty() ? Optional.empty() : Optional.of(Names.list(names));
    }

    private static Optional<String> worseFrequencies(
            Objective objective, List<TestMode> test, List<ModePair> before, List<ModePair> after) {
        double initial = rootMeanSquare(before.stream().mapToDouble(ModePair::frequencyError));
        double updated = rootMeanSquare(after.stream().mapToDouble(ModePair::frequencyError));
        double stated = rootMeanSquare(test.stream().mapToDouble(mode -> mode.eigenvalueError() / 2));
        if (updated <= Math.max(WORSE * initial, objective == Objective.RESIDUAL ? NOTABLE_ERROR : stated)) {
            return Optional.empty();
        }
        return Optional.of(
                "The updated model fits the frequencies worse than the nominal one: their RMS error rose from "
                        + Names.percent(initial) + " to " + Names.percent(updated) + ". "
                        + (objective == Objective.RESIDUAL
                                ? "The objective residual takes noisy shapes as exact: try the objective weighted."
                                : "The shapes outweigh them: check frequencyError and shapeError."));
    }

    private static double rootMeanSquare(DoubleStream values) {
        return Math.sqrt(values.map(value -> value * value).average().orElse(0));
    }

    /** A mode gives a frequency and its readings, less one for their scale. The objective is then about χ². */
    private static Optional<String> excessMisfit(
            UpdateRequest request, List<TestMode> test, double value, List<ParameterEstimate> estimates) {
        long free = IntStream.range(0, estimates.size())
                .filter(j -> request.unknowns().get(j).prior().isEmpty()
                        && !estimates.get(j).atBound())
                .count();
        double expected =
                Math.max(1, test.stream().mapToInt(mode -> mode.shape().length).sum() - (double) free);
        if (request.objective() == Objective.RESIDUAL || value <= EXCESS * expected + CHANCE) {
            return Optional.empty();
        }
        return Optional.of(String.format(
                Locale.ROOT,
                "The misfit is %.1f times what the stated errors explain. Either they are too small or the model has errors that these parameters cannot mend, and the standard deviations are too small by as much.",
                Math.sqrt(value / expected)));
    }
}
