package org.modetune.job.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import org.modetune.api.InputException;
import org.modetune.api.Vector;
import org.modetune.api.host.Dof;
import org.modetune.api.update.Sensor;
import org.modetune.formats.ModesTable;
import org.modetune.formats.Names;
import org.modetune.formats.Node;
import org.modetune.formats.TestGeometry;
import org.modetune.job.NodeMatch;

/** Turns a test's columns into sensors on the model, and keeps account of what it matched and what it left out. */
final class Placement {
    /** A direction cosine below this is the rounding of a file's six digits. */
    private static final double ROUNDING = 1e-6;

    /** An axis whose cosines with all free DOFs are below this points along fixed ones. */
    private static final double FIXED = 1e-3;

    private static final int MAX_LISTED = 8;

    private final Node test;
    private final TestData data;
    private final NodeMap nodes;
    private final List<Dof> dofs;
    private final Set<Dof> free;
    private final boolean skipsUnmatched;
    private final Map<String, Optional<NodeMap.Match>> matches = new LinkedHashMap<>();
    private final Map<String, List<String>> sensorsAt = new HashMap<>();
    private final Map<Map<Dof, Double>, String> readings = new HashMap<>();
    private final Map<String, List<String>> notices = new LinkedHashMap<>();

    Placement(Node test, TestData data, NodeMap nodes, List<Dof> dofs) {
        this.test = test;
        this.data = data;
        this.nodes = nodes;
        this.dofs = dofs;
        this.free = Set.copyOf(dofs);
        this.skipsUnmatched = test.find("unmatched")
                .map(node -> node.oneOf("refuse", "skip").equals("skip"))
                .orElse(nodes.isByTable());
    }

    /**
     * Returns a column's sensor, or nothing if it is left out.
     *
     * @param listed whether the job asks for this very sensor, which is then never left out
     */
    Optional<Sensor> place(int index, boolean listed) {
        ModesTable.Column column = data.table().sensors().get(index);
        String label = column.label();
        if (!listed && isAlwaysZero(index)) {
            if (data.nodal()) {
                return leftOut("are zero in every mode, as unmeasured directions are", label);
            }
            if (data.table().modes().stream()
                            .filter(mode -> mode.shape().get(index) == 0)
                            .count()
                    > 1) {
                notice(
                        "sensors that are zero in every mode count as measured, unless \"sensors\" leaves them out",
                        label);
            }
        }
        Optional<Dof> direct = nodes.dofOf(label);
        boolean plain = !data.nodal()
                && data.geometry().nodes().isEmpty()
                && test.find("nodes").isEmpty();
        if (plain || direct.isPresent() || (NodeMap.directionOf(label) == 0 && !nodes.isByTable())) {
            return atDof(column, direct, listed);
        }
        String testNode = NodeMap.nodeOf(label);
        Optional<NodeMap.Match> match = matches.computeIfAbsent(testNode, nodes::match);
        if (match.isEmpty()) {
            if (listed || !skipsUnmatched) {
                throw test.find("nodes")
                        .orElse(test)
                        .error(nodes.whyUnmatched(testNode) + (listed ? "" : "; or say \"unmatched: skip\""));
            }
            return leftOut("match no node of the model", label);
        }
        Map<Dof, Double> weights = weights(label, match.get().node());
        if (weights.values().stream().allMatch(weight -> Math.abs(weight) < FIXED)) {
            if (listed) {
                throw test.get("sensors")
                        .error("sensor " + Names.quote(label) + " points along no free DOF of the model");
            }
            return leftOut("point along no free DOF of the model", label);
        }
        return Optional.of(matched(testNode, new Sensor(label, weights)));
    }

    private Optional<Sensor> atDof(ModesTable.Column column, Optional<Dof> mapped, boolean listed) {
        String label = column.label();
        Dof dof = mapped.orElseGet(() -> new Dof(label));
        if (!free.contains(dof)) {
            if (mapped.isEmpty() && skipsUnmatched && !listed) {
                return leftOut("match no free DOF of the model", label);
            }
            throw new InputException(column.place() + ": sensor "
                    + notFree(mapped.map(Dof::label).orElse(label))
                    + ", and the job's \"sensors\" gives it no \"dofs\"");
        }
        Sensor sensor = new Sensor(label, Map.of(dof, 1.0));
        if (mapped.isEmpty()) {
            return Optional.of(sensor);
        }
        matches.put(label, Optional.of(new NodeMap.Match(dof.label(), OptionalDouble.empty())));
        return Optional.of(matched(label, sensor));
    }

    private Sensor matched(String testNode, Sensor sensor) {
        String other = readings.put(sensor.weights(), sensor.name());
        if (other != null) {
            throw test.find("nodes")
                    .orElse(test)
                    .error("the sensors " + Names.quote(other) + " and " + Names.quote(sensor.name())
                            + " land on the same DOF of the model: check the match, or leave one out of \"sensors\"");
        }
        sensorsAt.computeIfAbsent(testNode, unused -> new ArrayList<>()).add(sensor.name());
        return sensor;
    }

    private boolean isAlwaysZero(int column) {
        return data.table().modes().stream()
                .noneMatch(mode -> Math.abs(mode.shape().get(column)) > 0
                        || mode.imaginary().get(column) != 0);
    }

    /** A fixed DOF does not move, so it has no share in the reading. */
    private Map<Dof, Double> weights(String label, String modelNode) {
        int direction = NodeMap.directionOf(label) - 1;
        TestGeometry.Point point = data.geometry().nodes().get(NodeMap.nodeOf(label));
        if (point == null && !data.geometry().nodes().isEmpty()) {
            notice("sensors at nodes that the test's geometry lacks are taken along the global axes", label);
        }
        double[] global = new double[3];
        global[direction % 3] = 1;
        Vector axis = point == null ? Vector.of(global) : point.axes().get(direction % 3);
        Map<Dof, Double> weights = new LinkedHashMap<>();
        for (int k = 0; k < 3; k++) {
            Dof dof = Dof.of(modelNode, direction / 3 * 3 + k + 1);
            if (Math.abs(axis.get(k)) > ROUNDING && free.contains(dof)) {
                weights.put(dof, axis.get(k));
            }
        }
        return weights;
    }

    /** Returns the sensor that the job defines as a weighted sum of the model's DOFs. */
    Sensor combination(Node node) {
        node.allowKeys("name", "dofs");
        Map<Dof, Double> weights = new LinkedHashMap<>();
        node.get("dofs").entries().forEach((label, weight) -> {
            Dof dof = weight.located(() -> new Dof(label));
            if (!free.contains(dof)) {
                throw weight.error(notFree(label));
            }
            if (weights.put(dof, weight.number()) != null) {
                throw weight.error("DOF " + Names.quote(label) + " is listed twice");
            }
        });
        String name = node.get("name").text().strip();
        return node.located(() -> new Sensor(name, weights));
    }

    private String notFree(String label) {
        return Names.quote(label) + " is not a free DOF of the model (" + dofs.get(0) + " to "
                + dofs.get(dofs.size() - 1) + ")";
    }

    private Optional<Sensor> leftOut(String reason, String label) {
        notice("left out the sensors that " + reason, label);
        return Optional.empty();
    }

    private void notice(String sentence, String label) {
        notices.computeIfAbsent(sentence, unused -> new ArrayList<>()).add(label);
    }

    List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        notices.forEach((sentence, labels) -> warnings.add(data.file() + ": " + sentence + ": "
                + labels.stream().limit(MAX_LISTED).collect(Collectors.joining(", "))
                + (labels.size() > MAX_LISTED ? " and " + (labels.size() - MAX_LISTED) + " more" : "")));
        return List.copyOf(warnings);
    }

    List<NodeMatch> matches() {
        List<NodeMatch> found = new ArrayList<>();
        matches.forEach((testNode, match) -> match.ifPresent(each -> found.add(
                new NodeMatch(testNode, each.node(), each.distance(), sensorsAt.getOrDefault(testNode, List.of())))));
        return List.copyOf(found);
    }
}
