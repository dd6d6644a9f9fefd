package org.modetune.updating.objective;

import java.util.stream.IntStream;
import org.modetune.api.Bounds;
import org.modetune.updating.numerics.Linearisation;

/**
 * The coordinates in which a misfit is linearised at a point: the change of θ, or of ln(1 + θ) for a parameter that spans
 * decades. In those, steps of one length matter about as much in every parameter.
 */
public final class Chart {
    private final Unknowns unknowns;
    private final double[] origin;

    public Chart(Unknowns unknowns, double[] origin) {
        this.unknowns = unknowns;
        this.origin = origin;
    }

    /** Returns the derivative of θ by its coordinate. */
    public double unit(int j) {
        return unknowns.get(j).spansDecades() ? 1 + origin[j] : 1;
    }

    public Linearisation scaled(Linearisation byTheta) {
        return byTheta.scaled(
                IntStream.range(0, origin.length).mapToDouble(this::unit).toArray());
    }

    public double coordinate(int j, double theta) {
        double change = theta - origin[j];
        return unknowns.get(j).spansDecades() ? Math.log1p(change / unit(j)) : change;
    }

    public Bounds coordinates(int j, Bounds range) {
        return new Bounds(coordinate(j, range.lower()), coordinate(j, range.upper()));
    }

    /** Returns the θ within a range for a coordinate. That of an end gives the end exactly. */
    public double theta(int j, double coordinate, Bounds range) {
        Bounds ends = coordinates(j, range);
        if (coordinate <= ends.lower() || coordinate >= ends.upper()) {
            return coordinate <= ends.lower() ? range.lower() : range.upper();
        }
        return range.clamp(
                origin[j] + (unknowns.get(j).spansDecades() ? unit(j) * Math.expm1(coordinate) : coordinate));
    }
}
