package org.modetune.api.host;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * What lies between the nodes of a {@link Geometry}, and how those without DOFs move. It is asked only when a drawing
 * is made, so a host should do its work then. That may be on any thread, and after the model has changed or was closed.
 */
@ConsumerType
public interface Mesh {
    /** Returns the elements. Each of their nodes must have a position in the geometry. */
    List<Cell> cells();

    /**
     * Says how a node's DOF moves that is not among the snapshot's. By default it is fixed.
     *
     * @return its weights on the snapshot's DOFs, of which a fixed DOF has none; or nothing if the host does not know
     *     them. A drawing then lets the node follow those around it
     */
    default Optional<Map<Dof, Double>> motionOf(Dof dof) {
        return Optional.of(Map.of());
    }
}
