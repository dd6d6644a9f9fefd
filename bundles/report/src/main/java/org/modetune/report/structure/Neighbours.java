package org.modetune.report.structure;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;

/**
 * Estimates how a point moves from the nearest nodes whose motion is known, as the rigid motion that fits them best.
 * That is exact for a rigid motion, and for a point that lies on such a node.
 */
final class Neighbours {
    private static final int NEAREST = 12;

    /** Beside the structure's size, a distance below this is none. */
    private static final double COINCIDENT = 1e-9;

    /** Beside the spread of the nodes, this keeps the rotation about a line of them at zero. */
    private static final double RIDGE = 1e-6;

    /** A k-d tree: the middle entry of each range splits it, along the axes in turn. */
    private final Spot[] tree;

    private final double size;

    private record Found(Spot spot, double distance) {}

    Neighbours(List<Spot> known, double size) {
        this.size = size > 0 ? size : 1;
        tree = known.toArray(Spot[]::new);
        split(0, tree.length, 0);
    }

    private void split(int from, int to, int axis) {
        if (to - from > 1) {
            Arrays.sort(
                    tree,
                    from,
                    to,
                    Comparator.comparingDouble(spot -> spot.position().along(axis)));
            int middle = (from + to) >>> 1;
            split(from, middle, (axis + 1) % 3);
            split(middle + 1, to, (axis + 1) % 3);
        }
    }

    private void search(Point at, int from, int to, int axis, PriorityQueue<Found> nearest) {
        if (from >= to) {
            return;
        }
        int middle = (from + to) >>> 1;
        Point offset = at.minus(tree[middle].position());
        nearest.add(new Found(tree[middle], offset.length()));
        if (nearest.size() > NEAREST) {
            nearest.remove();
        }
        boolean below = offset.along(axis) < 0;
        search(at, below ? from : middle + 1, below ? middle : to, (axis + 1) % 3, nearest);
        if (nearest.size() < NEAREST || Math.abs(offset.along(axis)) < nearest.element().distance) {
            search(at, below ? middle + 1 : from, below ? to : middle, (axis + 1) % 3, nearest);
        }
    }

    Spot follower(Point at) {
        PriorityQueue<Found> queue =
                new PriorityQueue<>(Comparator.comparingDouble(Found::distance).reversed());
        search(at, 0, tree.length, 0, queue);
        List<Spot> spots = queue.stream().map(Found::spot).toList();
        double[] closeness = queue.stream()
                .mapToDouble(found -> Math.pow(COINCIDENT + found.distance / size, -2))
                .toArray();
        double total = Arrays.stream(closeness).sum();
        double[] weights = Arrays.stream(closeness).map(each -> each / total).toArray();
        Point centre = Point.ZERO;
        for (int k = 0; k < weights.length; k++) {
            centre = centre.plus(weights[k], spots.get(k).position());
        }
        return rigidFit(at, spots, weights, centre);
    }

    /** The rotation is J⁻¹ Σ w r × u, where J is the moment of inertia of the weights about their centre. */
    private Spot rigidFit(Point at, List<Spot> spots, double[] weights, Point centre) {
        List<Point> arms = spots.stream()
                .map(spot -> spot.position().minus(centre).times(1 / size))
                .toList();
        double spread = IntStream.range(0, weights.length)
                .mapToDouble(k -> weights[k] * arms.get(k).dot(arms.get(k)))
                .sum();
        Point[] inertia = new Point[3];
        for (int axis = 0; axis < 3; axis++) {
            inertia[axis] = Point.onAxis(axis).times((1 + RIDGE) * spread + COINCIDENT * COINCIDENT);
            for (int k = 0; k < weights.length; k++) {
                inertia[axis] = inertia[axis].plus(-weights[k] * arms.get(k).along(axis), arms.get(k));
            }
        }
        double determinant = inertia[0].dot(inertia[1].cross(inertia[2]));
        Point lever = at.minus(centre).times(1 / size);
        return new Spot(at, shape -> {
            List<Point> motions =
                    spots.stream().map(spot -> spot.motionIn(shape)).toList();
            Point mean = Point.ZERO;
            Point sum = Point.ZERO;
            for (int k = 0; k < weights.length; k++) {
                mean = mean.plus(weights[k], motions.get(k));
                sum = sum.plus(weights[k], arms.get(k).cross(motions.get(k)));
            }
            Point moment = sum;
            Point turn =
                    Point.of(axis -> moment.dot(inertia[(axis + 1) % 3].cross(inertia[(axis + 2) % 3])) / determinant);
            return mean.plus(1, turn.cross(lever));
        });
    }
}
