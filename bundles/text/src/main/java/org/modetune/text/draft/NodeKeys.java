package org.modetune.text.draft;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.modetune.api.host.Geometry.Position;
import org.modetune.formats.measured.Nodes;
import org.modetune.job.outline.PositionCheck;
import org.modetune.job.outline.PositionSearch;
import org.modetune.job.outline.TestOutline.PositionFit;

/** The lines of a drafted test that match its nodes to the model's. */
final class NodeKeys {
    private static final List<String> UNDECIDED = List.of(
            "# The test's positions do not lie on the model's nodes. Check its axes and origin, or give a table:",
            "# nodes: {TEST_NODE: MODEL_NODE}");

    private NodeKeys() {}

    /** Returns none if the test has no positions, or if the labels already match the right nodes. */
    static List<String> of(Nodes test, Map<String, Position> model) {
        Set<String> labels = test.points().keySet();
        Map<String, String> alike = labels.stream().collect(Collectors.toMap(label -> label, label -> label));
        if (model.keySet().containsAll(labels)
                && new PositionCheck(test, model, alike).straysAmong(labels).isEmpty()) {
            return List.of();
        }
        return PositionSearch.of(test, model)
                .flatMap(PositionSearch::bestFit)
                .filter(fit -> 2 * fit.matched() > labels.size())
                .map(fit -> byPosition(fit, labels.size()))
                .orElse(UNDECIDED);
    }

    private static List<String> byPosition(PositionFit fit, int count) {
        List<String> lines = new ArrayList<>();
        lines.add("nodes: position  # each node of the test is matched to the model's nearest");
        lines.add("tolerance: "
                + BigDecimal.valueOf(fit.tolerance()).stripTrailingZeros().toPlainString()
                + "  # in the model's unit of length; " + fit.matched() + " of the " + count + " nodes are so near");
        fit.lengthUnit()
                .ifPresent(unit -> lines.add("lengthUnit: " + unit + "  # the model's, judged by the positions"));
        if (fit.matched() < count) {
            lines.add("# unmatched: skip  # leaves out the sensors at the other nodes");
        }
        return lines;
    }
}
