package org.modetune.formats;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.modetune.api.InputException;
import org.modetune.formats.yaml.YamlFile;
import org.yaml.snakeyaml.events.AliasEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.NodeEvent;
import org.yaml.snakeyaml.events.ScalarEvent;
import org.yaml.snakeyaml.parser.Parser;

/** Reads YAML and JSON into {@link Node}s. Tags are ignored: a document can never name a class. */
public final class Documents {
    private static final Set<String> EMPTY = Set.of("", "~", "null", "Null", "NULL");

    private final Path file;
    private final Parser parser;
    private final Map<String, Node> anchors = new HashMap<>();

    private Documents(Path file, Parser parser) {
        this.file = file;
        this.parser = parser;
    }

    /** Returns the root of the file's one document. */
    public static Node read(Path file) {
        return new Documents(file, YamlFile.open(file)).root();
    }

    private Node root() {
        parser.getEvent();
        if (parser.getEvent().is(Event.ID.StreamEnd)) {
            throw new InputException(file + ": the file is empty");
        }
        Node root = value("", nextLine());
        parser.getEvent();
        while (parser.getEvent().is(Event.ID.DocumentStart)) {
            Node further = value("", nextLine());
            if (further.isScalar() || further.isList() || further.isMapping()) {
                throw further.error("a second document starts here: keep one to a file");
            }
            parser.getEvent();
        }
        return root;
    }

    private Node value(String key, int line) {
        NodeEvent event = (NodeEvent) parser.getEvent();
        if (event instanceof AliasEvent) {
            Node anchored = anchors.get(event.getAnchor());
            if (anchored == null) {
                throw error(line, "no anchor " + Names.quote(event.getAnchor()) + " is defined before this alias");
            }
            return anchored.movedTo(line, key);
        }
        Node node;
        if (event instanceof ScalarEvent scalar) {
            boolean empty = scalar.isPlain() && EMPTY.contains(scalar.getValue());
            node = new Node(file, line, key, empty ? null : scalar.getValue(), null, null);
        } else if (event.is(Event.ID.SequenceStart)) {
            node = new Node(file, line, key, null, items(), null);
        } else {
            node = new Node(file, line, key, null, null, entries());
        }
        if (event.getAnchor() != null) {
            anchors.put(event.getAnchor(), node);
        }
        return node;
    }

    private List<Node> items() {
        List<Node> items = new ArrayList<>();
        while (!parser.checkEvent(Event.ID.SequenceEnd)) {
            items.add(value("", nextLine()));
        }
        parser.getEvent();
        return List.copyOf(items);
    }

    private Map<String, Node> entries() {
        Map<String, Node> entries = new LinkedHashMap<>();
        while (!parser.checkEvent(Event.ID.MappingEnd)) {
            int line = nextLine();
            String key = value("", line).text();
            if (entries.put(key, value(key, line)) != null) {
                throw error(line, "the key " + Names.quote(key) + " is given twice");
            }
        }
        parser.getEvent();
        Node merged = entries.remove("<<");
        if (merged != null) {
            for (Node defaults : merged.isList() ? merged.list() : List.of(merged)) {
                defaults.entries().forEach(entries::putIfAbsent);
            }
        }
        return Collections.unmodifiableMap(entries);
    }

    private int nextLine() {
        return parser.peekEvent().getStartMark().getLine() + 1;
    }

    private InputException error(int line, String message) {
        return new InputException(file + ", line " + line + ": " + message);
    }
}
