package org.modetune.updating.objective.subspace;

import java.util.List;
import java.util.stream.IntStream;
import org.modetune.linalg.Compute;
import org.modetune.linalg.Vectors;
import org.modetune.updating.model.Metric;
import org.modetune.updating.model.Structure;
import org.modetune.updating.objective.Problem;
import org.modetune.updating.objective.Reference;

/**
 * A structure and its sensors on a {@link Subspace}, as dense matrices. In these coordinates, the anchor's K + sM₀ is the
 * identity. It takes θ as the {@linkplain Structure changes} of the influence matrices.
 */
public final class ProjectedModel {
    private final Anchor anchor;
    private final int size;
    private final List<double[]> coordinates;
    private final List<double[]> shapes;

    /** The mass matrix, and then each influence's stiffness and mass matrix. An empty one is zero. */
    private final List<double[]> matrices;

    /** For each measured mode and shape, the sensors' readings. */
    private final List<List<double[]>> readings;

    ProjectedModel(
            Anchor anchor,
            List<double[]> coordinates,
            List<double[]> shapes,
            List<double[]> matrices,
            List<List<double[]>> readings) {
        this.anchor = anchor;
        this.size = shapes.size();
        this.coordinates = coordinates;
        this.shapes = shapes;
        this.matrices = matrices;
        this.readings = readings;
    }

    public Problem problem() {
        return anchor.reference.problem();
    }

    public Reference reference() {
        return anchor.reference;
    }

    public int size() {
        return size;
    }

    /** Returns about how much softer than the anchor the model can be at a point of the unknowns: at most 1. */
    public double softestAt(double[] unknowns) {
        return anchor.leastRatio(unknowns);
    }

    /** Returns K(θ) + sM₀. */
    public double[] metricAt(double[] changes) {
        double[] metric = new double[size * size];
        IntStream.range(0, size).forEach(i -> metric[i * (size + 1)] = 1);
        double[] change = changeFromAnchor(changes);
        IntStream.range(0, changes.length).forEach(j -> Vectors.add(metric, change[j], matrices.get(1 + 2 * j)));
        return metric;
    }

    public double[] stiffnessAt(double[] changes) {
        double[] stiffness = metricAt(changes);
        Vectors.add(stiffness, -anchor.metric.shift(), matrices.get(0));
        return stiffness;
    }

    public double[] massAt(double[] changes) {
        double[] mass = matrices.get(0).clone();
        IntStream.range(0, changes.length).forEach(j -> Vectors.add(mass, changes[j], matrices.get(2 + 2 * j)));
        return mass;
    }

    /** Returns (Kⱼ − λMⱼ)y. */
    public double[] influence(int j, double eigenvalue, double[] y) {
        double[] force = times(matrices.get(1 + 2 * j), y);
        if (eigenvalue != 0) {
            Vectors.add(force, -eigenvalue, times(matrices.get(2 + 2 * j), y));
        }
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

    /** Returns a force in these coordinates, given at all DOFs but zero outside some rows. */
    public double[] project(double[] force, int[] rows) {
        double[] projected = new double[size];
        for (int k = 0; k < size; k++) {
            double[] shape = shapes.get(k);
            for (int row : rows) {
                projected[k] += shape[row] * force[row];
            }
        }
        return projected;
    }

    /** Returns the shape at all DOFs. */
    public double[] shape(double[] y) {
        return Vectors.combine(shapes, y);
    }

    /** Returns, at all DOFs, how much more force the stiffness at θ needs for a shape than the anchor's does. */
    public double[] extraForce(double[] changes, double[] y) {
        return problem().structure().stiffnessChange(changeFromAnchor(changes), shape(y), anchor.metric.precision());
    }

    /** Returns the full model's (K(θ) − λM(θ))φ − load, but for some forces that {@link #missed} would take out. */
    public double[] unbalancedForce(double[] changes, double eigenvalue, double[] y, double[] load) {
        // The anchor's share lies within the subspace, so it is left out, and with it its cancellation.
        Structure structure = problem().structure();
        Metric metric = anchor.metric;
        double[] shape = shape(y);
        double[] force = structure.stiffnessChange(changeFromAnchor(changes), shape, metric.precision());
        Vectors.add(force, -eigenvalue, structure.inertia(changes, shape));
        if (metric.shift() != 0) {
            Vectors.add(force, -metric.shift(), structure.mass().times(shape));
        }
        Vectors.add(force, -1, load);
        return force;
    }

    /** Returns, in the metric, the part of each force that this model does not have. */
    public List<double[]> missed(List<double[]> forces, Compute compute) {
        return Subspace.beside(coordinates, anchor.metric.ofForces(forces, compute), compute);
    }

    private double[] changeFromAnchor(double[] changes) {
        double[] change = changes.clone();
        Vectors.add(change, -1, anchor.changes);
        return change;
    }
}
