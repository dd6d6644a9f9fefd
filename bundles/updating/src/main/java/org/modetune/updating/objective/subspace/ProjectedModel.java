package org.modetune.updating.objective.subspace;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.modetune.linalg.Vectors;
import org.modetune.updating.model.Metric;
import org.modetune.updating.model.Structure;
import org.modetune.updating.objective.Problem;
import org.modetune.updating.objective.Reference;
import org.modetune.updating.objective.TestMode;

/** A structure and its sensors on a {@link Subspace}, as dense matrices. In these coordinates K₀ + sM is the identity. */
public final class ProjectedModel {
    private final Problem problem;
    private final Reference reference;
    private final Metric metric;
    private final int size;
    private final List<double[]> coordinates;
    private final List<double[]> shapes;

    /** The mass matrix, and then each parameter's stiffness and mass matrix. An empty one is zero. */
    private final List<double[]> matrices;

    /** For each measured mode and shape, the sensors' readings. */
    private final List<List<double[]>> readings = new ArrayList<>();

    ProjectedModel(
            Problem problem,
            Reference reference,
            List<double[]> coordinates,
            List<double[]> shapes,
            List<double[]> matrices) {
        this.problem = problem;
        this.reference = reference;
        this.metric = reference.metric();
        this.size = shapes.size();
        this.coordinates = coordinates;
        this.shapes = shapes;
        this.matrices = matrices;
        for (TestMode mode : problem.modes()) {
            readings.add(shapes.stream().map(mode.observation()::times).toList());
        }
    }

    public Problem problem() {
        return problem;
    }

    public Reference reference() {
        return reference;
    }

    public int size() {
        return size;
    }

    public double[] stiffnessAt(double[] theta) {
        double[] stiffness = Vectors.scale(matrices.get(0).clone(), -metric.shift());
        IntStream.range(0, size).forEach(i -> stiffness[i * (size + 1)] += 1);
        IntStream.range(0, theta.length).forEach(j -> Vectors.add(stiffness, theta[j], matrices.get(1 + 2 * j)));
        return stiffness;
    }

    public double[] massAt(double[] theta) {
        double[] mass = matrices.get(0).clone();
        IntStream.range(0, theta.length).forEach(j -> Vectors.add(mass, theta[j], matrices.get(2 + 2 * j)));
        return mass;
    }

    /** Returns (Kⱼ − λMⱼ)y. */
    public double[] influence(int j, double eigenvalue, double[] y) {
        double[] force = times(matrices.get(1 + 2 * j), y);
        Vectors.add(force, -eigenvalue, times(matrices.get(2 + 2 * j), y));
        return force;
    }

    public double[] times(double[] matrix, double[] y) {
        double[] product = new double[size];
        for (int i = 0; i < size && matrix.length > 0; i++) {
            product[i] = Vectors.dot(size, matrix, i * size, y, 0);
        }
        return product;
    }

    /** Returns a column of a measured mode's C, which the caller must not change. */
    public double[] readingsOfShape(int mode, int shape) {
        return readings.get(mode).get(shape);
    }

    public double[] readings(int mode, double[] y) {
        return Vectors.combine(readings.get(mode), y);
    }

    /** Returns the force that pulls along a measured mode's sensors exert. */
    public double[] sensorForce(int mode, double[] pulls) {
        return Vectors.dots(readings.get(mode), pulls);
    }

    /** Returns the shape at all DOFs. */
    public double[] shape(double[] y) {
        return Vectors.combine(shapes, y);
    }

    /** Returns, in the metric, the part of the full model's (K(θ) − λM)φ that this model does not have. */
    public double[] missedForce(double[] theta, double eigenvalue, double[] y, double[] load) {
        // The share of K₀ + sM lies within the subspace, so it is left out, and with it its cancellation.
        double[] shape = shape(y);
        Structure structure = problem.structure();
        double[] force = structure.stiffnessChange(theta, shape, metric.precision());
        Vectors.add(force, -eigenvalue, structure.inertia(theta, shape));
        if (metric.shift() != 0) {
            Vectors.add(force, -metric.shift(), structure.mass().times(shape));
        }
        Vectors.add(force, -1, load);
        return Vectors.removeComponents(metric.ofForce(force), coordinates);
    }
}
