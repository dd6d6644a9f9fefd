package org.modetune.updating.objective;

import java.util.List;
import java.util.stream.IntStream;
import org.modetune.api.Bounds;
import org.modetune.api.Vector;
import org.modetune.api.update.Unknown;
import org.modetune.updating.numerics.Linearisation;

/**
 * The parameters that an update may change, with their bounds and priors.
 *
 * @param believed the θ about which the priors are: 0, unless the model was assembled anew at other values
 */
public record Unknowns(List<Unknown> all, Vector believed) {
    public int size() {
        return all.size();
    }

    public Unknown get(int j) {
        return all.get(j);
    }

    public List<Bounds> bounds() {
        return all.stream().map(Unknown::bounds).toList();
    }

    /** Returns the point within the bounds that is nearest to θ. */
    public double[] clamped(double[] theta) {
        return IntStream.range(0, size())
                .mapToDouble(j -> all.get(j).bounds().clamp(theta[j]))
                .toArray();
    }

    /** Tells whether no bound holds an unknown at θ. */
    public boolean isFree(int j, double[] theta) {
        return get(j).bounds().lower() < theta[j] && theta[j] < get(j).bounds().upper();
    }

    /** Returns the priors' part of the objective, Σ (θⱼ / σⱼ)². */
    public double priorValue(double[] theta) {
        return IntStream.range(0, theta.length)
                .mapToDouble(j -> priorWeight(j) * Math.pow(theta[j] - believed.get(j), 2))
                .sum();
    }

    /** Returns a linearisation that holds the priors alone. */
    public Linearisation priors(double[] theta) {
        Linearisation priors = new Linearisation(theta.length);
        for (int j = 0; j < theta.length; j++) {
            priors.curvature()[j * (theta.length + 1)] = priorWeight(j);
            priors.slope()[j] = priorWeight(j) * (theta[j] - believed.get(j));
        }
        return priors;
    }

    private double priorWeight(int j) {
        return Math.pow(all.get(j).prior().orElse(Double.POSITIVE_INFINITY), -2);
    }
}
