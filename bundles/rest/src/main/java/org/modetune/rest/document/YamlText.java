package org.modetune.rest.document;

import static org.modetune.text.draft.Scalars.scalar;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Writes a job as people do: a line for each parameter, and for each key of the model and of a test. */
final class YamlText {
    private static final Set<String> BLOCKS = Set.of("model", "test");

    private YamlText() {}

    static String of(ObjectNode job) {
        StringBuilder text = new StringBuilder();
        for (Map.Entry<String, JsonNode> section : job.properties()) {
            String key = section.getKey();
            JsonNode value = section.getValue();
            text.append(scalar(key)).append(':');
            if (BLOCKS.contains(key) && isFilledMapping(value)) {
                text.append("\n  ").append(pairs(value, "\n  "));
            } else if (value.isArray() && value.path(0).isObject()) {
                for (JsonNode item : value) {
                    text.append("\n  - ")
                            .append(
                                    key.equals("tests") && isFilledMapping(item)
                                            ? pairs(item, "\n    ")
                                            : inline(item));
                }
            } else {
                text.append(' ').append(inline(value));
            }
            text.append('\n');
        }
        return job.isEmpty() ? "{}\n" : text.toString();
    }

    private static boolean isFilledMapping(JsonNode value) {
        return value.isObject() && !value.isEmpty();
    }

    private static String pairs(JsonNode mapping, String separator) {
        return mapping.properties().stream()
                .map(entry -> scalar(entry.getKey()) + ": " + inline(entry.getValue()))
                .collect(Collectors.joining(separator));
    }

    private static String inline(JsonNode value) {
        if (value.isArray()) {
            List<String> items = new ArrayList<>();
            value.forEach(item -> items.add(inline(item)));
            return "[" + String.join(", ", items) + "]";
        }
        if (value.isObject()) {
            return "{" + pairs(value, ", ") + "}";
        }
        return value.isNull() ? "null" : scalar(value.asText());
    }
}
