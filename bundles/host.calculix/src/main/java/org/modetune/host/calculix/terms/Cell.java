package org.modetune.host.calculix.terms;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.modetune.host.calculix.model.Mesh;
import org.modetune.host.calculix.model.Model;
import org.modetune.host.calculix.model.Property;
import org.modetune.host.calculix.model.Region;
import org.modetune.host.calculix.model.Section;

/**
 * Elements whose matrices depend on the same parameters in the same way.
 *
 * @param parameters the name of the parameter for each property that has one
 * @param factors further parameters to which the stiffness is proportional, since their sets overlap those
 * @param sizes how the matrices depend on those that are sizes
 */
record Cell(Map<Property, String> parameters, List<String> factors, List<SizeLaw> sizes, List<Integer> places) {
    /** Groups the elements that have a parameter. */
    static List<Cell> allOf(Model model, List<Region> regions, SizeLaw.Chooser laws) {
        Map<Integer, Map<Property, String>> byElement = new HashMap<>();
        Map<Integer, List<String>> factors = new HashMap<>();
        for (Region region : regions) {
            region.elements().stream().forEach(place -> {
                Map<Property, String> own = byElement.computeIfAbsent(place, unused -> new EnumMap<>(Property.class));
                if (own.putIfAbsent(region.property(), region.name()) != null) {
                    factors.computeIfAbsent(place, unused -> new ArrayList<>()).add(region.name());
                }
            });
        }
        Map<Cell, List<Integer>> groups = new LinkedHashMap<>();
        for (Section section : model.sections()) {
            section.elements().stream().filter(byElement::containsKey).forEach(place -> {
                Map<Property, String> parameters = byElement.getOrDefault(place, Map.of());
                List<SizeLaw> sizes = parameters.keySet().stream()
                        .filter(Property::isSize)
                        .map(size ->
                                laws.of(size, section, model.mesh().elements().get(place)))
                        .toList();
                groups.computeIfAbsent(
                                new Cell(parameters, factors.getOrDefault(place, List.of()), sizes, List.of()),
                                unused -> new ArrayList<>())
                        .add(place);
            });
        }
        return groups.entrySet().stream()
                .map(group -> new Cell(
                        group.getKey().parameters(),
                        group.getKey().factors(),
                        group.getKey().sizes(),
                        group.getValue()))
                .toList();
    }

    Stream<Mesh.Element> elements(Mesh mesh) {
        return places.stream().map(mesh.elements()::get);
    }

    Set<Integer> nodes(Mesh mesh) {
        return elements(mesh).flatMap(element -> element.nodes().stream()).collect(Collectors.toSet());
    }

    boolean changesStiffness() {
        return parameters.keySet().stream().anyMatch(property -> !property.scalesMass());
    }

    boolean changesMass() {
        return parameters.keySet().stream().anyMatch(property -> !property.scalesStiffness());
    }
}
