package org.modetune.updating.objective;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.modetune.api.Bounds;
import org.modetune.api.host.Parameter;
import org.modetune.api.update.TestSetup;
import org.modetune.api.update.Unknown;
import org.modetune.updating.model.Structure;

/** The state of the structure during one test: which of its parameters were known then, and their θ. */
public final class Configuration {
    /** For each of the structure's parameters, its θ; NaN for an unknown that this test updates. */
    private final double[] known;

    Configuration(TestSetup setup, Structure structure, int unknownCount) {
        known = new double[structure.influences().size()];
        for (int j = 0; j < known.length; j++) {
            Parameter parameter = structure.influences().get(j).parameter();
            Double value = setup.fixed().get(parameter.name());
            known[j] = value != null
                    ? Unknown.within(parameter, new Bounds(value, value))
                            .bounds()
                            .lower()
                    : j < unknownCount ? Double.NaN : 0;
        }
    }

    /** Tells whether one of the structure's parameters takes the value of an unknown. */
    public boolean varies(int parameter) {
        return Double.isNaN(known[parameter]);
    }

    /** Returns the θ of all the structure's parameters, given those of the unknowns. */
    public double[] at(double[] theta) {
        return IntStream.range(0, known.length)
                .mapToDouble(j -> varies(j) ? theta[j] : known[j])
                .toArray();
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
