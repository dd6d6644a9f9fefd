package org.modetune.job.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.modetune.api.update.MeasuredMode;
import org.modetune.formats.Names;
import org.modetune.formats.Node;

/** Reads a test's {@code pairs} and {@code forbid}: which of the model's modes a measured one is, or is not. */
final class KnownPairs {
    private KnownPairs() {}

    /**
     * Returns the modes with what the test says of their partners.
     *
     * @param names every mode of the table, in use or not
     */
    static List<MeasuredMode> apply(Node test, List<String> names, List<MeasuredMode> modes) {
        Map<String, Node> pairs = byMode(test, "pairs", names);
        Map<String, Node> forbidden = byMode(test, "forbid", names);
        Map<Integer, String> taken = new HashMap<>();
        List<MeasuredMode> known = new ArrayList<>();
        for (MeasuredMode mode : modes) {
            Node pair = pairs.get(mode.name());
            MeasuredMode paired = pair == null ? mode : paired(mode, pair, taken);
            Node others = forbidden.get(mode.name());
            known.add(others == null ? paired : keptFrom(paired, others));
        }
        return known;
    }

    private static Map<String, Node> byMode(Node test, String key, List<String> names) {
        return test.find(key)
                .map(node -> node.allowKeys(names.toArray(String[]::new)).entries())
                .orElse(Map.of());
    }

    private static MeasuredMode paired(MeasuredMode mode, Node node, Map<Integer, String> taken) {
        int number = node.integer();
        String other = taken.put(number, mode.name());
        if (other != null) {
            throw node.error("the modes " + Names.quote(other) + " and " + Names.quote(mode.name())
                    + " are both paired with the model's mode " + number);
        }
        return node.located(() -> mode.withModelMode(number));
    }

    private static MeasuredMode keptFrom(MeasuredMode mode, Node node) {
        Set<Integer> numbers = Values.items(node).stream().map(Node::integer).collect(Collectors.toSet());
        return node.located(() -> mode.withForbiddenModes(numbers));
    }
}
