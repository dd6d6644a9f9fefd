package org.modetune.host.calculix;

import java.nio.charset.StandardCharsets;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.modetune.api.InputException;
import org.modetune.formats.Names;

/** What a deck says about stiffness: which card and material each element has. Immutable once made. */
record Model(Deck deck, Mesh mesh, ElementSets sets, Map<String, Material> materials, List<Section> sections) {
    static Model of(Deck deck) {
        Mesh mesh = new Mesh(deck);
        ElementSets sets = new ElementSets(deck, mesh);
        return new Model(deck, mesh, sets, Material.allOf(deck), Section.allOf(deck, sets));
    }

    Material material(String name, Line namedAt) {
        Material material = materials.get(name);
        if (material == null) {
            throw namedAt.error(
                    "the deck has no material " + Names.quote(name) + ": " + Names.suggest(name, materials.keySet()));
        }
        return material;
    }

    /**
     * Returns the region of an element set, after checking that all its elements can be scaled.
     *
     * @param others the regions so far, with which it may share no element
     * @param fault puts the place in the job in front of a message
     */
    Region region(String name, String elset, List<Region> others, Function<String, InputException> fault) {
        String asBytes = new String(elset.getBytes(StandardCharsets.UTF_8), StandardCharsets.ISO_8859_1);
        BitSet elements = sets.get(Line.normalized(asBytes), fault);
        String subject = "element set " + Names.quote(elset);
        if (elements.isEmpty()) {
            throw fault.apply(subject + " is empty");
        }
        for (Region other : others) {
            BitSet shared = (BitSet) elements.clone();
            shared.and(other.elements());
            if (!shared.isEmpty()) {
                throw fault.apply(subject + " shares element " + firstOf(shared) + " with parameter "
                        + Names.quote(other.name()) + ": give each element to one parameter");
            }
        }
        List<Section> touched = sections.stream()
                .filter(section -> section.elements().intersects(elements))
                .toList();
        BitSet bare = (BitSet) elements.clone();
        touched.forEach(section -> bare.andNot(section.elements()));
        if (!bare.isEmpty()) {
            throw fault.apply(subject + " holds element " + firstOf(bare) + ", which has no section and no *SPRING");
        }
        if (touched.stream().map(Section::isSpring).distinct().count() > 1) {
            throw fault.apply(subject + " holds both springs and other elements: make them two parameters");
        }
        List<Stiffnesses> stiffnesses =
                touched.stream().flatMap(this::stiffnessesOf).toList();
        return new Region(name, elset, elements, stiffnesses.get(0).leading());
    }

    /** Returns all elements whose materials can be scaled as one region, if there are any. */
    Optional<Region> elasticRegion() {
        List<Section> elastic = sections.stream()
                .filter(section -> !section.isSpring() && isScalable(section))
                .toList();
        BitSet elements = new BitSet();
        elastic.forEach(section -> elements.or(section.elements()));
        return elastic.stream()
                .flatMap(this::stiffnessesOf)
                .findFirst()
                .map(first -> new Region("all", "all", elements, first.leading()));
    }

    private boolean isScalable(Section section) {
        try {
            return !stiffnessesOf(section).toList().isEmpty();
        } catch (InputException notElastic) {
            return false;
        }
    }

    private Stream<Stiffnesses> stiffnessesOf(Section section) {
        if (section.isSpring()) {
            return Stream.of(Stiffnesses.ofSpring(section.card()));
        }
        return section.materials().entrySet().stream()
                .map(use -> material(use.getValue(), use.getKey()).moduli());
    }

    private int firstOf(BitSet elements) {
        return mesh.elements().get(elements.nextSetBit(0)).number();
    }
}
