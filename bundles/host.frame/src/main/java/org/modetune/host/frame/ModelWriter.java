package org.modetune.host.frame;

import java.io.IOException;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.modetune.formats.Node;

/** Writes a model document again with new parameter values, one node or element a line. */
final class ModelWriter {
    private static final Pattern PLAIN = Pattern.compile("(?!(?i:null)$)-?\\w[\\w.+-]*");

    private ModelWriter() {}

    static void write(Node model, Map<String, Double> values, Writer out) throws IOException {
        for (Map.Entry<String, Node> section : model.entries().entrySet()) {
            Node content = section.getValue();
            out.write(section.getKey() + ":");
            if (content.isMapping() && !content.entries().isEmpty()) {
                for (Map.Entry<String, Node> entry : content.entries().entrySet()) {
                    String text = section.getKey().equals("parameters")
                            ? withValue(entry.getValue(), Objects.requireNonNull(values.get(entry.getKey())))
                            : inline(entry.getValue());
                    out.write("\n  " + scalar(entry.getKey()) + ": " + text);
                }
            } else if (content.isList() && content.list().stream().anyMatch(Node::isMapping)) {
                for (Node element : content.list()) {
                    out.write("\n  - " + inline(element));
                }
            } else {
                out.write(" " + inline(content));
            }
            out.write("\n");
        }
    }

    private static String withValue(Node parameter, double value) {
        Map<String, Node> kept = new LinkedHashMap<>(parameter.entries());
        kept.remove("value");
        return "{" + pairs(kept) + ", value: " + value + "}";
    }

    private static String inline(Node node) {
        if (node.isList()) {
            return node.list().stream().map(ModelWriter::inline).collect(Collectors.joining(", ", "[", "]"));
        }
        if (node.isMapping()) {
            return "{" + pairs(node.entries()) + "}";
        }
        return node.isScalar() ? scalar(node.text()) : "null";
    }

    private static String pairs(Map<String, Node> entries) {
        return entries.entrySet().stream()
                .map(entry -> scalar(entry.getKey()) + ": " + inline(entry.getValue()))
                .collect(Collectors.joining(", "));
    }

    private static String scalar(String text) {
        if (PLAIN.matcher(text).matches()) {
            return text;
        }
        return text.chars()
                .mapToObj(c -> c < ' ' || c > '~' || c == '"' || c == '\\'
                        ? String.format("\\u%04x", c)
                        : Character.toString(c))
                .collect(Collectors.joining("", "\"", "\""));
    }
}
