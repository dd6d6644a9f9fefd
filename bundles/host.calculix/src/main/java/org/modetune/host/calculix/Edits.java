package org.modetune.host.calculix;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The least changes that give a deck other parameter values.
 *
 * <p>A number is changed in place if only one region uses it. Otherwise the material is copied, and a section that
 * spans regions is split over new element sets.
 */
final class Edits {
    private static final int NUMBERS_PER_LINE = 8;
    private static final int MAX_STEM_LENGTH = 60;

    private final Model model;
    private final Map<Line, String> replaced = new HashMap<>();
    private final Map<Line, List<String>> inserted = new HashMap<>();
    private final Set<String> names = new HashSet<>();
    private final Map<String, Set<Double>> factorsOfMaterial = new HashMap<>();
    private final Map<Scaled, String> scaledMaterials = new HashMap<>();

    private record Scaled(String material, double factor) {}

    /** Plans the changes for absolute values, by parameter name. */
    Edits(Model model, List<Region> regions, Map<String, Double> values) {
        this.model = model;
        names.addAll(model.sets().names());
        names.addAll(model.materials().keySet());
        List<Map<Double, BitSet>> parts = new ArrayList<>();
        for (Section section : model.sections()) {
            Map<Double, BitSet> byFactor = partition(section, regions, values);
            parts.add(byFactor);
            for (String material : section.materials().values()) {
                factorsOfMaterial
                        .computeIfAbsent(material, unused -> new HashSet<>())
                        .addAll(byFactor.keySet());
            }
        }
        for (int i = 0; i < parts.size(); i++) {
            rewrite(model.sections().get(i), parts.get(i));
        }
    }

    /** Returns the lines that stand in the place of one. */
    List<String> of(Line line) {
        List<String> texts = new ArrayList<>(inserted.getOrDefault(line, List.of()));
        texts.add(replaced.getOrDefault(line, line.text()));
        return texts;
    }

    private static Map<Double, BitSet> partition(Section section, List<Region> regions, Map<String, Double> values) {
        Map<Double, BitSet> byFactor = new LinkedHashMap<>();
        BitSet rest = (BitSet) section.elements().clone();
        for (Region region : regions) {
            double factor = values.getOrDefault(region.name(), region.nominal()) / region.nominal();
            if (factor != 1 && rest.intersects(region.elements())) {
                BitSet part = (BitSet) rest.clone();
                part.and(region.elements());
                rest.andNot(part);
                byFactor.computeIfAbsent(factor, unused -> new BitSet()).or(part);
            }
        }
        if (!rest.isEmpty()) {
            byFactor.put(1.0, rest);
        }
        return byFactor;
    }

    /** The card itself serves the last part, and a copy in front of it each of the others. */
    private void rewrite(Section section, Map<Double, BitSet> parts) {
        Card card = section.card();
        int left = parts.size();
        for (Map.Entry<Double, BitSet> part : parts.entrySet()) {
            Map<Line, String> texts = part.getKey() == 1 ? new HashMap<>() : scale(section, part.getKey());
            if (parts.size() > 1) {
                String set = defineSet(card, part.getValue());
                String head = texts.getOrDefault(card.head(), card.head().text());
                texts.put(card.head(), card.with(head, "ELSET", set));
            }
            if (--left == 0) {
                replaced.putAll(texts);
            } else {
                copy(card, texts, card.head());
            }
        }
    }

    private Map<Line, String> scale(Section section, double factor) {
        Card card = section.card();
        if (section.isSpring()) {
            return Stiffnesses.ofSpring(card).scaled(factor);
        }
        Map<Line, String> texts = new HashMap<>();
        section.materials().forEach((line, name) -> {
            String scaled = scaledMaterials.computeIfAbsent(
                    new Scaled(name, factor), unused -> scaleMaterial(name, line, factor));
            if (!scaled.equals(name)) {
                texts.put(
                        line,
                        line.isKeyword()
                                ? card.with(line.text(), "MATERIAL", scaled)
                                : Line.withField(line.text(), Section.LAYER_MATERIAL, scaled));
            }
        });
        return texts;
    }

    /** Returns the name of a material that has the scaled moduli. */
    private String scaleMaterial(String name, Line namedAt, double factor) {
        Material material = model.material(name, namedAt);
        Map<Line, String> texts = material.moduli().scaled(factor);
        if (Set.of(factor).equals(factorsOfMaterial.get(name))) {
            replaced.putAll(texts);
            return name;
        }
        Line head = material.card().head();
        String copy = freshName(name);
        before(head).add(material.card().with(head.text(), "NAME", copy));
        material.properties().forEach(property -> copy(property, texts, head));
        return copy;
    }

    private String defineSet(Card section, BitSet elements) {
        String name = freshName(section.get("ELSET"));
        List<String> numbers = elements.stream()
                .mapToObj(place ->
                        Integer.toString(model.mesh().elements().get(place).number()))
                .toList();
        List<String> lines = before(section.head());
        lines.add("*ELSET, ELSET=" + name);
        for (int i = 0; i < numbers.size(); i += NUMBERS_PER_LINE) {
            lines.add(String.join(", ", numbers.subList(i, Math.min(numbers.size(), i + NUMBERS_PER_LINE))));
        }
        return name;
    }

    private void copy(Card card, Map<Line, String> texts, Line target) {
        List<String> lines = before(target);
        if (card.keyword().equals("SPRING")
                && !card.data().isEmpty()
                && card.data().get(0).text().contains(".")) {
            // The manual asks for an empty line where a SPRINGA has no DOFs.
            lines.add(texts.getOrDefault(card.head(), card.head().text()));
            lines.add("");
            card.data().forEach(line -> lines.add(texts.getOrDefault(line, line.text())));
        } else {
            card.lines().forEach(line -> lines.add(texts.getOrDefault(line, line.text())));
        }
    }

    private List<String> before(Line line) {
        return inserted.computeIfAbsent(line, unused -> new ArrayList<>());
    }

    private String freshName(String original) {
        String stem = original.substring(0, Math.min(original.length(), MAX_STEM_LENGTH)) + "_";
        int suffix = 1;
        while (!names.add(stem + suffix)) {
            suffix++;
        }
        return stem + suffix;
    }
}
