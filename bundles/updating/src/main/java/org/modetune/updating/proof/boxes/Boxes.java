package org.modetune.updating.proof.boxes;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.modetune.api.Bounds;

/** The geometry of closed boxes, each given by its sides. */
public final class Boxes {
    /** The most comparisons of two boxes in one check, which is far more than the boxes of any search need. */
    private static final long MAX_COMPARISONS = 200_000_000;

    private Boxes() {}

    /** Returns the least box that holds two. */
    public static List<Bounds> hull(List<Bounds> a, List<Bounds> b) {
        return IntStream.range(0, a.size())
                .mapToObj(j -> new Bounds(
                        Math.min(a.get(j).lower(), b.get(j).lower()),
                        Math.max(a.get(j).upper(), b.get(j).upper())))
                .toList();
    }

    /** Returns a box with one side replaced. */
    public static List<Bounds> with(List<Bounds> box, int j, Bounds side) {
        List<Bounds> changed = new ArrayList<>(box);
        changed.set(j, side);
        return List.copyOf(changed);
    }

    /**
     * Returns a part of a region that the boxes are not shown to cover, if there is one.
     *
     * <p>Only parts with some thickness are followed up. That loses nothing, since a union of closed boxes is closed.
     */
    public static Optional<List<Bounds>> gapIn(List<Bounds> region, List<List<Bounds>> boxes) {
        record Task(List<Bounds> part, List<List<Bounds>> candidates) {}
        Deque<Task> tasks = new ArrayDeque<>(List.of(new Task(region, boxes)));
        for (long comparisons = 0; !tasks.isEmpty(); ) {
            Task task = tasks.pop();
            List<List<Bounds>> touching = task.candidates.stream()
                    .filter(box -> share(task.part, box) > Double.NEGATIVE_INFINITY)
                    .toList();
            comparisons += task.candidates.size();
            if (touching.isEmpty() || comparisons > MAX_COMPARISONS) {
                return Optional.of(task.part);
            }
            List<Bounds> largest = Collections.max(touching, Comparator.comparingDouble(box -> share(task.part, box)));
            without(task.part, largest).forEach(rest -> tasks.push(new Task(rest, touching)));
        }
        return Optional.empty();
    }

    /** Returns the logarithm of the share of a part's volume that a box holds. */
    private static double share(List<Bounds> part, List<Bounds> box) {
        double share = 0;
        for (int j = 0; j < part.size() && share > Double.NEGATIVE_INFINITY; j++) {
            Bounds side = part.get(j);
            double common = Math.min(side.upper(), box.get(j).upper())
                    - Math.max(side.lower(), box.get(j).lower());
            if (side.lower() < side.upper()) {
                share += common > 0
                        ? Math.log(common) - Math.log(side.upper() - side.lower())
                        : Double.NEGATIVE_INFINITY;
            } else if (common < 0) {
                share = Double.NEGATIVE_INFINITY;
            }
        }
        return share;
    }

    /** Returns boxes that cover what is left of a part when a box that overlaps it is taken away. */
    public static List<List<Bounds>> without(List<Bounds> part, List<Bounds> box) {
        List<List<Bounds>> rest = new ArrayList<>();
        List<Bounds> core = part;
        for (int j = 0; j < part.size(); j++) {
            Bounds side = core.get(j);
            Bounds common = new Bounds(
                    side.clamp(box.get(j).lower()), side.clamp(box.get(j).upper()));
            if (side.lower() < common.lower()) {
                rest.add(with(core, j, new Bounds(side.lower(), common.lower())));
            }
            if (common.upper() < side.upper()) {
                rest.add(with(core, j, new Bounds(common.upper(), side.upper())));
            }
            core = with(core, j, common);
        }
        return rest;
    }
}
