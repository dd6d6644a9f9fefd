package org.modetune.report.structure;

import java.util.List;
import java.util.Optional;
import org.modetune.api.Vector;

/**
 * A measured mode and the model's, on one scale.
 *
 * @param readings by sensor, with NaN where there is none
 * @param computed the nominal model's mode and then, if there was an update, the updated model's
 */
public record ShownMode(String name, Vector readings, List<Computed> computed) {
    /**
     * A mode of the model.
     *
     * @param shape at all DOFs, unless the measured mode has no counterpart
     * @param scale the factor that puts the shape on the scale of the readings
     * @param readings what the sensors would read of it, on that scale
     */
    public record Computed(Optional<Vector> shape, double scale, Vector readings) {
        public Point motionOf(Spot spot) {
            return shape.map(known -> spot.motionIn(known).times(scale)).orElse(Point.ZERO);
        }
    }

    public Computed latest() {
        return computed.get(computed.size() - 1);
    }

    /** Returns a station's motion as it was measured. In a direction that no sensor reads, it is the model's. */
    public Point measuredAt(Station station, Computed beside) {
        return station.measured(beside.motionOf(station.spot()), readings::get);
    }
}
