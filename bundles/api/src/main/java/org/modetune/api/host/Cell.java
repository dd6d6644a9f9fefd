package org.modetune.api.host;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.modetune.api.InputException;

/**
 * An element of a {@link Mesh}, as far as drawing it needs.
 *
 * @param nodes the corners and then, if it has them, a node on every edge, in the order of CalculiX and Abaqus. The
 *     middle node of a line comes last
 * @param parameters the names of those that change it
 * @param releases for each DOF of its nodes that a beam does not follow, as at a hinge, the motion of the beam's own end,
 *     in weights on the snapshot's DOFs. A rotation is that of the beam's axis, so it includes any shear
 */
public record Cell(Kind kind, List<String> nodes, Set<String> parameters, Map<Dof, Map<Dof, Double>> releases) {
    /** With the number of nodes, this decides the shape. */
    public enum Kind {
        /** One node: a point mass, or a spring to the ground. */
        POINT(1),
        /** A bar or a spring of 2 nodes, which stays straight, or a parabola through 3. */
        LINE(2, 3),
        /** A member of 2 nodes that bends as a cubic, with the slopes that their rotations give. */
        BEAM(2),
        /** A triangle of 3 or 6 nodes, or a quadrilateral of 4 or 8. */
        SURFACE(3, 4, 6, 8),
        /** A tetrahedron of 4 or 10 nodes, a wedge of 6 or 15, or a brick of 8 or 20. */
        SOLID(4, 6, 8, 10, 15, 20);

        @SuppressWarnings("ImmutableEnumChecker") // List.of
        private final List<Integer> nodeCounts;

        Kind(Integer... nodeCounts) {
            this.nodeCounts = List.of(nodeCounts);
        }
    }

    public Cell {
        nodes = List.copyOf(nodes);
        parameters = Set.copyOf(parameters);
        releases = Map.copyOf(releases);
        if (!kind.nodeCounts.contains(nodes.size())) {
            throw new InputException("a cell of the kind " + kind + " has the nodes " + nodes
                    + ", but their number must be one of " + kind.nodeCounts);
        }
    }

    /** Makes a cell that follows its nodes. */
    public Cell(Kind kind, List<String> nodes, Set<String> parameters) {
        this(kind, nodes, parameters, Map.of());
    }
}
