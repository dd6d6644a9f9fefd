package org.modetune.api.update;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.modetune.api.InputException;
import org.modetune.api.host.Dof;

/** The modes that were measured, and the sensors that measured them. A test of frequencies alone needs none. */
public record ModalTest(List<Sensor> sensors, List<MeasuredMode> modes, Normalization normalization) {
    /** How each measured shape is scaled before use. */
    public enum Normalization {
        /** Its largest entry becomes 1. */
        MAX,
        /** It stays as given. */
        NONE
    }

    public ModalTest {
        sensors = List.copyOf(sensors);
        modes = List.copyOf(modes);
        if (modes.isEmpty()) {
            throw new InputException("a test needs at least one mode");
        }
        Set<Map<Dof, Double>> readings = new HashSet<>();
        for (Sensor sensor : sensors) {
            if (!readings.add(sensor.weights())) {
                throw new InputException("sensor \"" + sensor.name() + "\" is listed twice");
            }
        }
        for (MeasuredMode mode : modes) {
            if (mode.hasShape() && mode.shape().size() != sensors.size()) {
                throw new InputException("mode " + mode.name() + " has "
                        + mode.shape().size() + " shape entries, but the test has " + sensors.size() + " sensors");
            }
        }
    }

    /** Returns a test whose shapes are scaled to a largest entry of 1. */
    public static ModalTest of(List<Sensor> sensors, List<MeasuredMode> modes) {
        return new ModalTest(sensors, modes, Normalization.MAX);
    }
}
