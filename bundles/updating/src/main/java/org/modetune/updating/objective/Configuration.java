package org.modetune.updating.objective;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.modetune.api.Bounds;
import org.modetune.api.InputException;
import org.modetune.api.host.Parameter;
import org.modetune.api.update.Unknown;
import org.modetune.linalg.Vectors;
import org.modetune.updating.model.Powers;
import org.modetune.updating.model.Structure;
import org.modetune.updating.numerics.extended.Ball;

/** The state of the structure during one test: which of its parameters were known then, and their θ. */
public final class Configuration {
    /** No coefficient may grow by more, or sums of the matrices could overflow. */
    private static final double LARGEST_COEFFICIENT = 1e50;

    private final List<Powers> influences;

    /** For each of the structure's parameters, its θ; NaN for an unknown that this test updates. */
    private final double[] known;

    /**
     * An influence matrix's coefficient during this test, as a constant times a product of unknowns.
     *
     * @param scale what the known parameters contribute. It is positive
     */
    public record Factor(Ball scale, Powers unknowns) {}

    /** Takes the absolute values of the parameters that are known during the test. */
    public Configuration(Map<String, Double> fixed, Structure structure, List<Unknown> unknowns) {
        influences =
                structure.influences().stream().map(Structure.Influence::powers).toList();
        known = new double[structure.parameters().size()];
        for (int j = 0; j < known.length; j++) {
            Parameter parameter = structure.parameters().get(j);
            Double value = fixed.get(parameter.name());
            known[j] = value != null
                    ? Unknown.within(parameter, new Bounds(value, value))
                            .bounds()
                            .lower()
                    : j < unknowns.size() ? Double.NaN : 0;
        }
        IntFunction<Bounds> sides = j -> isUnknown(j) ? unknowns.get(j).bounds() : new Bounds(known[j], known[j]);
        influences.stream()
                .filter(powers -> !powers.isAffine())
                .forEach(powers -> requireDefined(powers, sides, structure.parameters()));
    }

    private static void requireDefined(Powers powers, IntFunction<Bounds> sides, List<Parameter> parameters) {
        for (int j : powers.parameters()) {
            if (!powers.only(other -> other == j).isMonotonicIn(sides)) {
                throw new InputException("the model has a power or a product of parameter \""
                        + parameters.get(j).name()
                        + "\", so its value cannot " + (powers.powerOf(j) > 0 ? "change its sign" : "reach zero")
                        + ": keep its θ above -1");
            }
        }
        if (!(powers.largestIn(sides).upper() < LARGEST_COEFFICIENT)) {
            throw new InputException("a power of parameter \""
                    + parameters.get(powers.parameters()[0]).name()
                    + "\" would grow by more than 1e50: narrow its bounds");
        }
    }

    private boolean isUnknown(int parameter) {
        return Double.isNaN(known[parameter]);
    }

    private IntToDoubleFunction allOf(double[] theta) {
        return j -> isUnknown(j) ? theta[j] : known[j];
    }

    /** Returns the θ of any of the structure's parameters during this test, given that of the unknowns. */
    public double thetaOf(int parameter, double[] theta) {
        return allOf(theta).applyAsDouble(parameter);
    }

    /** Returns how an influence matrix's coefficient depends on the unknowns, if it does. */
    public Optional<Factor> factorOf(int influence) {
        Powers powers = influences.get(influence);
        Factor factor = new Factor(powers.only(j -> !isUnknown(j)).at(j -> known[j]), powers.only(this::isUnknown));
        return factor.scale.isZero() || factor.unknowns.byParameter().isEmpty()
                ? Optional.empty()
                : Optional.of(factor);
    }

    /** Returns the {@linkplain Structure changes} of all influence matrices, given the θ of the unknowns. */
    public double[] at(double[] theta) {
        return Arrays.stream(exactlyAt(theta)).mapToDouble(Ball::high).toArray();
    }

    /** Encloses them. */
    public Ball[] exactlyAt(double[] theta) {
        return influences.stream().map(powers -> powers.changeAt(allOf(theta))).toArray(Ball[]::new);
    }

    /** Returns the derivative of an influence matrix's coefficient by an unknown. */
    public double slope(int influence, int unknown, double[] theta) {
        return isUnknown(unknown) ? influences.get(influence).slopeAt(unknown, allOf(theta)) : 0;
    }

    /**
     * Returns the derivative of a vector by one unknown, by the chain rule.
     *
     * @param byInfluence gives its derivative by an influence matrix's coefficient
     */
    public double[] derivative(int unknown, double[] theta, int length, IntFunction<double[]> byInfluence) {
        double[] derivative = new double[length];
        for (int t = 0; t < influences.size(); t++) {
            double slope = slope(t, unknown, theta);
            if (slope != 0) {
                Vectors.add(derivative, slope, byInfluence.apply(t));
            }
        }
        return derivative;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Configuration configuration && Arrays.equals(known, configuration.known);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(known);
    }
}
