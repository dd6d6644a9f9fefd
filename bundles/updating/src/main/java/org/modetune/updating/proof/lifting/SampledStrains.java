package org.modetune.updating.proof.lifting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.modetune.api.Vector;
import org.modetune.linalg.DenseKernels;
import org.modetune.linalg.Vectors;
import org.modetune.updating.model.Precision;
import org.modetune.updating.proof.minorant.Deviation;

/**
 * How samples of one mode's v and z strain one {@link Region}: the products of all pairs of them in its matrix X. The
 * directions worth keeping, and the τ that suits what is left, follow from those alone.
 */
final class SampledStrains {
    /** A direction with a smaller share of the samples' charge is rounding. */
    private static final double NEGLIGIBLE = 1e-9;

    /** No part keeps more directions than this. */
    private static final int MOST_DIRECTIONS = 16;

    /** What is kept is this much less than it might be, so that the rest is still semidefinite once it is rounded. */
    private static final double SHRINK = 1 - 1e-9;

    /** An energy below this share of the terms that cancel in it is rounding, in double and in extended precision. */
    private static final double NOISE = 1e-12;

    private static final double EXTENDED_NOISE = 1e-19;

    private final Region region;
    private final Precision precision;

    /** u*, then each sample's v, then each sample's z. */
    private final List<double[]> shapes = new ArrayList<>();

    private final int count;
    private final double[] products;
    private final boolean strainsCentre;

    /** A combination of the shapes that has unit energy, and the charge that keeping it would save. */
    record Direction(Vector amounts, double loss) {}

    SampledStrains(Region region, Vector centre, List<Deviation> samples, Precision precision, DenseKernels kernels) {
        this.region = region;
        this.precision = precision;
        shapes.add(region.restrict(centre));
        samples.forEach(sample -> shapes.add(region.restrict(sample.response())));
        samples.forEach(sample -> shapes.add(region.restrict(sample.shape())));
        count = shapes.size();
        int size = region.size();
        double[] left = new double[count * size];
        double[] right = new double[count * size];
        for (int k = 0; k < count; k++) {
            System.arraycopy(shapes.get(k), 0, left, k * size, size);
            System.arraycopy(region.forces(shapes.get(k), precision), 0, right, k * size, size);
        }
        products = new double[count * count];
        kernels.multiplyTransposed(count, count, size, left, right, products);
        strainsCentre = products[0] > noise() * region.grossEnergy(shapes.get(0));
    }

    private double noise() {
        return precision == Precision.DOUBLE ? NOISE : EXTENDED_NOISE;
    }

    private boolean isResponse(int k) {
        return k <= count / 2;
    }

    /** Returns how many directions must be kept whatever the budget: that of u*, without which no bound is tight. */
    int required() {
        return strainsCentre ? 1 : 0;
    }

    /**
     * Returns the directions, the required one first and the others by falling loss.
     *
     * @param reach |α|ρ, by how much the matrix's factor can differ from that at the middle of the box
     */
    List<Direction> directions(double balance, double reach, DenseKernels kernels) {
        int n = count - 1;
        double[] weights = new double[count];
        Arrays.setAll(weights, k -> isResponse(k) ? 1 / Math.sqrt(balance) : reach * Math.sqrt(balance));
        double[] along = new double[count];
        Arrays.setAll(along, k -> strainsCentre ? products[k] / products[0] : 0);
        double[] axes = new double[n * n];
        Arrays.setAll(axes, e -> {
            int k = 1 + e / n;
            int l = 1 + e % n;
            double product = (products[k * count + l] + products[l * count + k]) / 2;
            return weights[k] * weights[l] * (product - along[k] * along[l] * products[0]);
        });
        double total = IntStream.range(1, count)
                .mapToDouble(k -> weights[k] * weights[k] * Math.abs(products[k * (count + 1)]))
                .sum();
        List<Direction> directions = new ArrayList<>();
        if (strainsCentre) {
            double[] amounts = new double[count];
            amounts[0] = 1 / Math.sqrt(products[0]);
            directions.add(new Direction(Vector.of(amounts), Double.POSITIVE_INFINITY));
        }
        double[] losses = Double.isFinite(total) ? kernels.eigen(n, axes) : new double[n];
        int most = Math.min(MOST_DIRECTIONS, region.size());
        for (int a = n - 1; a >= 0 && losses[a] > NEGLIGIBLE * total && directions.size() < most; a--) {
            double[] amounts = new double[count];
            for (int k = 1; k < count; k++) {
                amounts[k] = weights[k] * axes[a * n + k - 1] / Math.sqrt(losses[a]);
                amounts[0] -= along[k] * amounts[k];
            }
            directions.add(new Direction(Vector.of(amounts), losses[a]));
        }
        return directions;
    }

    /** Returns the energy of the samples' v and of their z that some directions leave out. */
    double[] energiesBeside(List<Direction> kept) {
        double[] energies = new double[2];
        for (int k = 1; k < count; k++) {
            double whole = Math.abs(products[k * (count + 1)]);
            double rest = whole;
            for (Direction direction : kept) {
                rest -= Math.pow(Vectors.dot(count, products, k * count, direction.amounts.toArray(), 0), 2);
            }
            energies[isResponse(k) ? 0 : 1] += Math.max(rest, NEGLIGIBLE * whole);
        }
        return energies;
    }

    /** Returns the forces XV of some directions, made orthonormal once more with all the digits that X deserves. */
    List<double[]> forcesOf(List<Direction> kept) {
        List<double[]> orthonormal = new ArrayList<>();
        List<double[]> forces = new ArrayList<>();
        for (Direction direction : kept) {
            double[] shape = Vectors.combine(shapes, direction.amounts.toArray());
            for (int pass = 0; pass < 2 && !forces.isEmpty(); pass++) {
                Vectors.add(shape, -1, Vectors.combine(orthonormal, Vectors.dots(forces, shape)));
            }
            double[] force = region.forces(shape, Precision.EXTENDED);
            double energy = Vectors.dot(shape, force);
            if (energy > Math.max(NEGLIGIBLE, noise() * region.grossEnergy(shape))) {
                orthonormal.add(Vectors.scale(shape, 1 / Math.sqrt(energy)));
                forces.add(Vectors.scale(force, 1 / Math.sqrt(energy)));
            }
        }
        forces.forEach(force -> Vectors.scale(force, SHRINK));
        return forces;
    }
}
