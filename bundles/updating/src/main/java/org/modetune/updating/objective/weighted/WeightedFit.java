package org.modetune.updating.objective.weighted;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.modetune.api.Vector;
import org.modetune.linalg.Compute;
import org.modetune.linalg.Vectors;
import org.modetune.updating.numerics.Linearisation;
import org.modetune.updating.objective.Rounding;
import org.modetune.updating.objective.Spread;
import org.modetune.updating.objective.subspace.ProjectedFit;
import org.modetune.updating.objective.subspace.ProjectedModel;

/** The weighted objective at one θ, with each mode's shape at its best within a projected model. */
final class WeightedFit implements ProjectedFit {
    /** The share of the value that may be left to gain from a larger subspace. */
    private static final double ACCURACY = 1e-8;

    /** At an exact fit, the share of the rounding level that may be left instead. */
    private static final double BELOW_ROUNDING = 1e-4;

    private final ProjectedModel model;
    private final double[] theta;
    private final ModeFit[] modes;

    /** What the subspace misses is measured in the anchor's metric, and may be this much larger in the objective's. */
    private final double magnification;

    WeightedFit(
            ProjectedModel model, List<WeightedMode> weighted, List<Pencil> pencils, double[] theta, Compute compute) {
        this.model = model;
        this.theta = theta;
        magnification = pencils.get(0).isUpdated() ? 1 / model.softestAt(theta) : 1;
        modes = new ModeFit[weighted.size()];
        forEachMode(compute, i -> modes[i] = new ModeFit(model, i, weighted.get(i), pencils.get(i), compute.kernels()));
    }

    private void forEachMode(Compute compute, IntConsumer step) {
        compute.forEach(modes.length, Math.pow(model.size(), 3), (i, worker) -> {
            compute.checkpoint();
            step.accept(i);
        });
    }

    @Override
    public double[] theta() {
        return theta;
    }

    @Override
    public double value() {
        return model.problem().unknowns().priorValue(theta)
                + Arrays.stream(shares()).sum();
    }

    @Override
    public double[] shares() {
        return Arrays.stream(modes).mapToDouble(ModeFit::value).toArray();
    }

    @Override
    public double roundingLevel() {
        return Math.min(
                Rounding.LARGEST_CHI_SQUARE,
                Arrays.stream(modes).mapToDouble(ModeFit::roundingLevel).sum());
    }

    @Override
    public List<double[]> shapes() {
        return Arrays.stream(modes).map(ModeFit::shape).toList();
    }

    List<ModeTerm> terms() {
        return List.of(modes);
    }

    @Override
    public Linearisation linearise(Compute compute) {
        double[][][] derivatives = new double[modes.length][][];
        forEachMode(compute, i -> derivatives[i] = modes[i].derivatives(theta));
        Linearisation linearisation = model.problem().unknowns().priors(theta);
        IntStream.range(0, modes.length).forEach(i -> linearisation.add(modes[i].residuals(), derivatives[i], compute));
        return linearisation;
    }

    /** Only one direction of the residual forces, that of the inertia, carries measurement noise. */
    @Override
    public Spread spread(Compute compute) {
        Linearisation noise = model.problem().unknowns().priors(theta);
        double[] shares = new double[modes.length];
        for (int i = 0; i < modes.length; i++) {
            compute.checkpoint();
            List<double[]> effects = modes[i].noise();
            double[][] onSlope = Arrays.stream(modes[i].derivatives(theta))
                    .map(derivative -> Vectors.dots(effects, derivative))
                    .toArray(double[][]::new);
            noise.add(new double[effects.size()], onSlope, compute);
            shares[i] = effects.stream()
                    .mapToDouble(effect -> Vectors.dot(effect, effect))
                    .sum();
        }
        return new Spread(linearise(compute), Optional.of(new Spread.Noise(noise, Vector.of(shares))));
    }

    @Override
    public Check check(Compute compute) {
        double[][] forces = new double[2 * modes.length][];
        compute.forEach(forces.length, 100.0 * model.problem().structure().size(), (k, worker) -> {
            compute.checkpoint();
            forces[k] = k < modes.length ? modes[k].fullResidual() : modes[k - modes.length].fullGradient();
        });
        List<double[]> missed = model.missed(List.of(forces), compute);
        double[] squares = missed.stream()
                .mapToDouble(vector -> magnification * Vectors.dot(vector, vector))
                .toArray();
        double value = value() + Arrays.stream(squares, 0, modes.length).sum();
        double allowed = ACCURACY * value + BELOW_ROUNDING * roundingLevel();
        List<double[]> directions = IntStream.range(0, squares.length)
                .filter(k -> squares[k] > allowed / squares.length)
                .mapToObj(missed::get)
                .toList();
        return new Check(value, Arrays.stream(squares).sum() / allowed, directions);
    }
}
