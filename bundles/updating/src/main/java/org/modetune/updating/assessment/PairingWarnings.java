package org.modetune.updating.assessment;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.modetune.api.update.ModePair;
import org.modetune.api.update.Objective;
import org.modetune.api.update.Sensor;
import org.modetune.linalg.Vectors;
import org.modetune.updating.objective.Fit;
import org.modetune.updating.objective.Problem;
import org.modetune.updating.objective.TestMode;
import org.modetune.updating.words.Names;

/** Signs that a measured mode is not what the fit took it for. */
final class PairingWarnings {
    /** An imaginary part above this share of the real one is more than noise and light damping. */
    private static final double COMPLEX = 0.3;

    /** Below this MAC, two shapes are not commonly taken for the same mode. */
    private static final double POOR_MAC = 0.7;

    /** Two measured modes this alike, and this near in frequency, are one pole that was identified twice. */
    private static final double DUPLICATE_MAC = 0.9;

    private static final double DUPLICATE_FREQUENCY = 0.05;

    /** With fewer sensors, different modes are often that alike. */
    private static final int TELLING_SENSORS = 3;

    private PairingWarnings() {}

    static List<String> of(Problem problem, Fit best, Matching after) {
        List<ModePair> pairs = after.pairs();
        List<String> warnings = new ArrayList<>();
        Names.ofThose(pairs, pair -> !pair.isPaired(), ModePair::name)
                .ifPresent(names -> warnings.add("The updated model has no counterpart to measured mode " + names
                        + ". It still pulls on the fit: check its sensors, and leave it out if the model lacks it."));
        Names.ofThose(pairs, pair -> pair.mac() < POOR_MAC, ModePair::name)
                .ifPresent(
                        names -> warnings.add(
                                "No mode of the updated model matches measured mode " + names + " with a MAC of "
                                        + POOR_MAC
                                        + " or more, so the pair may be wrong. Compare the two shapes. Then fix the pair with \"pairs\", or leave the mode out."));
        warnings.addAll(duplicates(problem.modes()));
        warnings.addAll(otherModes(problem, best, after));
        Names.ofThose(
                        problem.modes(),
                        mode -> mode.measured().complexity() > COMPLEX,
                        mode -> mode.name() + " ("
                                + Names.percent(mode.measured().complexity()) + ")")
                .ifPresent(
                        names -> warnings.add(
                                "A large imaginary part was dropped from measured mode " + names
                                        + ". The mode is heavily damped or poorly identified, and no undamped model can match it: raise its errors, or leave it out."));
        return warnings;
    }

    /** The shapes of a repeated mode turn with the least change of a parameter, which a linearisation takes for certainty. */
    static Optional<String> repeated(Objective objective, List<TestMode> modes, Matching after) {
        return Names.ofThose(
                        IntStream.range(0, modes.size()).boxed().toList(),
                        after::isRepeated,
                        i -> modes.get(i).name())
                .map(names -> "The model has several modes at the frequency of measured mode " + names
                        + ", and any mixture of them is a mode too. The objective " + Names.of(objective)
                        + " compares single shapes, so the values may be wrong and their standard deviations far too"
                        + " small. Use the objective weighted.");
    }

    private static List<String> duplicates(List<TestMode> modes) {
        List<String> warnings = new ArrayList<>();
        for (int i = 0; i < modes.size(); i++) {
            TestMode second = modes.get(i);
            modes.subList(0, i).stream()
                    .filter(first -> areDuplicates(first, second))
                    .findFirst()
                    .ifPresent(first -> warnings.add("Measured modes " + first.name() + " and " + second.name()
                            + " have nearly the same frequency and shape, so they are probably duplicate poles of one mode."
                            + " The fit counts it twice: leave one out."));
        }
        return warnings;
    }

    private static boolean areDuplicates(TestMode a, TestMode b) {
        if (a.test() != b.test() || Math.abs(a.frequencyHz() / b.frequencyHz() - 1) > DUPLICATE_FREQUENCY) {
            return false;
        }
        List<Sensor> shared = a.sensors().stream().filter(b.sensors()::contains).toList();
        double[] first = readingsAt(a, shared);
        double[] second = readingsAt(b, shared);
        return shared.size() >= TELLING_SENSORS
                && Math.pow(Vectors.dot(first, second), 2)
                        > DUPLICATE_MAC * Vectors.dot(first, first) * Vectors.dot(second, second);
    }

    private static double[] readingsAt(TestMode mode, List<Sensor> sensors) {
        return sensors.stream()
                .mapToDouble(sensor -> mode.shape()[mode.sensors().indexOf(sensor)])
                .toArray();
    }

    private static List<String> otherModes(Problem problem, Fit best, Matching after) {
        List<ModePair> pairs = after.pairs();
        List<double[]> shapes = best.shapes();
        List<String> warnings = new ArrayList<>();
        for (int i = 0; i < pairs.size(); i++) {
            ModePair pair = pairs.get(i);
            double[] theta = problem.modes().get(i).configuration().at(best.theta());
            after.otherModeIn(i, shapes.get(i), problem.structure().inertia(theta, shapes.get(i)))
                    .ifPresent(used -> warnings.add("The fit took measured mode " + pair.name()
                            + " for the model's mode " + used + ", but the table shows it "
                            + (pair.isPaired() ? "beside mode " + pair.modelMode() : "as unpaired")
                            + ". Check which it is: narrower bounds or more sensors keep the fit from the wrong one."));
        }
        return warnings;
    }
}
