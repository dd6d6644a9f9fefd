package org.modetune.host.frame;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.modetune.api.InputException;
import org.modetune.api.host.Dof;

/** What the elements of a model are added to. */
final class Assembly {
    final Layout layout;
    final Parameters parameters;
    final Constraints constraints;
    final Parts stiffness = new Parts();
    final Parts mass = new Parts();
    final Set<String> groups = new LinkedHashSet<>();
    final Set<Ceiling> ceilings = new LinkedHashSet<>();

    /** The labels of the slots that follow the nodes'. */
    final List<Dof> ownDofs = new ArrayList<>();

    /** By a beam's index, what {@link Piece#releases} says. */
    final Map<Integer, Map<Integer, Motion>> releases = new HashMap<>();

    final IdleAxes idleAxes;

    Assembly(Layout layout, Parameters parameters, Constraints constraints, IdleAxes idleAxes) {
        this.layout = layout;
        this.parameters = parameters;
        this.constraints = constraints;
        this.idleAxes = idleAxes;
    }

    ElementMatrices matricesOf(Element element) {
        element.group().ifPresent(groups::add);
        return new ElementMatrices(target(element, "stiffness", stiffness), target(element, "mass", mass), constraints);
    }

    private ElementMatrices.Target target(Element element, String kind, Parts parts) {
        Quantity scale = parameters.factor(element, kind);
        return (motions, pattern, factor, lever) -> {
            List<Motion> resolved = motions.stream().map(constraints::resolve).toList();
            if (factor.nominal() != 0) {
                resolved.forEach(idleAxes::use);
            }
            try {
                parts.add(resolved, pattern, factor.times(scale), lever);
            } catch (InputException overflow) {
                throw overflow.at(element.node().place());
            }
        };
    }

    /** Returns a new DOF inside a beam. Its label has no dot, so it cannot be a node's. */
    Motion ownDof(Element beam, String name) {
        ownDofs.add(new Dof("beam" + (beam.index() + 1) + ":" + name));
        return Motion.ofSlot(layout.slotCount() + ownDofs.size() - 1);
    }

    void require(Ceiling ceiling) {
        if (!ceiling.holds(Map.of(), Map.of())) {
            throw ceiling.section().error(ceiling.rule());
        }
        ceilings.add(ceiling);
    }
}
