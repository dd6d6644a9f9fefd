package org.modetune.api.host;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.modetune.api.InputException;

/**
 * Where a model's nodes are, for matching a test's nodes and for drawing. A DOF labelled {@code NODE.DIRECTION} belongs
 * to the node of that name.
 *
 * @param nodes each node's position, in the model's own unit of length
 * @param lines the members, or the edges of elements. The list carries any {@linkplain #withMesh mesh} with it, and a
 *     copy of the list does not
 */
public record Geometry(Map<String, Position> nodes, List<Line> lines) {
    /** A point in global coordinates. */
    public record Position(double x, double y, double z) {
        public Position {
            if (!(Double.isFinite(x) && Double.isFinite(y) && Double.isFinite(z))) {
                throw new InputException("a position has a coordinate that is not a finite number");
            }
        }
    }

    /** A straight line between two nodes. */
    public record Line(String from, String to) {}

    public Geometry {
        if (!(lines instanceof MeshedLines meshed && meshed.belongTo(nodes))) {
            nodes = Collections.unmodifiableMap(new LinkedHashMap<>(nodes));
            lines = List.copyOf(lines);
            for (Line line : lines) {
                if (!nodes.containsKey(line.from) || !nodes.containsKey(line.to)) {
                    throw new InputException(
                            "the line from node " + line.from + " to " + line.to + " names a node without a position");
                }
            }
        }
    }

    /** Returns the geometry with a mesh, which drawings show in place of the lines. This copies nothing. */
    public Geometry withMesh(Mesh mesh) {
        return new Geometry(nodes, new MeshedLines(this, mesh));
    }

    /** Returns the mesh, if the host gave one. It takes no part in {@link #equals}. */
    public Optional<Mesh> mesh() {
        return lines instanceof MeshedLines meshed ? Optional.of(meshed.mesh) : Optional.empty();
    }
}
