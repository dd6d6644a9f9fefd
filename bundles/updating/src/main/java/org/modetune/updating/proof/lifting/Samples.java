package org.modetune.updating.proof.lifting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.modetune.api.Bounds;
import org.modetune.api.Vector;
import org.modetune.linalg.Compute;
import org.modetune.linalg.SparseMatrix;
import org.modetune.linalg.Vectors;
import org.modetune.updating.numerics.DenseCholesky;
import org.modetune.updating.numerics.Linearisation;
import org.modetune.updating.numerics.extended.Ball;
import org.modetune.updating.objective.Fit;
import org.modetune.updating.objective.subspace.ProjectedModel;
import org.modetune.updating.objective.weighted.WeightedMisfit;
import org.modetune.updating.proof.minorant.Deviation;

/**
 * What a minorant is fitted to.
 *
 * @param ofModes for each mode, states in which the objective is low, or in which an earlier minorant was
 * @param soft for each mode, the shapes in which an earlier form on this box was not bounded
 */
record Samples(List<List<Deviation>> ofModes, List<List<Vector>> soft) {
    private static final int MOST_DRAWN = 16;

    /** The oldest are forgotten beyond this many. */
    private static final int MOST_KEPT = 40;

    /** The box counts as so many standard deviations wide. */
    private static final double WIDTHS = 4;

    Samples(List<List<Deviation>> ofModes) {
        this(ofModes, Collections.nCopies(ofModes.size(), List.of()));
    }

    /** Draws points along the directions in which the objective rises least, as far as it stays near enough to the goal. */
    static Samples around(
            Setting setting, Fit fit, List<Bounds> sides, double goal, Set<Integer> leftOut, Compute compute) {
        WeightedMisfit misfit = setting.misfit();
        double value = IntStream.range(0, setting.modeCount())
                .filter(i -> !leftOut.contains(i))
                .mapToDouble(i -> fit.shares()[i])
                .sum();
        DenseCholesky spread = spread(fit, sides, Math.max(1, fit.value() - goal), compute);
        ProjectedModel model = misfit.subspaceOf(fit).projected();
        int count = Math.min(MOST_DRAWN, 2 + 2 * sides.size());
        Random random = new Random(0);
        List<double[]> shapes = fit.shapes();
        List<double[]> responses = misfit.responsesOf(fit);
        List<List<Deviation>> ofModes = Stream.<List<Deviation>>generate(ArrayList::new)
                .limit(setting.modeCount())
                .toList();
        // A share s of the response proves about 2s of the value, so a box far above the goal needs little of it.
        double needed = Math.min(1, goal / (value + Double.MIN_NORMAL));
        double[] step = new double[sides.size()];
        for (int k = 0; k < count; k++) {
            // Draws come in opposite pairs, so that one of each leads away from a wall that the point is at.
            step = k % 2 == 1 && 2 * sides.size() < MOST_DRAWN
                    ? Vectors.scale(step, -1)
                    : spread.backward(DoubleStream.generate(random::nextGaussian)
                            .limit(sides.size())
                            .toArray());
            double[] theta = fit.theta().clone();
            Vectors.add(theta, 1, step);
            Arrays.setAll(theta, j -> sides.get(j).clamp(theta[j]));
            Fit drawn = misfit.on(model, theta, compute);
            if (Double.isFinite(drawn.value())) {
                List<double[]> newShapes = drawn.shapes();
                List<double[]> newResponses = misfit.responsesOf(drawn);
                for (int i = 0; i < ofModes.size(); i++) {
                    Vectors.add(newShapes.get(i), -1, shapes.get(i));
                    Vectors.add(newResponses.get(i), -1, responses.get(i));
                    ofModes.get(i)
                            .add(new Deviation(
                                            Vector.of(Vectors.scale(newResponses.get(i), needed)),
                                            Vector.of(newShapes.get(i)))
                                    .times(1 / Math.sqrt(count)));
                }
            }
        }
        return new Samples(ofModes);
    }

    /** Factors the inverse covariance of the points at which the objective is within {@code room} of its least. */
    private static DenseCholesky spread(Fit fit, List<Bounds> sides, double room, Compute compute) {
        Linearisation model = fit.linearise(compute);
        int size = sides.size();
        double[] precision = Vectors.scale(model.curvature().clone(), 1 / room);
        for (int j = 0; j < size; j++) {
            double width = Math.max(sides.get(j).upper() - sides.get(j).lower(), Ball.ROUNDOFF);
            precision[j * (size + 1)] +=
                    WIDTHS * 2 * Math.abs(model.slope()[j]) / (room * width) + Math.pow(WIDTHS / width, 2);
        }
        return DenseCholesky.of(size, precision, 0, compute.kernels());
    }

    /** Returns these and some more, each with half its weight. The new ones are scaled down if they would outweigh these. */
    Samples mixedWith(Samples more, Setting setting) {
        double scale = Math.min(1, Math.sqrt(energy(setting) / more.energy(setting)));
        double weight = Double.isFinite(scale) && scale > 0 ? scale : 1;
        return new Samples(
                IntStream.range(0, ofModes.size())
                        .mapToObj(i -> latest(Stream.concat(
                                        ofModes.get(i).stream(),
                                        more.ofModes.get(i).stream().map(sample -> sample.times(weight)))
                                .map(sample -> sample.times(Math.sqrt(0.5)))
                                .toList()))
                        .toList(),
                soft);
    }

    /** Returns these with further soft shapes of one mode. */
    Samples withSoft(int mode, List<Vector> shapes) {
        List<List<Vector>> allSoft = new ArrayList<>(soft);
        allSoft.set(
                mode, Stream.concat(soft.get(mode).stream(), shapes.stream()).toList());
        Stream<Deviation> states =
                shapes.stream().map(shape -> new Deviation(Vector.of(new double[shape.size()]), shape));
        List<List<Deviation>> all = new ArrayList<>(ofModes);
        all.set(mode, latest(Stream.concat(ofModes.get(mode).stream(), states).toList()));
        return new Samples(all, allSoft);
    }

    private static List<Deviation> latest(List<Deviation> samples) {
        return samples.subList(Math.max(0, samples.size() - MOST_KEPT), samples.size());
    }

    /** Returns for each mode the strain energy of its samples' z, over its own. */
    double[] energies(Setting setting) {
        SparseMatrix stiffness = setting.misfit().problem().structure().stiffness();
        return IntStream.range(0, ofModes.size())
                .mapToDouble(i -> ofModes.get(i).stream()
                                .map(sample -> sample.shape().toArray())
                                .mapToDouble(shape -> Math.abs(
                                        Vectors.dot(shape, setting.precision().times(stiffness, shape))))
                                .sum()
                        / setting.misfit().modes().get(i).energy())
                .toArray();
    }

    private double energy(Setting setting) {
        return Arrays.stream(energies(setting)).sum();
    }
}
