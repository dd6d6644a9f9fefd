package org.modetune.host.calculix;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A card that gives elements their stiffness: a section or a *SPRING.
 *
 * @param elements those for which it has the last word
 */
record Section(Card card, BitSet elements) {
    /** The field that names the material of a composite's layer. */
    static final int LAYER_MATERIAL = 2;

    private static final Set<String> KEYWORDS =
            Set.of("SOLIDSECTION", "SHELLSECTION", "MEMBRANESECTION", "BEAMSECTION", "BEAMGENERALSECTION", "SPRING");

    static List<Section> allOf(Deck deck, ElementSets sets) {
        List<Section> sections = new ArrayList<>();
        BitSet taken = new BitSet();
        for (int i = deck.cards().size() - 1; i >= 0; i--) {
            Card card = deck.cards().get(i);
            if (KEYWORDS.contains(card.keyword())) {
                BitSet elements = sets.get(card.get("ELSET"), card.head()::error);
                elements.andNot(taken);
                taken.or(elements);
                if (!elements.isEmpty()) {
                    sections.add(new Section(card, elements));
                }
            }
        }
        Collections.reverse(sections);
        return List.copyOf(sections);
    }

    boolean isSpring() {
        return card.keyword().equals("SPRING");
    }

    /** Returns the name of each material, by the line that names it. */
    Map<Line, String> materials() {
        Map<Line, String> names = new LinkedHashMap<>();
        if (card.has("COMPOSITE")) {
            for (Line layer : card.data()) {
                if (layer.fields().size() <= LAYER_MATERIAL) {
                    throw layer.error("a layer needs a material in its third field");
                }
                names.put(layer, layer.fields().get(LAYER_MATERIAL));
            }
            if (names.isEmpty()) {
                throw card.head().error("a composite section needs a layer");
            }
        } else if (!isSpring()) {
            names.put(card.head(), card.get("MATERIAL"));
        }
        return names;
    }
}
