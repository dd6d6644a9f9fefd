package org.modetune.job.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.modetune.api.Bounds;
import org.modetune.formats.Node;

/** Turns nodes into the API's values. */
final class Values {
    private Values() {}

    static Bounds bounds(Node node) {
        return interval(node, "bounds");
    }

    static Bounds interval(Node node, String name) {
        List<Node> ends = node.list();
        if (ends.size() != 2) {
            throw node.error(name + " are two numbers, [lower, upper], but there are " + ends.size());
        }
        double lower = ends.get(0).numberOrInfinity();
        double upper = ends.get(1).numberOrInfinity();
        return node.located(() -> new Bounds(lower, upper));
    }

    /** Returns a list's items, or a lone value as the only one. */
    static List<Node> items(Node node) {
        return node.isList() ? node.list() : List.of(node);
    }

    static <E extends Enum<E>> E choice(Node node, Class<E> type) {
        List<String> names = Arrays.stream(type.getEnumConstants())
                .map(value -> value.name().toLowerCase(Locale.ROOT))
                .toList();
        return type.getEnumConstants()[names.indexOf(node.oneOf(names.toArray(String[]::new)))];
    }
}
