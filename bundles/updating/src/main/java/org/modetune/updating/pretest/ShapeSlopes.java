package org.modetune.updating.pretest;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.modetune.linalg.Compute;
import org.modetune.linalg.Vectors;
import org.modetune.updating.model.Metric;
import org.modetune.updating.model.NaturalMode;
import org.modetune.updating.model.Structure;

/**
 * The derivatives of mode shapes by the parameters, at all DOFs: the solutions x of (K − λM)x = −(∂K − λ∂M)φ.
 *
 * <p>The part of x in the modes that are known is a sum over those. Beside them K − λM is positive definite and close to the
 * stiffness, so conjugate gradients on the nominal model's factor find the rest in a few steps.
 */
final class ShapeSlopes {
    /** The square of the relative error, in the energy norm. The choice of sensors needs no more. */
    private static final double ACCURACY = 1e-7;

    private static final int MOST_STEPS = 100;

    private final Spectrum spectrum;
    private final Structure structure;
    private final double[] changes;
    private final Metric metric;
    private final List<double[]> shapes;
    private final List<double[]> inertia;
    private final Compute compute;

    ShapeSlopes(Spectrum spectrum, Compute compute) {
        this.spectrum = spectrum;
        this.compute = compute;
        structure = spectrum.model().structure();
        changes = spectrum.configuration().at(new double[spectrum.unknownCount()]);
        // Any shift makes the factor exist, even if the structure is free in its nominal state alone.
        double shift = spectrum.modes().get(spectrum.rigidCount()).eigenvalue();
        boolean isSupported = spectrum.rigidCount() == 0 && Vectors.maxAbs(changes) == 0;
        metric = spectrum.model().metric(isSupported ? 0 : shift, spectrum.precision(), compute);
        shapes = spectrum.modes().stream().map(NaturalMode::shape).toList();
        inertia =
                shapes.stream().map(shape -> structure.inertia(changes, shape)).toList();
    }

    /**
     * Returns the derivative of mode k by each parameter.
     *
     * @param ignored the indices, ascending, of k and any other modes along which the derivatives are to have no part
     */
    List<double[]> of(int k, int[] ignored) {
        double eigenvalue = spectrum.modes().get(k).eigenvalue();
        List<Solution> solutions = IntStream.range(0, spectrum.unknownCount())
                .mapToObj(j -> new Solution(Vectors.scale(spectrum.force(k, j), -1), eigenvalue, ignored))
                .toList();
        List<Solution> open = solutions;
        for (int step = 0; step < MOST_STEPS && !open.isEmpty(); step++) {
            open = improve(open);
        }
        return solutions.stream().map(solution -> solution.slope).toList();
    }

    /** Takes a step for each solution, with one pass over the factor, and returns those that need another. */
    private List<Solution> improve(List<Solution> open) {
        List<double[]> residuals =
                open.stream().map(solution -> solution.residual).toList();
        List<double[]> responses = metric.toShapes(metric.ofForces(residuals, compute), compute);
        boolean[] goesOn = new boolean[open.size()];
        compute.forEach(open.size(), 100.0 * open.size() * structure.size(), (i, worker) -> {
            compute.checkpoint();
            goesOn[i] = open.get(i).step(responses.get(i));
        });
        return IntStream.range(0, goesOn.length)
                .filter(i -> goesOn[i])
                .mapToObj(open::get)
                .toList();
    }

    /** The iteration for one parameter. */
    private final class Solution {
        final double[] slope;
        final double[] residual;
        private final double[] direction = new double[structure.size()];
        private final double eigenvalue;

        /** The energy of the whole force, as far as it is known, and that of the residual before the last step. */
        private double whole;

        private double previous = Double.POSITIVE_INFINITY;

        Solution(double[] force, double eigenvalue, int[] ignored) {
            this.eigenvalue = eigenvalue;
            double[] amplitudes = Vectors.dots(shapes, force);
            residual = force;
            Vectors.add(residual, -1, Vectors.combine(inertia, amplitudes));
            for (int other = 0; other < amplitudes.length; other++) {
                double own = spectrum.modes().get(other).eigenvalue();
                whole += amplitudes[other] * amplitudes[other] / Math.max(own, eigenvalue);
                amplitudes[other] =
                        Arrays.binarySearch(ignored, other) < 0 ? amplitudes[other] / (own - eigenvalue) : 0;
            }
            slope = Vectors.combine(shapes, amplitudes);
        }

        /** Takes the static response to the residual, and tells whether the solution was still short of its accuracy. */
        boolean step(double[] response) {
            Vectors.add(response, -1, Vectors.combine(shapes, Vectors.dots(inertia, response)));
            double energy = Vectors.dot(residual, response);
            whole = Math.max(whole, energy);
            if (!(energy > ACCURACY * whole)) {
                return false;
            }
            Vectors.add(Vectors.scale(direction, energy / previous), 1, response);
            double[] force = structure.residualForce(changes, eigenvalue, direction, spectrum.precision());
            double curvature = Vectors.dot(direction, force);
            if (!(curvature > 0)) {
                return false;
            }
            Vectors.add(slope, energy / curvature, direction);
            Vectors.add(residual, -energy / curvature, force);
            previous = energy;
            return true;
        }
    }
}
