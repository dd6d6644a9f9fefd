package org.modetune.updating.proof.boxes;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.modetune.api.Bounds;
import org.modetune.api.Vector;
import org.modetune.api.cover.ProvedBox;
import org.modetune.api.update.Rival;
import org.modetune.linalg.Compute;
import org.modetune.updating.numerics.DenseCholesky;
import org.modetune.updating.numerics.extended.Ball;
import org.modetune.updating.objective.Fit;
import org.modetune.updating.objective.Misfit;
import org.modetune.updating.proof.bound.Attempt;
import org.modetune.updating.search.Descent;
import org.modetune.updating.search.Incumbent;
import org.modetune.updating.search.Interruption;
import org.modetune.updating.search.Watch;

/**
 * Proves for each parameter a range that holds every point whose objective is within a level of the best.
 *
 * <p>A local search finds where the objective passes that level. The range ends a little further out, and the slab beyond
 * is covered with boxes whose bounds are above the level. Each proved end makes the later slabs smaller.
 */
public final class RangeProver {
    /** How far beyond the edge a range ends, as a share of the edge's distance from the best point. */
    private static final double MARGIN = 0.1;

    /** The edge is found to this share of that distance. */
    private static final double ACCURACY = 0.03;

    private static final int MAX_PROBES = 40;

    /** The bounds must be above the level, not just at it. */
    private static final double STRICTLY = 1e-6;

    /** One slab may take this many times its even share of the time that is left. */
    private static final int GREED = 3;

    private final Misfit misfit;
    private final Attempt model;
    private final Incumbent incumbent;
    private final Fit best;
    private final double threshold;
    private final Watch watch;
    private final List<Rival> minima;
    private final List<ProvedBox> proofs = new ArrayList<>();
    private final Set<Integer> unfinished = new TreeSet<>();
    private List<Bounds> ranges;

    /**
     * Begins with the bounds as the ranges.
     *
     * @param model an attempt around the best point, from which those on the slabs learn
     * @param minima the local minima that are known
     */
    public RangeProver(
            Misfit misfit, Attempt model, Incumbent incumbent, List<Rival> minima, double level, Watch watch) {
        this.misfit = misfit;
        this.model = model;
        this.incumbent = incumbent;
        this.minima = new ArrayList<>(minima);
        this.watch = watch;
        best = incumbent.best();
        threshold = best.value() + level;
        ranges = misfit.problem().unknowns().bounds();
        IntStream.range(0, ranges.size()).forEach(unfinished::add);
    }

    /** Narrows the ranges, those that the data hold best first. What is proved is kept if it is stopped. */
    public void run(Compute compute) {
        double[] spreads = spreads(compute);
        List<Integer> order = IntStream.range(0, spreads.length)
                .boxed()
                .sorted(Comparator.comparingDouble(
                        j -> spreads[j] / (ranges.get(j).upper() - ranges.get(j).lower())))
                .toList();
        for (int k = 0; k < order.size(); k++) {
            int j = order.get(k);
            watch.enter(
                    "proving the range of " + misfit.problem().unknowns().get(j).name());
            int slabsLeft = 2 * (order.size() - k);
            boolean lowerProved = narrow(j, -1, spreads[j], slabsLeft, compute);
            if (narrow(j, 1, spreads[j], slabsLeft - 1, compute) && lowerProved) {
                unfinished.remove(j);
            }
        }
    }

    /** Returns how far each parameter can move within the level, by the objective's curvature at the best point. */
    private double[] spreads(Compute compute) {
        int size = ranges.size();
        double[] curvature = best.linearise(compute).curvature().clone();
        double level = threshold - best.value();
        for (int j = 0; j < size; j++) {
            double width = ranges.get(j).upper() - ranges.get(j).lower();
            curvature[j * (size + 1)] += level / Math.max(width * width, Ball.ROUNDOFF);
        }
        double[] inverse =
                DenseCholesky.of(size, curvature, 0, compute.kernels()).inverse(compute.kernels());
        return IntStream.range(0, size)
                .mapToDouble(j -> Math.sqrt(level * inverse[j * (size + 1)]))
                .toArray();
    }

    /** Moves one end of a range in, and tells whether it came as far as the data allow. */
    private boolean narrow(int j, int direction, double spread, int slabsLeft, Compute compute) {
        Duration deadline = watch.elapsed().plus(watch.remaining().dividedBy(Math.max(1, slabsLeft / GREED)));
        Compute inTime =
                compute.until(() -> compute.shouldStop() || watch.elapsed().compareTo(deadline) > 0);
        double inside = Stream.concat(Stream.of(new Rival(Vector.of(best.theta()), best.value())), minima.stream())
                        .filter(minimum -> minimum.value() <= threshold)
                        .mapToDouble(minimum -> direction * minimum.theta().get(j))
                        .max()
                        .orElseThrow()
                * direction;
        while (true) {
            Optional<Fit> outside = beyondEdge(j, direction, inside, spread, compute);
            if (outside.isEmpty()) {
                return true;
            }
            Covering slab = cover(j, direction, outside.get(), inTime);
            minima.addAll(slab.minima());
            Optional<Fit> refutation = slab.refutation();
            if (refutation.isEmpty()) {
                return accept(slab, j, direction, outside.get().theta()[j]);
            }
            inside = refutation.get().theta()[j];
        }
    }

    /** Returns the best point on the cut that a range should end at, unless the range already ends before that. */
    private Optional<Fit> beyondEdge(int j, int direction, double known, double spread, Compute compute) {
        double origin = best.theta()[j];
        double limit = Math.abs(end(j, direction) - origin);
        double inside = Math.min(limit, Math.abs(known - origin));
        double outside = Double.POSITIVE_INFINITY;
        double probe = Math.min(limit, inside + spread);
        Fit last = best;
        for (int count = 0; count < MAX_PROBES && (1 + MARGIN) * inside < limit; count++) {
            boolean closed = outside - inside <= ACCURACY * inside;
            double distance = closed ? Math.min(limit, (1 + MARGIN) * inside) : probe;
            last = bestAt(j, ranges.get(j).clamp(origin + direction * distance), last, compute);
            if (last.value() <= threshold) {
                inside = distance;
                outside = outside > inside ? outside : Double.POSITIVE_INFINITY;
            } else if (closed) {
                return Optional.of(last).filter(fit -> distance < limit);
            } else {
                outside = distance;
            }
            // In a quadratic valley, the distance goes with the root of the rise. The probe aims just past that guess.
            double rise = Math.max(last.value() - best.value(), Double.MIN_NORMAL) / (threshold - best.value());
            double guess = distance / Math.sqrt(rise) * (1 + (rise > 1 ? -ACCURACY : ACCURACY) / 3);
            boolean usable = guess > inside && guess < outside && count % 3 < 2;
            probe = Math.min(
                    limit, usable ? Math.min(guess, 4 * distance) : Math.min(2 * distance, (inside + outside) / 2));
        }
        return Optional.empty();
    }

    private Fit bestAt(int j, double theta, Fit last, Compute compute) {
        return new Descent(misfit, Boxes.with(ranges, j, new Bounds(theta, theta)), compute)
                .from(last.theta(), best, fit -> {});
    }

    private Covering cover(int j, int direction, Fit onCut, Compute compute) {
        List<Bounds> sides = Boxes.with(ranges, j, between(onCut.theta()[j], end(j, direction)));
        Covering.Goal goal = new Covering.Goal() {
            @Override
            public double level() {
                return (1 + STRICTLY) * threshold;
            }

            @Override
            public boolean isRefutedBy(Fit fit) {
                return fit.value() <= threshold;
            }

            @Override
            public void reached(double bound, int boxes) {}
        };
        Covering slab = new Covering(misfit, sides, model.movedTo(sides, onCut), goal, incumbent);
        Interruption.during(watch, () -> slab.run(compute));
        return slab;
    }

    /** Ends the range where the last box that is not proved ends. */
    private boolean accept(Covering slab, int j, int direction, double cut) {
        double level = Math.nextUp((1 + STRICTLY / 2) * threshold);
        List<List<Bounds>> open = slab.below(level);
        double reach = open.stream()
                        .mapToDouble(box ->
                                direction > 0 ? box.get(j).upper() : -box.get(j).lower())
                        .reduce(direction * cut, Math::max)
                * direction;
        if (reach != end(j, direction)) {
            List<ProvedBox> proved = slab.proofs(level);
            if (proofs.size() + proved.size() > Covering.MAX_BOXES
                    || Covering.sizeOf(proofs) + Covering.sizeOf(proved) > Covering.MAX_NUMBERS) {
                return false;
            }
            proofs.addAll(proved);
            ranges = Boxes.with(ranges, j, between(reach, end(j, -direction)));
        }
        return open.isEmpty();
    }

    private double end(int j, int direction) {
        return direction > 0 ? ranges.get(j).upper() : ranges.get(j).lower();
    }

    private static Bounds between(double a, double b) {
        return new Bounds(Math.min(a, b), Math.max(a, b));
    }

    public List<Bounds> ranges() {
        return ranges;
    }

    /** Returns the boxes that cover all that lies outside the ranges. */
    public List<ProvedBox> proofs() {
        return List.copyOf(proofs);
    }

    /** Returns the parameters whose ranges may be wider than the data allow. */
    public List<Integer> unfinished() {
        return List.copyOf(unfinished);
    }

    public List<Rival> minima() {
        return List.copyOf(minima);
    }
}
