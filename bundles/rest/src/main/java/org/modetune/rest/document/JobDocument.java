package org.modetune.rest.document;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.modetune.formats.Node;

/** The keys and values of a job file, without its comments. As in the reader, a scalar is text. Immutable. */
public final class JobDocument {
    /** The keys of a parameter that say where to search. The others, but for its name, say what it is. */
    public static final List<String> RANGE_KEYS = List.of("bounds", "limits", "prior");

    private static final List<String> TEST_KEYS = List.of("test", "tests");
    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

    private final ObjectNode root;

    private JobDocument(ObjectNode root) {
        this.root = root;
    }

    public static JobDocument of(Node file) {
        return new JobDocument(mapping(file));
    }

    public static JobDocument of(ObjectNode tree) {
        return new JobDocument(tree.deepCopy());
    }

    /** Returns any mapping of a YAML file as a tree. */
    public static ObjectNode mapping(Node node) {
        ObjectNode entries = NODES.objectNode();
        node.entries().forEach((key, value) -> entries.set(key, tree(value)));
        return entries;
    }

    private static JsonNode tree(Node node) {
        if (node.isList()) {
            return NODES.arrayNode()
                    .addAll(node.list().stream().map(JobDocument::tree).toList());
        }
        if (node.isMapping()) {
            return mapping(node);
        }
        return node.isScalar() ? NODES.textNode(node.text()) : NODES.nullNode();
    }

    /** Returns a copy that the caller may change. */
    public ObjectNode tree() {
        return root.deepCopy();
    }

    public String text() {
        return YamlText.of(root);
    }

    public JsonNode model() {
        return root.path("model").deepCopy();
    }

    public List<ObjectNode> tests() {
        return testsOf(tree());
    }

    public List<ObjectNode> parameters() {
        return mappings(tree().path("parameters"));
    }

    /** Returns a tree's own tests, so that changing one changes the tree. */
    public static List<ObjectNode> testsOf(ObjectNode tree) {
        return tree.path("test") instanceof ObjectNode only ? List.of(only) : mappings(tree.path("tests"));
    }

    private static List<ObjectNode> mappings(JsonNode list) {
        return StreamSupport.stream(list.spliterator(), false)
                .filter(item -> list.isArray() && item.isObject())
                .map(ObjectNode.class::cast)
                .toList();
    }

    /** Returns, for each parameter that the job itself defines, the keys that do so. */
    public Map<String, ObjectNode> definitions() {
        Map<String, ObjectNode> definitions = new LinkedHashMap<>();
        for (ObjectNode parameter : parameters()) {
            String name = parameter.path("name").asText();
            parameter.remove(RANGE_KEYS).remove("name");
            if (!parameter.isEmpty()) {
                definitions.put(name, parameter);
            }
        }
        return definitions;
    }

    public JobDocument withoutTests() {
        return new JobDocument(tree().remove(TEST_KEYS));
    }

    public JobDocument withTestsOf(JobDocument other) {
        ObjectNode tree = withoutTests().root;
        tree.setAll(other.tree().retain(TEST_KEYS));
        return new JobDocument(tree);
    }

    /** Returns this job with the bounds and priors of another. */
    public JobDocument withBoundsOf(JobDocument other) {
        ObjectNode tree = tree();
        Map<JsonNode, ObjectNode> given = new HashMap<>();
        other.parameters().forEach(parameter -> given.put(parameter.path("name"), parameter));
        for (ObjectNode parameter : mappings(tree.path("parameters"))) {
            Optional.ofNullable(given.get(parameter.path("name")))
                    .ifPresent(theirs -> parameter.setAll(theirs.retain("bounds", "prior")));
        }
        return new JobDocument(tree);
    }

    /** Returns the same job for a model that is open, which has no {@code model} and defines no parameter. */
    public JobDocument forOpenModel() {
        ObjectNode tree = tree();
        tree.remove("model");
        List<String> kept =
                Stream.concat(Stream.of("name"), RANGE_KEYS.stream()).toList();
        mappings(tree.path("parameters")).forEach(parameter -> parameter.retain(kept));
        return new JobDocument(tree);
    }

    /** Returns a job that runs alone: with another's model, and its definitions of the parameters in use here. */
    public JobDocument withModelOf(JobDocument owner) {
        ObjectNode tree = NODES.objectNode();
        tree.set("model", owner.model());
        tree.setAll(tree().<ObjectNode>without("model"));
        Map<String, ObjectNode> unlisted = owner.definitions();
        for (ObjectNode parameter : mappings(tree.path("parameters"))) {
            Optional.ofNullable(unlisted.remove(parameter.path("name").asText()))
                    .ifPresent(parameter::setAll);
        }
        unlisted.forEach((name, definition) -> {
            if (tests().stream().anyMatch(test -> test.path("fixed").has(name))) {
                ArrayNode parameters = tree.withArrayProperty("parameters");
                parameters.addObject().put("name", name).setAll(definition);
            }
        });
        return new JobDocument(tree);
    }
}
