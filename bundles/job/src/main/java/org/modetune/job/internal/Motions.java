package org.modetune.job.internal;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.modetune.api.host.Dof;
import org.modetune.api.host.HostModel;
import org.modetune.api.host.ModelSnapshot;
import org.modetune.api.update.Sensor;
import org.modetune.formats.Names;
import org.modetune.formats.Node;
import org.modetune.job.host.FileHost;

/** Expresses what a sensor reads by the model's free DOFs. */
final class Motions {
    private final HostModel host;
    private final List<Dof> dofs;
    private final Set<Dof> free;

    Motions(HostModel host, ModelSnapshot model) {
        this.host = host;
        this.dofs = model.dofs();
        this.free = Set.copyOf(dofs);
    }

    /** Returns a DOF as a sum of free ones, which has no term if it is fixed, or nothing if the host does not know it. */
    Optional<Map<Dof, Double>> of(Dof dof) {
        if (free.contains(dof)) {
            return Optional.of(Map.of(dof, 1.0));
        }
        return host instanceof FileHost files ? files.motionOf(dof) : Optional.empty();
    }

    static void add(Map<Dof, Double> weights, double factor, Map<Dof, Double> shares) {
        shares.forEach((dof, share) -> weights.merge(dof, factor * share, Double::sum));
    }

    /** Returns the sensor that the job defines as a weighted sum of the model's DOFs. */
    Sensor combination(Node node) {
        node.allowKeys("name", "dofs");
        Map<Dof, Double> weights = new LinkedHashMap<>();
        Set<Dof> listed = new HashSet<>();
        node.get("dofs").entries().forEach((label, weight) -> {
            Dof dof = weight.located(() -> new Dof(label));
            Map<Dof, Double> shares = weight.located(() -> of(dof)).orElse(Map.of());
            if (shares.isEmpty()) {
                throw weight.error(notFree(label));
            }
            if (!listed.add(dof)) {
                throw weight.error("DOF " + Names.quote(label) + " is listed twice");
            }
            add(weights, weight.number(), shares);
        });
        String name = node.get("name").text().strip();
        return node.located(() -> new Sensor(name, weights));
    }

    String notFree(String label) {
        return Names.quote(label) + " is not a free DOF of the model (" + dofs.get(0) + " to "
                + dofs.get(dofs.size() - 1) + ")";
    }
}
