package org.modetune.host.calculix;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.modetune.formats.Names;

/** A *MATERIAL card, and the cards that describe it. */
record Material(Card card, List<Card> properties) {
    private static final Set<String> LINEAR_AT_REST = Set.of(
            "CONDUCTIVITY",
            "CREEP",
            "CYCLICHARDENING",
            "DAMPING",
            "DENSITY",
            "DEPVAR",
            "ELASTIC",
            "ELECTRICALCONDUCTIVITY",
            "EXPANSION",
            "FLUIDCONSTANTS",
            "MAGNETICPERMEABILITY",
            "MOHRCOULOMB",
            "MOHRCOULOMBHARDENING",
            "PLASTIC",
            "RATEDEPENDENT",
            "SPECIFICGASCONSTANT",
            "SPECIFICHEAT");

    /** Returns a deck's materials by their normalized names. */
    static Map<String, Material> allOf(Deck deck) {
        Map<String, Material> materials = new LinkedHashMap<>();
        List<Card> properties = new ArrayList<>();
        for (Card card : deck.cards()) {
            if (card.keyword().equals("STEP")) {
                properties = new ArrayList<>();
            } else if (card.keyword().equals("MATERIAL")) {
                properties = new ArrayList<>();
                materials.putIfAbsent(card.get("NAME"), new Material(card, properties));
            } else if (LINEAR_AT_REST.contains(card.keyword())) {
                properties.add(card);
            }
        }
        return materials;
    }

    Stiffnesses moduli() {
        return properties.stream()
                .filter(property -> property.keyword().equals("ELASTIC"))
                .reduce((earlier, later) -> later)
                .map(Stiffnesses::ofElastic)
                .orElseThrow(() -> card.head()
                        .error("material " + Names.quote(card.get("NAME"))
                                + " has no *ELASTIC card, so its modulus cannot be a parameter"));
    }
}
