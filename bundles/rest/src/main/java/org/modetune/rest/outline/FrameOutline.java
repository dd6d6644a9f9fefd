package org.modetune.rest.outline;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.modetune.formats.Documents;
import org.modetune.rest.contract.ElementGroupDto;
import org.modetune.rest.document.JobDocument;

/** The groups of a frame model, and the properties that their elements have. The host has the last word on a choice. */
public final class FrameOutline {
    private static final Map<String, List<String>> SIZES = Map.of(
            "rectangle", List.of("width", "depth"),
            "circle", List.of("diameter"),
            "tube", List.of("meanDiameter", "thickness"));

    private final ObjectNode frame;
    private final Map<String, Set<String>> properties = new LinkedHashMap<>();

    private FrameOutline(ObjectNode frame) {
        this.frame = frame;
        frame.path("beams").forEach(this::beam);
        frame.path("bars").forEach(this::member);
        frame.path("springs").forEach(spring -> offer(spring, List.of("stiffness")));
        frame.path("masses")
                .forEach(mass -> offer(
                        mass, Stream.of("mass", "inertia").filter(mass::has).toList()));
    }

    /** Returns the outline of the frame model that a job names. The job must have been read, which checks that name. */
    public static Optional<FrameOutline> of(JobDocument job, Path jobFile) {
        return Optional.of(job.model().path("frame"))
                .filter(JsonNode::isTextual)
                .map(name -> Documents.read(jobFile.resolveSibling(name.asText().replace('\\', '/'))))
                .map(model -> new FrameOutline(JobDocument.mapping(model)));
    }

    private JsonNode sectionOf(JsonNode member) {
        return frame.path("sections").path(member.path("section").asText());
    }

    private void member(JsonNode member) {
        offer(member, List.of("E", "density", "area"));
        offer(
                member,
                SIZES.getOrDefault(sectionOf(member).path("shape").asText().toLowerCase(Locale.ROOT), List.of()));
    }

    private void beam(JsonNode beam) {
        member(beam);
        JsonNode section = sectionOf(beam);
        boolean isPlane = frame.has("plane");
        boolean shears = beam.path("shear").asBoolean(frame.path("shear").asBoolean());
        List<String> bending = frame.path("plane").asText().equalsIgnoreCase("xy") ? List.of("Iz") : List.of("Iy");
        offer(beam, Stream.of("Iy", "Iz", "J", "Ay", "Az").filter(section::has).toList());
        if (section.has("shape")) {
            offer(beam, isPlane ? bending : List.of("Iy", "Iz", "J"));
        }
        if (shears || (!isPlane && (section.has("J") || section.has("shape")))) {
            offer(beam, List.of("G"));
        }
        for (JsonNode end : beam.path("ends")) {
            if (end.isObject()) {
                offer(end.has("group") ? end : beam, List.of("stiffness"));
            }
        }
    }

    private void offer(JsonNode element, List<String> names) {
        if (element.path("group").isTextual()) {
            properties
                    .computeIfAbsent(element.path("group").asText(), first -> new LinkedHashSet<>())
                    .addAll(names);
        }
    }

    public List<ElementGroupDto> groups() {
        return properties.entrySet().stream()
                .map(group -> new ElementGroupDto(group.getKey(), List.copyOf(group.getValue())))
                .toList();
    }

    /** Returns the model's own definitions of parameters, by name. */
    public JsonNode parameters() {
        return frame.path("parameters").isObject() ? frame.path("parameters") : frame.objectNode();
    }
}
