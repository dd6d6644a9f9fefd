package org.modetune.job.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.modetune.api.host.Geometry;
import org.modetune.formats.Names;
import org.modetune.formats.measured.Nodes;
import org.modetune.job.NodeMatch;
import org.modetune.job.outline.PositionCheck;
import org.modetune.job.outline.PositionSearch;

/** Warns where labels or a table match nodes that lie at different places. */
final class StrayNodes {
    private StrayNodes() {}

    static Optional<String> warning(TestData data, Geometry model, NodeMap nodes, List<NodeMatch> matches) {
        Nodes test = data.geometry();
        Map<String, String> matched = new LinkedHashMap<>();
        for (NodeMatch match : matches) {
            if (!match.sensors().isEmpty()) {
                matched.put(NodeMap.nodeOf(match.testNode()), NodeMap.nodeOf(match.modelNode()));
            }
        }
        Set<String> inUse = Set.copyOf(matched.keySet());
        test.points()
                .keySet()
                .forEach(node -> nodes.match(node).ifPresent(match -> matched.putIfAbsent(node, match.node())));
        List<PositionCheck.Stray> strays = new PositionCheck(test, model.nodes(), matched).straysAmong(inUse);
        return strays.stream()
                .findFirst()
                .map(worst -> data.file() + ": the nodes are matched by " + (nodes.isByTable() ? "a table" : "label")
                        + ", but their positions disagree for " + strays.size() + " of " + inUse.size()
                        + ": test node " + Names.quote(worst.testNode()) + " is " + NodeMap.rounded(worst.distance())
                        + " from the model's node " + Names.quote(worst.modelNode())
                        + ". If these are different points, the result is wrong. " + advice(test, model));
    }

    private static String advice(Nodes test, Geometry model) {
        return PositionSearch.of(test, model.nodes())
                .flatMap(PositionSearch::bestFit)
                .map(fit -> "To match the nearest nodes, say \"nodes: position\" and \"tolerance: "
                        + NodeMap.rounded(fit.tolerance()) + "\""
                        + fit.lengthUnit()
                                .filter(unit -> !unit.equals("m"))
                                .map(unit -> " and \"lengthUnit: " + unit + "\"")
                                .orElse(""))
                .orElse("Check that the test has the model's axes, and give the right pairs under \"nodes\","
                        + " or say \"nodes: position\" with a \"tolerance\"");
    }
}
