package org.modetune.updating.assessment;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.modetune.api.Bounds;
import org.modetune.api.update.ModePair;
import org.modetune.api.update.Objective;
import org.modetune.api.update.ParameterEstimate;
import org.modetune.api.update.Rival;
import org.modetune.linalg.Compute;
import org.modetune.linalg.Vectors;
import org.modetune.updating.model.NaturalMode;
import org.modetune.updating.model.NominalModel;
import org.modetune.updating.model.Precision;
import org.modetune.updating.model.Stability;
import org.modetune.updating.objective.Configuration;
import org.modetune.updating.objective.Correlation;
import org.modetune.updating.objective.Fit;
import org.modetune.updating.objective.Problem;
import org.modetune.updating.objective.TestMode;
import org.modetune.updating.objective.Unknowns;
import org.modetune.updating.words.Names;

/** Signs that an update, however well it was optimised, should not be taken at face value. */
final class FitWarnings {
    /** A value below this share of the nominal one has vanished, if its bounds allow it to. */
    private static final double VANISHED = 1e-6;

    /** Frequencies fit worse if their error grew by this factor. Without error levels, it must also be this large. */
    private static final double WORSE = 1.01;

    private static final double NOTABLE_ERROR = 1e-4;

    /** An error in the frequencies beyond this share of their stated error is one that the analyst must know of. */
    private static final double NOTABLE_ROUNDING = 0.1;

    private FitWarnings() {}

    static List<String> ofParameters(Unknowns unknowns, List<ParameterEstimate> estimates, List<Rival> rivals) {
        List<Integer> free = IntStream.range(0, unknowns.size())
                .filter(j -> unknowns.get(j).bounds().lower()
                        < unknowns.get(j).bounds().upper())
                .boxed()
                .toList();
        Function<Integer, String> name = j -> unknowns.get(j).name();
        List<String> warnings = new ArrayList<>();
        Names.ofThose(free, j -> estimates.get(j).atBound(), name)
                .ifPresent(
                        names -> warnings.add(
                                "A bound, not the data, decided " + names
                                        + ", so the fit would go further if it could. Widen the bounds if such values are plausible; if not, the model's error lies elsewhere."));
        Names.ofThose(
                        free,
                        j -> unknowns.get(j).bounds().lower() <= -1
                                && estimates.get(j).theta() <= VANISHED - 1,
                        name)
                .ifPresent(names -> warnings.add("The update takes " + names
                        + " to zero or below, which removes those members from the structure. Such a fit means nothing:"
                        + " the cause is a lower bound at -1, so raise it to -0.9 or above."));
        if (!rivals.isEmpty()) {
            warnings.add("The answer is not unique: " + rivals.size()
                    + (rivals.size() == 1 ? " other set of values fits" : " other sets of values fit")
                    + " about as well, and the standard deviations describe this one alone. Add sensors or modes that tell"
                    + " them apart, or narrow the bounds.");
        }
        return warnings;
    }

    static Optional<String> worseFrequencies(
            Objective objective, List<TestMode> test, List<ModePair> before, List<ModePair> after) {
        List<Integer> paired = IntStream.range(0, test.size())
                .filter(i -> before.get(i).isPaired() && after.get(i).isPaired())
                .boxed()
                .toList();
        double initial = rootMeanSquare(paired, i -> before.get(i).frequencyError());
        double updated = rootMeanSquare(paired, i -> after.get(i).frequencyError());
        double stated = rootMeanSquare(paired, i -> test.get(i).measured().frequencyError());
        if (updated <= Math.max(WORSE * initial, objective == Objective.RESIDUAL ? NOTABLE_ERROR : stated)) {
            return Optional.empty();
        }
        return Optional.of(
                "The updated model fits the frequencies worse than the nominal one: their RMS error rose from "
                        + Names.percent(initial) + " to " + Names.percent(updated) + ". "
                        + (objective == Objective.RESIDUAL
                                ? "The objective residual takes noisy shapes as exact, so do not use these values: try the objective weighted."
                                : "The fit has given up frequencies to match the shapes. If you trust the frequencies more, lower frequencyError or raise shapeError."));
    }

    private static double rootMeanSquare(List<Integer> modes, ToDoubleFunction<Integer> figure) {
        return Math.sqrt(modes.stream()
                .mapToDouble(figure)
                .map(value -> value * value)
                .average()
                .orElse(0));
    }

    static Optional<String> heldEntries(Problem problem, Bounds bounds, Fit best) {
        List<String> held = new ArrayList<>();
        for (int i = 0; i < problem.modes().size(); i++) {
            TestMode mode = problem.modes().get(i);
            double[] shape = best.shapes().get(i);
            BitSet read = mode.dofsRead();
            IntStream.range(0, shape.length)
                    .filter(dof -> !read.get(dof) && (shape[dof] == bounds.lower() || shape[dof] == bounds.upper()))
                    .forEach(dof -> held.add("DOF " + problem.structure().dofs().get(dof) + " of mode " + mode.name()));
        }
        return held.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        "The shape is held by unmeasuredBounds at " + Names.list(held)
                                + ". That raises the misfit and can move the parameters: widen those bounds, unless they are meant to hold it.");
    }

    static Optional<String> unstable(Correlation nominal, Compute compute) {
        NominalModel model = nominal.problem().model();
        Configuration first = nominal.problem().modes().get(0).configuration();
        NaturalMode lowest = Vectors.maxAbs(first.at(nominal.problem().nominal())) == 0
                ? nominal.candidatesFor(0).get(0)
                : model.modesAt(new double[0]).lowest(1, compute).get(0);
        return Stability.isUnstable(model, lowest, compute)
                ? Optional.of(String.format(
                        Locale.ROOT,
                        "The nominal model is unstable: it would buckle or collapse, since its lowest eigenvalue is %.4g. No fit to it can be trusted. Check the signs and the supports in its stiffness matrix, any preload, and that it was exported with all its digits.",
                        lowest.eigenvalue()))
                : Optional.empty();
    }

    static Optional<String> rounding(Correlation nominal, Compute compute) {
        double cancellation = nominal.cancellation();
        double error = Precision.of(nominal.problem().structure(), cancellation, compute)
                .errorAt(cancellation);
        double stated = nominal.problem().modes().stream()
                .mapToDouble(TestMode::eigenvalueError)
                .min()
                .orElseThrow();
        return error > NOTABLE_ROUNDING * stated
                ? Optional.of(
                        "The model's stiffnesses differ so much that rounding may change its frequencies by "
                                + Names.percent(Math.min(1, error / 2))
                                + ", which the fit would take for a change in the structure. Replace very stiff links by constraints, or make them softer.")
                : Optional.empty();
    }
}
