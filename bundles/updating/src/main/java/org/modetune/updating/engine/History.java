package org.modetune.updating.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.modetune.api.update.Milestone;

/** The course of an update's value and bounds. */
final class History {
    private final List<Milestone> milestones = new ArrayList<>();

    /** Keeps a moment at which anything but the time has changed. */
    void note(Milestone now) {
        if (milestones.isEmpty() || differs(milestones.get(milestones.size() - 1), now)) {
            milestones.add(now);
        }
    }

    private static boolean differs(Milestone a, Milestone b) {
        return a.value() != b.value()
                || a.lowerBound() != b.lowerBound()
                || a.reducedLowerBound() != b.reducedLowerBound();
    }

    /** Returns the whole course. Bounds on the way were the solver's word, so none may exceed the checked one. */
    List<Milestone> endingWith(Milestone last) {
        Stream<Milestone> earlier = milestones.stream()
                .map(moment -> new Milestone(
                        moment.elapsed(),
                        moment.value(),
                        Math.min(moment.lowerBound(), last.lowerBound()),
                        Math.min(moment.reducedLowerBound(), last.reducedLowerBound())));
        return Stream.concat(earlier, Stream.of(last)).toList();
    }
}
