package org.modetune.formats.yaml;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.modetune.api.InputException;
import org.yaml.snakeyaml.events.AliasEvent;
import org.yaml.snakeyaml.events.CollectionStartEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.NodeEvent;
import org.yaml.snakeyaml.parser.Parser;

/** Counts a file's values and levels without keeping them, so that a refusal takes no memory. */
final class Census {
    private static final int MAX_DEPTH = 32;

    /** An alias counts as all the values that it repeats. */
    private static final int MAX_VALUES = 10_000_000;

    private final Path file;
    private final Map<String, Long> anchoredValues = new HashMap<>();
    private long values;

    Census(Path file) {
        this.file = file;
    }

    /** Parses to the end, and throws an {@link InputException} at the value that passes a limit. */
    void take(Parser parser) {
        for (Event event = parser.getEvent(); !event.is(Event.ID.StreamEnd); event = parser.getEvent()) {
            if (event instanceof NodeEvent root) {
                count(root, parser, 0);
            }
        }
    }

    private void count(NodeEvent event, Parser parser, int depth) {
        if (depth > MAX_DEPTH) {
            throw error(event, "values are nested deeper than the limit of " + MAX_DEPTH);
        }
        long before = values;
        boolean alias = event instanceof AliasEvent;
        values += alias ? anchoredValues.getOrDefault(event.getAnchor(), 1L) : 1;
        if (values > MAX_VALUES) {
            throw error(
                    event, "with its aliases written out, the document is over the limit of " + MAX_VALUES + " values");
        }
        if (event instanceof CollectionStartEvent) {
            while (parser.getEvent() instanceof NodeEvent member) {
                count(member, parser, depth + 1);
            }
        }
        if (!alias && event.getAnchor() != null) {
            anchoredValues.put(event.getAnchor(), values - before);
        }
    }

    private InputException error(Event event, String message) {
        return new InputException(file + ", line " + (event.getStartMark().getLine() + 1) + ": " + message);
    }
}
