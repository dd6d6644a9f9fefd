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
 * How samples of one mode's v and z strain one {@link Region}, beside the directions that must be kept: the products of
 * all pairs of them in its matrix X. The further directions worth keeping, and the τ that suits what is left, follow from
 * those alone.
 */
final class SampledStrains {
    /** A direction with a smaller share of the samples' charge is rounding. */
    private static final double NEGLIGIBLE = 1e-9;

    /** No part keeps more directions than this, besides the required ones. */
    private static final int MOST_DIRECTIONS = 16;

    private final Directions required;

    /** Each sample's v, and then each sample's z. */
    private final List<double[]> shapes = new ArrayList<>();

    private final int count;
    private final double[] products;

    /** The energy of each before the required directions were taken from it. */
    private final double[] wholes;

    /** A combination of the shapes that has unit energy, and the charge that keeping it would save. */
    record Candidate(Vector amounts, double loss) {}

    SampledStrains(
            Region region, Directions required, List<Deviation> samples, Precision precision, DenseKernels kernels) {
        this.required = required;
        samples.forEach(sample -> shapes.add(region.restrict(sample.response())));
        samples.forEach(sample -> shapes.add(region.restrict(sample.shape())));
        count = shapes.size();
        wholes = shapes.stream().mapToDouble(required::energyOf).toArray();
        int size = region.size();
        double[] left = new double[count * size];
        double[] right = new double[count * size];
        for (int k = 0; k < count; k++) {
            System.arraycopy(required.beside(shapes.get(k)), 0, left, k * size, size);
            System.arraycopy(region.forces(shapes.get(k), precision), 0, right, k * size, size);
        }
        products = new double[count * count];
        if (count > 0) {
            kernels.multiplyTransposed(count, count, size, left, right, products);
        }
        Arrays.setAll(wholes, k -> wholes[k] + Math.abs(products[k * (count + 1)]));
    }

    int requiredCount() {
        return required.size();
    }

    /**
     * Returns the further directions, by falling loss.
     *
     * @param reach |α|ρ, by how much the matrix's factor can differ from that at the middle of the box
     */
    List<Candidate> candidates(double balance, double reach, DenseKernels kernels) {
        double[] weights = new double[count];
        Arrays.setAll(weights, k -> k < count / 2 ? 1 / Math.sqrt(balance) : reach * Math.sqrt(balance));
        double[] axes = new double[count * count];
        Arrays.setAll(axes, e -> {
            int k = e / count;
            int l = e % count;
            return weights[k] * weights[l] * (products[e] + products[l * count + k]) / 2;
        });
        double floor = NEGLIGIBLE
                * IntStream.range(0, count)
                        .mapToDouble(k -> weights[k] * weights[k] * wholes[k])
                        .sum();
        if (!(Vectors.norm(axes) > floor && Double.isFinite(floor))) {
            return List.of();
        }
        double[] losses = kernels.eigen(count, axes);
        List<Candidate> candidates = new ArrayList<>();
        for (int a = count - 1; a >= 0 && losses[a] > floor && candidates.size() < MOST_DIRECTIONS; a--) {
            double[] amounts = new double[count];
            for (int k = 0; k < count; k++) {
                amounts[k] = weights[k] * axes[a * count + k] / Math.sqrt(losses[a]);
            }
            candidates.add(new Candidate(Vector.of(amounts), losses[a]));
        }
        return candidates;
    }

    /** Returns the whole energy of the samples' v, and of their z. */
    double[] energies() {
        return new double[] {
            Arrays.stream(wholes, 0, count / 2).sum(),
            Arrays.stream(wholes, count / 2, count).sum()
        };
    }

    /** Returns what is left of those when some further directions are kept. */
    double[] energiesBeside(List<Candidate> kept) {
        double[] energies = new double[2];
        List<double[]> amounts =
                kept.stream().map(candidate -> candidate.amounts.toArray()).toList();
        for (int k = 0; k < count; k++) {
            double[] row = Arrays.copyOfRange(products, k * count, (k + 1) * count);
            double rest = row[k] - Math.pow(Vectors.norm(Vectors.dots(amounts, row)), 2);
            energies[k < count / 2 ? 0 : 1] += Math.max(rest, NEGLIGIBLE * wholes[k]);
        }
        return energies;
    }

    /** Returns the required directions and some further ones. */
    Directions with(List<Candidate> kept) {
        return required.with(kept.stream()
                .map(candidate -> Vectors.combine(shapes, candidate.amounts.toArray()))
                .toList());
    }
}
