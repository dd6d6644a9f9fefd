package org.modetune.api.update;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.modetune.api.InputException;
import org.modetune.api.host.Dof;

/**
 * A measuring channel. It reads a weighted sum of DOFs, so it may stand at an angle or between nodes.
 *
 * @param weights the share of each DOF in the reading
 */
public record Sensor(String name, Map<Dof, Double> weights) {
    public Sensor {
        weights = Collections.unmodifiableMap(new LinkedHashMap<>(weights));
        if (!weights.values().stream().allMatch(Double::isFinite)
                || weights.values().stream().allMatch(weight -> weight == 0)) {
            throw new InputException("sensor \"" + name + "\" needs finite weights that are not all zero");
        }
    }

    /** Returns the sensor that reads the one DOF with this label. */
    public static Sensor at(String label) {
        return new Sensor(label.strip(), Map.of(new Dof(label), 1.0));
    }
}
