package org.modetune.job.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.modetune.api.InputException;
import org.modetune.api.Vector;
import org.modetune.api.host.Dof;
import org.modetune.api.host.HostModel;
import org.modetune.api.host.ModelSnapshot;
import org.modetune.api.update.Sensor;
import org.modetune.formats.Names;
import org.modetune.formats.Node;
import org.modetune.formats.measured.Channel;
import org.modetune.formats.measured.Nodes;
import org.modetune.job.NodeMatch;

/** Turns a test's columns into sensors on the model, and keeps account of what it matched and what it left out. */
final class Placement {
    /** A direction cosine below this is the rounding of a file's six digits. */
    private static final double ROUNDING = 1e-6;

    /** An axis whose cosines with all free DOFs are below this points along fixed ones. */
    private static final double FIXED = 1e-3;

    private static final String LEFT_OUT = "left out the sensors that ";
    private static final int MAX_LISTED = 8;

    private final Node test;
    private final TestData data;
    private final NodeMap nodes;
    private final Motions motions;

    /** Bare matrices do not say whether a DOF that they lack was fixed or eliminated. */
    private final boolean bare;

    private final boolean skipsUnmatched;
    /** Whether the model's DOFs lie along the axes of the test's nodes, if the job says. Bare matrices do not. */
    private final Optional<Boolean> sharesAxes;

    private final Map<String, Optional<NodeMap.Match>> matches = new LinkedHashMap<>();
    private final Map<String, List<String>> sensorsAt = new HashMap<>();
    private final Map<Map<Dof, Double>, String> readings = new HashMap<>();
    private final Map<Map<Dof, Double>, Map<Dof, Double>> cosinesByWeights = new HashMap<>();
    private final Map<String, List<String>> notices = new LinkedHashMap<>();

    Placement(Node test, TestData data, NodeMap nodes, HostModel host, ModelSnapshot model) {
        this.test = test;
        this.data = data;
        this.nodes = nodes;
        this.motions = new Motions(host, model);
        this.bare = model.geometry().isEmpty();
        this.skipsUnmatched = test.find("unmatched")
                .map(node -> node.oneOf("refuse", "skip").equals("skip"))
                .orElse(nodes.isByTable());
        this.sharesAxes =
                test.find("modelAxes").map(node -> node.oneOf("global", "test").equals("test"));
        if (!bare && sharesAxes.orElse(false)) {
            throw test.get("modelAxes")
                    .error("this model's DOFs lie along the global axes; \"modelAxes\" is for exported matrices");
        }
    }

    /**
     * Returns a column's sensor, or nothing if it is left out.
     *
     * @param listed whether the job asks for this very sensor, which is then never left out
     */
    Optional<Sensor> place(int index, boolean listed) {
        Channel column = data.table().sensors().get(index);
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
                && data.geometry().points().isEmpty()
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
        Map<Dof, Double> cosines = cosines(label, match.get().node());
        Map<Dof, Double> weights = new LinkedHashMap<>();
        List<Dof> unknown = new ArrayList<>();
        for (Dof dof : List.copyOf(cosines.keySet())) {
            Optional<Map<Dof, Double>> motion = motionOf(dof, column);
            double cosine = cosines.getOrDefault(dof, 0.0);
            motion.ifPresent(shares -> Motions.add(weights, cosine, shares));
            if (motion.isEmpty() && Math.abs(cosine) >= FIXED) {
                unknown.add(dof);
            }
            if (motion.filter(shares -> !shares.isEmpty()).isEmpty()) {
                cosines.remove(dof);
            }
        }
        if (weights.values().stream().allMatch(weight -> Math.abs(weight) < FIXED)) {
            if (listed) {
                throw test.get("sensors")
                        .error("sensor " + Names.quote(label) + " points along no free DOF of the model");
            }
            return leftOut("point along no free DOF of the model", label);
        }
        if (bare && !unknown.isEmpty()) {
            notice(
                    "sensors have a share along a DOF that the matrices lack, which is taken as fixed; if a constraint"
                            + " or a reduction removed it, give their \"dofs\" under \"sensors\"",
                    label + " (" + unknown.get(0) + ")");
        }
        return distinct(new Sensor(label, weights), cosines, listed).map(sensor -> matched(testNode, sensor));
    }

    /** A constraint can make sensors that point along different DOFs read alike, and a test takes each reading once. */
    private Optional<Sensor> distinct(Sensor sensor, Map<Dof, Double> cosines, boolean listed) {
        if (cosinesByWeights
                .computeIfAbsent(sensor.weights(), unused -> cosines)
                .equals(cosines)) {
            return Optional.of(sensor);
        }
        if (listed) {
            throw test.get("sensors")
                    .error("a constraint makes sensor " + Names.quote(sensor.name())
                            + " read the same as an earlier one: leave one out");
        }
        return leftOut("repeat an earlier one through a constraint", sensor.name());
    }

    private Optional<Map<Dof, Double>> motionOf(Dof dof, Channel column) {
        try {
            return motions.of(dof);
        } catch (InputException e) {
            throw e.at(column.place() + ": sensor " + Names.quote(column.label()));
        }
    }

    private Optional<Sensor> atDof(Channel column, Optional<Dof> mapped, boolean listed) {
        String label = column.label();
        Dof dof = mapped.orElseGet(() -> new Dof(label));
        Map<Dof, Double> weights = motionOf(dof, column).orElse(Map.of());
        if (weights.isEmpty()) {
            if (mapped.isEmpty() && skipsUnmatched && !listed) {
                return leftOut("match no free DOF of the model", label);
            }
            throw new InputException(column.place() + ": sensor "
                    + motions.notFree(mapped.map(Dof::label).orElse(label))
                    + ", and the job's \"sensors\" gives it no \"dofs\"");
        }
        Optional<Sensor> sensor = distinct(new Sensor(label, weights), Map.of(dof, 1.0), listed);
        if (mapped.isEmpty()) {
            return sensor;
        }
        matches.put(label, Optional.of(new NodeMap.Match(dof.label(), OptionalDouble.empty())));
        return sensor.map(each -> matched(label, each));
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

    /** Returns the cosines of a sensor's axis with the directions of its node, free or not. */
    private Map<Dof, Double> cosines(String label, String modelNode) {
        int direction = NodeMap.directionOf(label) - 1;
        Nodes.Point point = data.geometry().points().get(NodeMap.nodeOf(label));
        if (point == null && !data.geometry().points().isEmpty()) {
            notice(
                    "sensors at nodes that the test's geometry lacks are taken along the global axes, so check their directions",
                    label);
        }
        double[] global = new double[3];
        global[direction % 3] = 1;
        Vector axis = point == null || sharesAxes.orElse(false)
                ? Vector.of(global)
                : point.axes().get(direction % 3);
        if (bare && sharesAxes.isEmpty() && axis.get(direction % 3) < 1 - ROUNDING) {
            notice(
                    "sensors with axes of their own are turned to the global ones, but exported matrices are in each"
                            + " node's axes: say \"modelAxes: global\" or, if the model's nodes are turned as the test's are,"
                            + " \"modelAxes: test\"",
                    label);
        }
        Map<Dof, Double> weights = new LinkedHashMap<>();
        for (int k = 0; k < 3; k++) {
            Dof dof = Dof.of(modelNode, direction / 3 * 3 + k + 1);
            if (Math.abs(axis.get(k)) > ROUNDING) {
                weights.put(dof, axis.get(k));
            }
        }
        return weights;
    }

    Sensor combination(Node node) {
        return motions.combination(node);
    }

    private Optional<Sensor> leftOut(String reason, String label) {
        notice(LEFT_OUT + reason, label);
        return Optional.empty();
    }

    private void notice(String sentence, String label) {
        notices.computeIfAbsent(sentence, unused -> new ArrayList<>()).add(label);
    }

    List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        notices.forEach((sentence, labels) -> warnings.add(data.file() + ": " + sentence + ": "
                + labels.stream().limit(MAX_LISTED).collect(Collectors.joining(", "))
                + (labels.size() > MAX_LISTED ? " and " + (labels.size() - MAX_LISTED) + " more" : "")
                + (sentence.startsWith(LEFT_OUT)
                        ? ". They do not count in the fit: if they should, check their labels and directions"
                        : "")));
        return List.copyOf(warnings);
    }

    List<NodeMatch> matches() {
        List<NodeMatch> found = new ArrayList<>();
        matches.forEach((testNode, match) -> match.ifPresent(each -> found.add(
                new NodeMatch(testNode, each.node(), each.distance(), sensorsAt.getOrDefault(testNode, List.of())))));
        return List.copyOf(found);
    }
}
