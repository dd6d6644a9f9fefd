package org.modetune.updating.pretest;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.modetune.api.update.Objective;
import org.modetune.api.update.ParameterEstimate;
import org.modetune.api.update.PretestRequest;
import org.modetune.api.update.PretestResult;
import org.modetune.api.update.Unknown;
import org.modetune.updating.words.Names;

/** What is wrong with a plan, and what to do about it. */
final class PretestWarnings {
    /** A mode with a smaller share of its motion at the sensors will hardly be measured as accurately as the others. */
    private static final double FAINT = 0.05;

    /** Shapes with a higher MAC are easily mistaken for each other. */
    private static final double ALIKE = 0.8;

    /** A parameter that keeps this share of its prior's spread has learnt next to nothing from the test. */
    private static final double UNCHANGED = 0.9;

    /** A smaller factor on a standard deviation is within what a prediction to first order can tell. */
    private static final double NOTABLE_GROWTH = 1.2;

    private final PretestRequest request;
    private final PretestResult result;
    private final List<String> sentences = new ArrayList<>();

    PretestWarnings(PretestRequest request, PretestResult result) {
        this.request = request;
        this.result = result;
    }

    List<String> sentences() {
        return List.copyOf(sentences);
    }

    /** Adds the doubts about the model, given its nominal modes. */
    void ofModel(Spectrum spectrum, boolean isSampled) {
        ofRepeatedModes(spectrum);
        if (request.count().orElse(0) > result.modes().size()) {
            sentences.add("The model has only " + result.modes().size() + " modes, so the prediction rests on those.");
        }
        if (isSampled) {
            sentences.add(
                    "The model is only known from samples, so the sensitivities are those of the terms that were fitted"
                            + " around its nominal values. Take them, and all that follows from them, as estimates.");
        }
    }

    /** Adds a warning if the prediction is for another objective than the request's. */
    void ofObjective(Objective used) {
        if (used != request.objective()) {
            sentences.add("The objective " + Names.of(request.objective())
                    + (request.objective() == Objective.RESIDUAL
                            ? " takes the measurements as exact, and gives no standard deviations."
                            : " compares single shapes, which a repeated mode does not have.")
                    + " The prediction is for the objective " + Names.of(used) + ": use that for the update.");
        }
    }

    void ofParameters() {
        if (!result.unseen().isEmpty()) {
            sentences.add("The test will not see " + Names.list(result.unseen())
                    + ": any value within the bounds will fit about as well. Plan more modes or other sensors, or leave out or"
                    + " give a prior to what the test misses.");
        }
        for (List<String> group : result.inseparable()) {
            sentences.add(
                    "The test will not tell " + Names.list(group)
                            + " apart: a change in one can be made up by the rest. Merge them, give them priors, or plan more sensors or modes.");
        }
        List<Unknown> unknowns = request.unknowns();
        Names.ofThose(
                        unknowns,
                        unknown -> unknown.spansDecades() && result.unseen().contains(unknown.name()),
                        Unknown::name)
                .ifPresent(names -> sentences.add("The prediction is for the nominal value of " + names
                        + ", and elsewhere within such wide bounds the test may see it well, as it sees a joint once that is no longer rigid."
                        + " Give the model the value that you expect, and run the pretest again."));
        Names.ofThose(
                        IntStream.range(0, unknowns.size()).boxed().toList(),
                        j -> deviation(result.parameters(), j)
                                > UNCHANGED * unknowns.get(j).prior().orElse(Double.POSITIVE_INFINITY),
                        j -> unknowns.get(j).name())
                .ifPresent(
                        names -> sentences.add(
                                "The test will add little to the prior of " + names
                                        + ", so the update will mostly return what you assumed. Plan more modes or other sensors if that matters."));
    }

    /** Adds the doubts about the sensors, given the numbers of the modes that they were to measure. */
    void ofSensors(Channels channels, List<Integer> wanted) {
        List<Integer> measured = result.measuredModes();
        boolean isRepeat =
                request.tests().stream().allMatch(test -> test.earlier().isPresent());
        if (result.sensors().size() == 1 || (result.sensors().isEmpty() && !isRepeat)) {
            sentences.add((result.sensors().isEmpty() ? "No sensors are planned" : "A single sensor measures no shape")
                    + ", so the standard deviations are those that the frequencies alone give. List sensors in the test, or have"
                    + " several placed.");
        }
        modes(wanted, number -> !measured.contains(number))
                .ifPresent(
                        modes -> sentences.add(
                                "The sensors stand still in " + modes
                                        + ", which the test will therefore miss and the prediction leaves out. Add a sensor where the motion is large."));
        if (result.sensors().isEmpty()) {
            return;
        }
        modes(
                        measured,
                        number -> channels.knowsDirections()
                                && result.visibilities().get(number - 1) < FAINT)
                .ifPresent(
                        modes -> sentences.add(
                                "The sensors read less than " + Names.percent(FAINT)
                                        + " of the largest motion in " + modes
                                        + ", so the errors there may be larger than the prediction assumes. Add a sensor where the motion is large."));
        List<String> alike = measured.stream()
                .flatMap(first -> measured.stream()
                        .filter(second -> second > first
                                && result.autoMac().get(first - 1).get(second - 1) > ALIKE)
                        .map(second -> first + " and " + second))
                .toList();
        if (!alike.isEmpty() && result.sensors().size() > 1) {
            sentences.add("Some modes look alike at the sensors, with a MAC above " + ALIKE + ": " + Names.list(alike)
                    + ". Only their frequencies will tell which is which. Add a sensor where their shapes differ.");
        }
    }

    /**
     * Adds a warning if the prediction owes much to modes that are small at the placed sensors.
     *
     * @param cautious the prediction if their readings are as noisy as they would be beside the largest
     */
    void ofShrunkModes(List<Integer> numbers, Prediction cautious) {
        double growth = IntStream.range(0, cautious.parameters().size())
                .filter(j -> deviation(result.parameters(), j) > 0)
                .mapToDouble(j -> deviation(cautious.parameters(), j) / deviation(result.parameters(), j))
                .max()
                .orElse(1);
        if (growth > NOTABLE_GROWTH) {
            sentences.add("The placed sensors read much less of "
                    + modes(numbers, any -> true).orElseThrow()
                    + " than other candidates would. Like the update, the prediction takes the shape error as a share of the"
                    + " largest reading. If the noise does not shrink with the readings, the standard deviations will be up to "
                    + Names.percent(growth - 1)
                    + " larger. Add a sensor where the motion is large, or state a larger error.");
        }
    }

    private static double deviation(List<ParameterEstimate> estimates, int j) {
        return estimates.get(j).standardDeviation().orElseThrow();
    }

    private void ofRepeatedModes(Spectrum spectrum) {
        modes(result.measuredModes(), number -> spectrum.isRepeated(number - 1))
                .ifPresent(modes -> sentences.add("Another mode has the same frequency as "
                        + (modes.startsWith("modes") ? "each of " : "") + modes
                        + ". The sensitivities there hold for a rise of one parameter at a time and do not add up, and the test may"
                        + " find any mixture of the shapes. Measure all modes of such a frequency."));
    }

    private static Optional<String> modes(List<Integer> numbers, Predicate<Integer> chosen) {
        String noun = numbers.stream().filter(chosen).count() > 1 ? "modes " : "mode ";
        return Names.ofThose(numbers, chosen, String::valueOf).map(noun::concat);
    }
}
