package org.modetune.host.calculix.constraints;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.modetune.api.host.Dof;
import org.modetune.api.host.Geometry;
import org.modetune.host.calculix.deck.Card;
import org.modetune.host.calculix.model.Mesh;
import org.modetune.host.calculix.model.Model;

/** How the nodes of a *RIGID BODY follow its two own nodes, where the deck names both. Immutable once made. */
public final class RigidBodies {
    private final Mesh mesh;
    private final Map<Integer, Leaders> leaders = new HashMap<>();

    /** The three translations of the node {@code rotation} are the body's rotations. */
    private record Leaders(int reference, int rotation) {}

    public RigidBodies(Model model) {
        mesh = model.mesh();
        NodeSets sets = new NodeSets(model.deck(), mesh);
        for (Card card : model.deck().cards("RIGIDBODY")) {
            Optional<Integer> reference = card.find("REFNODE").map(card.head()::integer);
            Optional<Integer> rotation = card.find("ROTNODE").map(card.head()::integer);
            if (reference.filter(mesh::hasNode).isPresent() && rotation.isPresent()) {
                Leaders own = new Leaders(reference.get(), rotation.get());
                card.find("NSET")
                        .ifPresent(set -> sets.named(set, card.head()).forEach(node -> leaders.put(node, own)));
                card.find("ELSET")
                        .ifPresent(set -> model.sets().get(set, card.head()::error).stream()
                                .forEach(element ->
                                        mesh.elements().get(element).nodes().forEach(node -> leaders.put(node, own))));
            }
        }
    }

    /** Returns a node's translation along an axis from 0 to 2 as a sum of the leaders' DOFs, if it has leaders. */
    public Optional<Map<Dof, Double>> translation(int node, int axis) {
        return Optional.ofNullable(leaders.get(node)).map(body -> {
            Geometry.Position at = mesh.position(node);
            Geometry.Position origin = mesh.position(body.reference);
            double[] arm = {at.x() - origin.x(), at.y() - origin.y(), at.z() - origin.z()};
            int next = (axis + 1) % 3;
            int last = (axis + 2) % 3;
            String rotation = Integer.toString(body.rotation);
            return Map.of(
                    Dof.of(Integer.toString(body.reference), axis + 1),
                    1.0,
                    Dof.of(rotation, next + 1),
                    arm[last],
                    Dof.of(rotation, last + 1),
                    -arm[next]);
        });
    }
}
