package org.modetune.updating.objective.weighted;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.modetune.linalg.Compute;
import org.modetune.linalg.DenseKernels;
import org.modetune.linalg.Vectors;
import org.modetune.updating.numerics.DenseCholesky;
import org.modetune.updating.numerics.Linearisation;
import org.modetune.updating.objective.Rounding;
import org.modetune.updating.objective.Spread;
import org.modetune.updating.objective.TestMode;
import org.modetune.updating.objective.subspace.ProjectedFit;
import org.modetune.updating.objective.subspace.ProjectedModel;

/** The weighted objective at one θ, with each mode's shape at its best within a projected model. */
public final class WeightedFit implements ProjectedFit {
    /** The share of the value that may be left to gain from a larger subspace. */
    private static final double ACCURACY = 1e-8;

    /** At an exact fit, the share of the rounding level that may be left instead. */
    private static final double BELOW_ROUNDING = 1e-4;

    private final ProjectedModel model;
    private final double[] theta;
    private final double[] mass;
    private final ModeFit[] modes;

    public WeightedFit(ProjectedModel model, List<WeightedMode> weighted, double[] theta, Compute compute) {
        this.model = model;
        this.theta = theta;
        double[] stiffness = model.stiffnessAt(theta);
        mass = model.massAt(theta);
        modes = new ModeFit[weighted.size()];
        forEachMode(compute, i -> modes[i] = new ModeFit(i, weighted.get(i), stiffness, compute.kernels()));
    }

    private void forEachMode(Compute compute, IntConsumer step) {
        compute.forEach(modes.length, Math.pow(model.size(), 3), (i, worker) -> {
            compute.checkpoint();
            step.accept(i);
        });
    }

    /** The linear least-squares problem for one mode's shape y. */
    private final class ModeFit {
        final int index;
        final WeightedMode weighted;
        final double eigenvalue;

        /** For each coordinate of y, its effect on the weighted residuals. */
        final List<double[]> columns = new ArrayList<>();

        final DenseCholesky normal;
        final double[] y;
        final double[] residuals;

        ModeFit(int index, WeightedMode weighted, double[] stiffness, DenseKernels kernels) {
            this.index = index;
            this.weighted = weighted;
            eigenvalue = weighted.mode().eigenvalue();
            int n = model.size();
            int length = n + weighted.mode().shape().length;
            double[] dynamic = stiffness.clone();
            Vectors.add(dynamic, -eigenvalue, mass);
            double[] packed = new double[n * length];
            for (int k = 0; k < n; k++) {
                columns.add(weighted.residuals(
                        Arrays.copyOfRange(dynamic, k * n, (k + 1) * n), model.readingsOfShape(index, k)));
                System.arraycopy(columns.get(k), 0, packed, k * length, length);
            }
            double[] gram = new double[n * n];
            kernels.gram(n, n, length, packed, 0, gram);
            normal = DenseCholesky.of(n, gram, 0, kernels);
            y = new double[n];
            residuals = weighted.residuals(new double[n], weighted.misreadings(new double[length - n]));
            reduce(residuals, y, 2);
        }

        /** Takes the best combination of the columns from a vector. Further passes undo the normal equations' rounding. */
        double[] reduce(double[] vector, double[] coefficients, int passes) {
            for (int pass = 0; pass < passes; pass++) {
                double[] step = normal.solve(Vectors.dots(columns, vector));
                Vectors.add(coefficients, -1, step);
                Vectors.add(vector, -1, Vectors.combine(columns, step));
            }
            return vector;
        }

        double[] ofForce(double[] force) {
            return weighted.residuals(force, new double[weighted.mode().shape().length]);
        }

        double[][] derivatives() {
            return IntStream.range(0, theta.length)
                    .mapToObj(j -> reduce(ofForce(model.influence(j, eigenvalue, y)), new double[model.size()], 1))
                    .toArray(double[][]::new);
        }

        /** Returns how one standard deviation of each measured number moves the slope Jᵀr. */
        double[][] noiseEffects() {
            double[] frequency = ofForce(Vectors.scale(
                    model.times(mass, y), eigenvalue * weighted.mode().eigenvalueError()));
            return Arrays.stream(derivatives())
                    .map(derivative -> {
                        double[] effects = Arrays.copyOfRange(derivative, model.size() - 1, derivative.length);
                        effects[0] = Vectors.dot(derivative, frequency);
                        return effects;
                    })
                    .toArray(double[][]::new);
        }

        /** Returns the weighted residual forces that the subspace misses. */
        double[] missedResidual() {
            return Vectors.scale(model.missedForce(theta, eigenvalue, y, new double[0]), weighted.forceWeight());
        }

        /** Returns the missed part of the gradient by the shape, scaled so that its square is about the value to gain. */
        double[] missedGradient() {
            TestMode mode = weighted.mode();
            double[] pulls = IntStream.range(0, mode.shape().length)
                    .mapToDouble(s -> -residuals[model.size() + s] / mode.shapeErrors()[s] / weighted.forceWeight())
                    .toArray();
            return model.missedForce(
                    theta,
                    eigenvalue,
                    Arrays.copyOf(residuals, model.size()),
                    mode.observation().transposedTimes(pulls));
        }

        double roundingLevel() {
            return Math.pow(model.reference().accuracy(), 2)
                    * (Vectors.dot(y, y) * Math.pow(weighted.forceWeight(), 2)
                            + weighted.mode().signalToNoise());
        }
    }

    @Override
    public double[] theta() {
        return theta;
    }

    @Override
    public double value() {
        return model.problem().unknowns().priorValue(theta)
                + Arrays.stream(modes)
                        .mapToDouble(mode -> Vectors.dot(mode.residuals, mode.residuals))
                        .sum();
    }

    @Override
    public double roundingLevel() {
        return Math.min(
                Rounding.LARGEST_CHI_SQUARE,
                Arrays.stream(modes).mapToDouble(ModeFit::roundingLevel).sum());
    }

    @Override
    public List<double[]> shapes() {
        return Arrays.stream(modes).map(mode -> model.shape(mode.y)).toList();
    }

    /** Returns a mode's shape in the projected model's coordinates. */
    public double[] coordinates(int mode) {
        return modes[mode].y.clone();
    }

    @Override
    public Linearisation linearise(Compute compute) {
        double[][][] derivatives = new double[modes.length][][];
        forEachMode(compute, i -> derivatives[i] = modes[i].derivatives());
        Linearisation linearisation = model.problem().unknowns().priors(theta);
        Arrays.stream(modes).forEach(mode -> linearisation.add(mode.residuals, derivatives[mode.index], compute));
        return linearisation;
    }

    /** Only one direction of the residual forces, that of the inertia, carries measurement noise. */
    @Override
    public Spread spread(Compute compute) {
        Linearisation noise = model.problem().unknowns().priors(theta);
        for (ModeFit mode : modes) {
            noise.add(new double[1 + mode.weighted.mode().shape().length], mode.noiseEffects(), compute);
        }
        return new Spread(linearise(compute), Optional.of(noise));
    }

    @Override
    public Check check(Compute compute) {
        double[][] missed = new double[2 * modes.length][];
        compute.forEach(missed.length, 100.0 * model.problem().structure().size(), (k, worker) -> {
            compute.checkpoint();
            missed[k] = k < modes.length ? modes[k].missedResidual() : modes[k - modes.length].missedGradient();
        });
        double[] squares = Arrays.stream(missed)
                .mapToDouble(vector -> Vectors.dot(vector, vector))
                .toArray();
        double value = value() + Arrays.stream(squares, 0, modes.length).sum();
        double allowed = ACCURACY * value + BELOW_ROUNDING * roundingLevel();
        List<double[]> directions = IntStream.range(0, missed.length)
                .filter(k -> squares[k] > allowed / missed.length)
                .mapToObj(k -> missed[k])
                .toList();
        return new Check(value, Arrays.stream(squares).sum() / allowed, directions);
    }
}
