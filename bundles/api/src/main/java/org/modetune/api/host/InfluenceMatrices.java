package org.modetune.api.host;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import org.modetune.api.InputException;

/** Influence matrices by differences, for a host that can only assemble a matrix for given parameter values. */
public final class InfluenceMatrices {
    private static final double STEP = 1;
    private static final double PROBE = -0.375;

    /** Relative to the diagonal, and loose enough for matrices that passed through a file with nine digits. */
    private static final double TOLERANCE = 1e-7;

    private InfluenceMatrices() {}

    /**
     * Returns each parameter's influence matrix, in the order of {@code nominal}.
     *
     * <p>For n parameters, {@code assemble} is called at most 2n + 2 times: at the nominal values, with each value
     * doubled, with each at a further point, and with all at that point.
     *
     * @param nominal the parameters' present values
     * @param assemble gives the stiffness or the mass matrix for absolute values, and leaves the model unchanged
     * @throws InputException naming a parameter in which the matrix is not affine, alone or together with others
     */
    public static Map<String, SymmetricMatrix> byDifferences(
            Map<String, Double> nominal, Function<Map<String, Double>, SymmetricMatrix> assemble) {
        Function<Map<String, Double>, SymmetricMatrix> atChanges = changes -> {
            Map<String, Double> values = new LinkedHashMap<>(nominal);
            values.replaceAll((name, value) -> value * (1 + changes.getOrDefault(name, 0.0)));
            return assemble.apply(Collections.unmodifiableMap(values));
        };
        SymmetricMatrix base = atChanges.apply(Map.of());
        Map<String, SymmetricMatrix> influences = new LinkedHashMap<>();
        for (String name : nominal.keySet()) {
            influences.put(
                    name, atChanges.apply(Map.of(name, STEP)).plus(-1, base).times(1 / STEP));
        }
        Predicate<List<String>> affineIn = names -> {
            Map<String, Double> changes = new LinkedHashMap<>();
            SymmetricMatrix.Builder predicted =
                    SymmetricMatrix.builder(base.size()).add(1, base);
            for (String name : names) {
                changes.put(name, PROBE);
                predicted.add(PROBE, Objects.requireNonNull(influences.get(name)));
            }
            return isNegligible(predicted.add(-1, atChanges.apply(changes)).build(), base);
        };
        requireAffine(List.copyOf(nominal.keySet()), affineIn);
        return Collections.unmodifiableMap(influences);
    }

    private static void requireAffine(List<String> names, Predicate<List<String>> affineIn) {
        for (String name : names) {
            if (!affineIn.test(List.of(name))) {
                throw new InputException("the matrix is not affine in parameter \"" + name
                        + "\": update a quantity to which it is proportional, such as a modulus");
            }
        }
        if (names.size() > 1 && !affineIn.test(names)) {
            int count = 2;
            while (count < names.size() && affineIn.test(names.subList(0, count))) {
                count++;
            }
            throw new InputException("the matrix is not affine in parameter \"" + names.get(count - 1)
                    + "\" together with " + names.subList(0, count - 1) + ": update their product as one parameter");
        }
    }

    private static boolean isNegligible(SymmetricMatrix error, SymmetricMatrix base) {
        boolean[] negligible = {true};
        error.forEachEntry((row, column, value) -> {
            double scale = Math.sqrt(Math.abs(base.get(row, row))) * Math.sqrt(Math.abs(base.get(column, column)));
            negligible[0] &= Math.abs(value) <= TOLERANCE * Math.max(scale, Math.abs(base.get(row, column)));
        });
        return negligible[0];
    }
}
