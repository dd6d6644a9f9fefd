package org.modetune.formats;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.modetune.api.InputException;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.events.AliasEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.NodeEvent;
import org.yaml.snakeyaml.events.ScalarEvent;
import org.yaml.snakeyaml.parser.Parser;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.StreamReader;

/** Reads YAML and JSON into {@link Node}s. Tags are ignored: a document can never name a class. */
public final class Documents {
    private static final int MAX_MEBIBYTES = 64;
    private static final int MAX_DEPTH = 32;
    /** An alias counts as all the values that it repeats. */
    private static final int MAX_VALUES = 10_000_000;

    private static final Set<String> EMPTY = Set.of("", "~", "null", "Null", "NULL");

    private final Path file;
    private final Parser parser;
    private final Map<String, Anchored> anchors = new HashMap<>();
    private long valueCount;

    private record Anchored(Node node, long valueCount) {}

    private Documents(Path file, String text) {
        LoaderOptions options = new LoaderOptions();
        options.setCodePointLimit(Integer.MAX_VALUE);
        this.file = file;
        this.parser = new ParserImpl(new StreamReader(text), options);
    }

    /** Returns the root of the file's one document. */
    public static Node read(Path file) {
        String text = TextFiles.read(file, MAX_MEBIBYTES).replace('\u00A0', ' ');
        boolean json = text.stripLeading().startsWith("{");
        try {
            return new Documents(file, json ? jsonAsYaml(text) : withoutTrailingTabs(text)).root();
        } catch (MarkedYAMLException e) {
            throw new InputException(file + ", line " + (e.getProblemMark().getLine() + 1) + ": " + explain(e), e);
        } catch (YAMLException e) {
            throw new InputException(file + ": not valid YAML or JSON: " + e.getMessage(), e);
        }
    }

    /** JSON may have tabs between its tokens, and escaped slashes. YAML 1.1 allows neither. */
    private static String jsonAsYaml(String text) {
        return text.replace('\t', ' ').replaceAll("(\\\\\\\\)|\\\\(/)", "$1$2");
    }

    private static String withoutTrailingTabs(String text) {
        return text.indexOf('\t') < 0
                ? text
                : text.lines().map(String::stripTrailing).collect(Collectors.joining("\n"));
    }

    private static String explain(MarkedYAMLException e) {
        String problem = String.valueOf(e.getProblem()).replaceAll("\\p{Cc}", " ");
        if (problem.contains("(TAB)")) {
            return "YAML does not allow a tab here: use spaces";
        }
        String context = e.getContextMark() == null
                ? ""
                : " (" + e.getContext() + " from line " + (e.getContextMark().getLine() + 1) + ")";
        return "not valid YAML or JSON: " + problem + context;
    }

    private Node root() {
        parser.getEvent();
        if (parser.getEvent().is(Event.ID.StreamEnd)) {
            throw new InputException(file + ": the file is empty");
        }
        Node root = value("", nextLine(), 0);
        parser.getEvent();
        while (parser.getEvent().is(Event.ID.DocumentStart)) {
            Node further = value("", nextLine(), 0);
            if (further.isScalar() || further.isList() || further.isMapping()) {
                throw further.error("a second document starts here: keep one to a file");
            }
            parser.getEvent();
        }
        return root;
    }

    private Node value(String key, int line, int depth) {
        if (depth > MAX_DEPTH) {
            throw error(line, "values are nested deeper than the limit of " + MAX_DEPTH);
        }
        NodeEvent event = (NodeEvent) parser.getEvent();
        if (event instanceof AliasEvent) {
            Anchored anchored = anchors.get(event.getAnchor());
            if (anchored == null) {
                throw error(line, "no anchor " + Names.quote(event.getAnchor()) + " is defined before this alias");
            }
            count(anchored.valueCount(), line);
            return anchored.node().movedTo(line, key);
        }
        long countBefore = valueCount;
        count(1, line);
        Node node;
        if (event instanceof ScalarEvent scalar) {
            boolean empty = scalar.isPlain() && EMPTY.contains(scalar.getValue());
            node = new Node(file, line, key, empty ? null : scalar.getValue(), null, null);
        } else if (event.is(Event.ID.SequenceStart)) {
            node = new Node(file, line, key, null, items(depth + 1), null);
        } else {
            node = new Node(file, line, key, null, null, entries(depth + 1));
        }
        if (event.getAnchor() != null) {
            anchors.put(event.getAnchor(), new Anchored(node, valueCount - countBefore));
        }
        return node;
    }

    private List<Node> items(int depth) {
        List<Node> items = new ArrayList<>();
        while (!parser.checkEvent(Event.ID.SequenceEnd)) {
            items.add(value("", nextLine(), depth));
        }
        parser.getEvent();
        return List.copyOf(items);
    }

    private Map<String, Node> entries(int depth) {
        Map<String, Node> entries = new LinkedHashMap<>();
        while (!parser.checkEvent(Event.ID.MappingEnd)) {
            int line = nextLine();
            String key = value("", line, depth).text();
            if (entries.put(key, value(key, line, depth)) != null) {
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

    private void count(long values, int line) {
        valueCount += values;
        if (valueCount > MAX_VALUES) {
            throw error(
                    line, "with its aliases written out, the document is over the limit of " + MAX_VALUES + " values");
        }
    }

    private int nextLine() {
        return parser.peekEvent().getStartMark().getLine() + 1;
    }

    private InputException error(int line, String message) {
        return new InputException(file + ", line " + line + ": " + message);
    }
}
