package org.modetune.formats;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.modetune.api.Vector;

/**
 * Where a test's nodes are, and which way they measure.
 *
 * @param unitsPerMetre the file's unit of length, if it states one: 1000 for millimetres
 */
public record TestGeometry(Map<String, Point> nodes, OptionalDouble unitsPerMetre) {
    public static final TestGeometry NONE = new TestGeometry(Map.of(), OptionalDouble.empty());

    public TestGeometry {
        nodes = Collections.unmodifiableMap(new LinkedHashMap<>(nodes));
    }

    /**
     * A node in global Cartesian coordinates.
     *
     * @param axes the three unit vectors along which its readings are taken
     */
    public record Point(Vector position, List<Vector> axes) {
        public Point {
            axes = List.copyOf(axes);
        }
    }
}
