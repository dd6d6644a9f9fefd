package org.modetune.updating.objective.weighted;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.modetune.linalg.DenseKernels;
import org.modetune.linalg.Vectors;
import org.modetune.updating.numerics.DenseCholesky;
import org.modetune.updating.objective.TestMode;
import org.modetune.updating.objective.subspace.ProjectedModel;

/** The linear least-squares problem for one mode's shape y on a projected model, solved. */
final class ModeFit implements ModeTerm {
    /** Further passes undo the rounding of the normal equations. */
    private static final int PASSES = 2;

    private final ProjectedModel model;
    private final int index;
    private final WeightedMode weighted;
    private final Pencil pencil;
    private final double eigenvalue;

    /** For each coordinate of y, its effect on the weighted residuals. */
    private final List<double[]> columns = new ArrayList<>();

    private final DenseCholesky normal;

    /** The pin is aᵀy = ‖ψ / σ_ψ‖². These are a, and the cheapest shape that changes aᵀy by 1; both are 0 without a pin. */
    private final double[] pin;

    private final double[] pinResponse;
    private final double[] y;
    private final double[] residuals;

    /** W⁻¹r. */
    private final double[] response;

    ModeFit(ProjectedModel model, int index, WeightedMode weighted, Pencil pencil, DenseKernels kernels) {
        this.model = model;
        this.index = index;
        this.weighted = weighted;
        this.pencil = pencil;
        eigenvalue = weighted.mode().eigenvalue();
        int n = model.size();
        int length = n + weighted.mode().shape().length;
        double[] packed = new double[n * length];
        for (int k = 0; k < n; k++) {
            columns.add(weighted.residuals(pencil.column(k, eigenvalue), model.readingsOfShape(index, k)));
            System.arraycopy(columns.get(k), 0, packed, k * length, length);
        }
        double[] gram = new double[n * n];
        kernels.gram(n, n, length, packed, 0, gram);
        normal = DenseCholesky.of(n, gram, 0, kernels);
        pin = weighted.isPinned() ? model.sensorForce(index, weighted.pin()) : new double[n];
        pinResponse = normal.solve(pin);
        Vectors.scale(pinResponse, 1 / Math.max(Vectors.dot(pin, pinResponse), Double.MIN_NORMAL));
        y = new double[n];
        residuals = weighted.residuals(new double[n], weighted.misreadings(new double[length - n]));
        for (int pass = 0; pass < PASSES; pass++) {
            Vectors.add(y, -1, reduce(residuals, weighted.mode().signalToNoise() - Vectors.dot(pin, y)));
        }
        response = Vectors.scale(pencil.displacement(Arrays.copyOf(residuals, n)), 1 / weighted.forceWeight());
    }

    /** Takes from a vector the best combination of the columns that raises aᵀy by so much, and returns that combination. */
    private double[] reduce(double[] vector, double rise) {
        double[] step = normal.solve(Vectors.dots(columns, vector));
        Vectors.add(step, -rise - Vectors.dot(pin, step), pinResponse);
        Vectors.add(vector, -1, Vectors.combine(columns, step));
        return step;
    }

    double value() {
        return Vectors.dot(residuals, residuals);
    }

    @Override
    public double[] residuals() {
        return residuals;
    }

    @Override
    public double[] readings() {
        return model.readings(index, y);
    }

    @Override
    public double[] shape() {
        return model.shape(y);
    }

    @Override
    public double[] response() {
        return model.shape(response);
    }

    private double[] ofMeasuredForce(double[] force) {
        return weighted.residuals(force, new double[weighted.mode().shape().length]);
    }

    /** Half of the metric's own change goes with each of the two residuals in rᵀW⁻¹r, which makes the gradient exact. */
    @Override
    public double[][] derivatives(double[] theta) {
        double[][] derivatives = new double[theta.length][];
        for (int j = 0; j < theta.length; j++) {
            double[] force = weighted.mode().configuration().derivative(j, theta, y.length, this::forceOf);
            derivatives[j] = derivativeOf(force);
        }
        return derivatives;
    }

    @Override
    public double[] derivativeOf(double[] force) {
        double[] derivative = ofMeasuredForce(pencil.measured(force));
        reduce(derivative, 0);
        return derivative;
    }

    private double[] forceOf(int influence) {
        double[] force = model.influence(influence, eigenvalue, y);
        if (pencil.isUpdated()) {
            Vectors.add(force, -0.5, model.influence(influence, 0, response));
        }
        return force;
    }

    @Override
    public List<double[]> noise() {
        TestMode mode = weighted.mode();
        List<double[]> effects = new ArrayList<>();
        effects.add(ofMeasuredForce(Vectors.scale(pencil.inertia(y), eigenvalue * mode.eigenvalueError())));
        reduce(effects.get(0), 0);
        for (int s = 0; s < mode.shape().length; s++) {
            double[] effect = new double[residuals.length];
            effect[model.size() + s] = -1;
            // The pin moves with the reading.
            reduce(effect, weighted.isPinned() ? mode.shape()[s] / mode.shapeErrors()[s] : 0);
            effects.add(effect);
        }
        return effects;
    }

    /** Returns the weighted residual forces at all DOFs, as far as the subspace may miss them. */
    double[] fullResidual() {
        double[] carried = pencil.isUpdated() ? model.extraForce(pencil.changes, response) : new double[0];
        return Vectors.scale(model.unbalancedForce(pencil.changes, eigenvalue, y, carried), weighted.forceWeight());
    }

    /** Does the same for the gradient by the shape, scaled so that the missed part's square is about the value to gain. */
    double[] fullGradient() {
        TestMode mode = weighted.mode();
        double[] pulls = Vectors.scale(weighted.pin(), Vectors.dot(pinResponse, Vectors.dots(columns, residuals)));
        for (int s = 0; s < pulls.length; s++) {
            pulls[s] = (pulls[s] - residuals[model.size() + s] / mode.shapeErrors()[s])
                    / Math.pow(weighted.forceWeight(), 2);
        }
        return Vectors.scale(
                model.unbalancedForce(
                        pencil.changes, eigenvalue, response, mode.observation().transposedTimes(pulls)),
                weighted.forceWeight());
    }

    double roundingLevel() {
        return Math.pow(model.reference().accuracy(), 2)
                * (Vectors.dot(y, y) * Math.pow(weighted.forceWeight(), 2)
                        + weighted.mode().signalToNoise());
    }
}
