package org.modetune.api.update;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.modetune.api.InputException;

/**
 * One of several tests of a model, with its own sensors and its own scale for each shape.
 *
 * @param fixed the absolute values that parameters of the host were known to have during this test, such as an added
 *     mass. One that is also an unknown is updated by the other tests alone
 */
public record TestSetup(String name, ModalTest test, Map<String, Double> fixed) {
    public TestSetup {
        fixed = Collections.unmodifiableMap(new LinkedHashMap<>(fixed));
        fixed.forEach((parameter, value) -> {
            if (!Double.isFinite(value)) {
                throw new InputException(
                        "parameter \"" + parameter + "\" is fixed at " + value + ", which is no number");
            }
        });
    }

    /** Returns a test of the model as it is. */
    public static TestSetup of(String name, ModalTest test) {
        return new TestSetup(name, test, Map.of());
    }
}
