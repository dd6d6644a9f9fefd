package org.modetune.updating.search;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.modetune.api.Bounds;
import org.modetune.linalg.Compute;
import org.modetune.linalg.DenseKernels;
import org.modetune.linalg.Vectors;
import org.modetune.updating.numerics.DenseCholesky;
import org.modetune.updating.numerics.Linearisation;

/** Minimises a damped Gauss-Newton model over the box, by a primal active-set method. */
public final class BoxStep {
    /** Relative to the diagonal, what keeps a singular model's factorisation from breaking down. */
    private static final double LEAST_DAMPING = 1e-14;

    /** Below this share of a step, bending it along the bounds is given up, and it ends at the first bound. */
    private static final double SHORTEST_BENT_STEP = 1e-3;

    private final double[] origin;
    private final Linearisation model;
    private final double damping;
    private final List<Bounds> bounds;
    private final double[] point;
    private final BitSet held = new BitSet();

    private BoxStep(double[] origin, Linearisation model, double damping, List<Bounds> bounds) {
        this.origin = origin;
        this.model = model;
        this.damping = damping;
        this.bounds = bounds;
        point = origin.clone();
    }

    /** Returns the minimiser. Entries at a bound equal it exactly. */
    public static double[] from(
            double[] origin, Linearisation model, double damping, List<Bounds> bounds, Compute compute) {
        BoxStep box = new BoxStep(origin, model, damping, bounds);
        IntStream.range(0, origin.length)
                .filter(j -> box.isPressed(j, model.slope()))
                .forEach(box.held::set);
        for (int round = 0; round < 10 + 3 * origin.length; round++) {
            compute.checkpoint();
            if (box.advance(box.newtonStep(compute.kernels())) && !box.release()) {
                break;
            }
        }
        return box.point;
    }

    private boolean isPressed(int j, double[] slope) {
        return (point[j] == bounds.get(j).lower() && slope[j] >= 0)
                || (point[j] == bounds.get(j).upper() && slope[j] <= 0);
    }

    private double[] slopeAt(double[] where) {
        double[] step = where.clone();
        Vectors.add(step, -1, origin);
        double[] slope = model.slopeAfter(step);
        Vectors.add(slope, damping, step);
        return slope;
    }

    private double[] newtonStep(DenseKernels kernels) {
        int[] free = IntStream.range(0, point.length).filter(j -> !held.get(j)).toArray();
        double[] matrix = new double[free.length * free.length];
        Arrays.setAll(matrix, e -> model.curvature()[free[e / free.length] * model.size() + free[e % free.length]]);
        IntStream.range(0, free.length).forEach(k -> matrix[k * (free.length + 1)] += damping);
        double[] slope = slopeAt(point);
        double[] solution = DenseCholesky.of(free.length, matrix, LEAST_DAMPING, kernels)
                .solve(Arrays.stream(free).mapToDouble(j -> -slope[j]).toArray());
        double[] step = new double[point.length];
        IntStream.range(0, free.length).forEach(k -> step[free[k]] = solution[k]);
        return step;
    }

    /** Follows a step, bent along the bounds, while that lowers the model. Returns whether it met no bound. */
    private boolean advance(double[] step) {
        double[] room = new double[point.length];
        Arrays.setAll(room, j -> step[j] == 0 ? Double.POSITIVE_INFINITY : (boundAhead(j, step) - point[j]) / step[j]);
        double first = Arrays.stream(room).min().orElse(1);
        double length = 1;
        while (length > first && !isLower(moved(step, room, length))) {
            length = length < SHORTEST_BENT_STEP ? first : Math.max(first, length / 4);
        }
        System.arraycopy(moved(step, room, length), 0, point, 0, point.length);
        for (int j = 0; j < point.length; j++) {
            if (room[j] <= length) {
                held.set(j);
            }
        }
        return first > 1;
    }

    private double boundAhead(int j, double[] step) {
        return step[j] > 0 ? bounds.get(j).upper() : bounds.get(j).lower();
    }

    private double[] moved(double[] step, double[] room, double length) {
        double[] moved = new double[point.length];
        Arrays.setAll(
                moved,
                j -> room[j] <= length ? boundAhead(j, step) : bounds.get(j).clamp(point[j] + length * step[j]));
        return moved;
    }

    private boolean isLower(double[] trial) {
        double[] change = trial.clone();
        Vectors.add(change, -1, point);
        return Vectors.dot(change, slopeAt(point)) + Vectors.dot(change, slopeAt(trial)) < 0;
    }

    /** Frees the variables that the model pulls away from their bounds, and tells whether there were any. */
    private boolean release() {
        double[] slope = slopeAt(point);
        int[] pulled = held.stream().filter(j -> !isPressed(j, slope)).toArray();
        Arrays.stream(pulled).forEach(held::clear);
        return pulled.length > 0;
    }
}
