package org.modetune.updating.pretest;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.modetune.api.update.ModalTest;
import org.modetune.api.update.PlannedTest;
import org.modetune.api.update.TestSetup;

/**
 * Some sensors, and the modes that they are to measure.
 *
 * @param tests the targets of each planned test
 */
record Survey(Channels channels, List<List<Target>> tests) {
    /** A mode has shrunk if its largest reading falls below this share of what it was. */
    private static final double SHRUNK = 0.7;

    List<Target> targets() {
        return tests.stream().flatMap(List::stream).toList();
    }

    /** Returns the numbers of the modes, ascending. */
    List<Integer> modeNumbers() {
        return numbersOf(targets().stream());
    }

    private static List<Integer> numbersOf(Stream<Target> targets) {
        return targets.map(target -> target.index() + 1).distinct().sorted().toList();
    }

    /** Returns the survey without the modes that the sensors would miss. */
    Survey seen() {
        return changed(channels, test -> test.filter(target -> target.isSeenBy(channels)));
    }

    /** Returns the survey with the sensors at some places alone. Errors stay the same shares of the largest readings. */
    Survey only(int[] chosen) {
        return changed(channels.only(chosen), test -> test.map(target -> target.only(chosen)));
    }

    /** Returns the modes that the chosen sensors see, with errors that keep their size though the largest readings are gone. */
    Survey onlyWithSameNoise(int[] chosen) {
        Channels few = channels.only(chosen);
        return changed(
                few,
                test -> test.filter(target -> target.only(chosen).isSeenBy(few))
                        .map(target -> target.only(chosen).noisier(1 / shareAt(chosen, few, target))));
    }

    /** Returns the numbers of the modes that the chosen sensors see, but much less than some of the others do. */
    List<Integer> modesShrunkAt(int[] chosen) {
        Channels few = channels.only(chosen);
        return numbersOf(targets().stream()
                .filter(target -> target.only(chosen).isSeenBy(few) && shareAt(chosen, few, target) < SHRUNK));
    }

    private double shareAt(int[] chosen, Channels few, Target target) {
        Target kept = target.only(chosen);
        return kept.hasShape() ? kept.largestReading(few) / target.largestReading(channels) : 1;
    }

    private Survey changed(Channels others, UnaryOperator<Stream<Target>> change) {
        return new Survey(
                others,
                tests.stream().map(test -> change.apply(test.stream()).toList()).toList());
    }

    /** Returns the tests as they would turn out without errors. One that has no mode is left out. */
    List<TestSetup> simulated(List<PlannedTest> plans) {
        return IntStream.range(0, tests.size())
                .filter(t -> !tests.get(t).isEmpty())
                .mapToObj(t -> new TestSetup(
                        Integer.toString(t + 1),
                        ModalTest.of(
                                channels.sensors(),
                                tests.get(t).stream()
                                        .map(target -> target.simulatedAt(channels))
                                        .toList()),
                        plans.get(t).fixed()))
                .toList();
    }
}
