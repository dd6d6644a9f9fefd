package org.modetune.host.calculix;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A deck without its history.
 *
 * @param definition the cards that define the model
 * @param supports the steps' *BOUNDARY cards that hold in the first frequency step or, without one, in the first step
 */
record Steps(List<Card> definition, List<Card> supports) {
    /** ccx reads these wherever they stand. */
    private static final Set<String> ANYWHERE = Set.of("NODE", "ELEMENT", "NSET", "ELSET", "SURFACE", "TRANSFORM");

    private static final Set<String> CHANGES =
            Set.of("MODELCHANGE", "CHANGEMATERIAL", "CHANGESOLIDSECTION", "EQUATION", "MPC");

    static Steps of(Deck deck) {
        List<Card> definition = new ArrayList<>();
        List<List<Card>> steps = new ArrayList<>();
        for (Card card : deck.cards()) {
            if (card.keyword().equals("STEP")) {
                steps.add(new ArrayList<>());
            }
            if (steps.isEmpty() || ANYWHERE.contains(card.keyword()) || isMaterial(card, steps)) {
                requireSupported(card);
                definition.add(card);
            } else {
                steps.get(steps.size() - 1).add(card);
            }
        }
        int chosen = IntStream.range(0, steps.size())
                .filter(step -> has(steps.get(step), "FREQUENCY"))
                .findFirst()
                .orElse(0);
        if (chosen > 0 && steps.get(chosen).get(0).has("PERTURBATION")) {
            throw steps.get(chosen)
                    .get(0)
                    .head()
                    .error(
                            "frequencies under preload are not supported: remove PERTURBATION to use the unloaded model");
        }
        List<Card> supports = new ArrayList<>();
        steps.stream().limit(chosen + 1L).forEach(step -> addSupports(step, supports));
        return new Steps(List.copyOf(definition), List.copyOf(supports));
    }

    /** Returns the *BOUNDARY cards that hold, with those before the steps unless a step has dropped them. */
    List<Card> allSupports() {
        if (!supports.isEmpty() && startsAfresh(supports.get(0))) {
            return supports;
        }
        return Stream.concat(definition.stream().filter(card -> card.keyword().equals("BOUNDARY")), supports.stream())
                .toList();
    }

    static boolean startsAfresh(Card boundary) {
        return boundary.find("OP").orElse("").equals("NEW");
    }

    private static boolean isMaterial(Card card, List<List<Card>> steps) {
        return Set.of("MATERIAL", "ELASTIC", "DENSITY").contains(card.keyword())
                && has(steps.get(steps.size() - 1), "ENDSTEP");
    }

    private static void addSupports(List<Card> step, List<Card> supports) {
        boolean first = true;
        for (Card card : step) {
            if (CHANGES.contains(card.keyword())) {
                throw card.head()
                        .error(card.title() + " in a step is not supported: define the model before the steps");
            }
            if (card.keyword().equals("BOUNDARY")) {
                if (first && startsAfresh(card)) {
                    supports.clear();
                }
                supports.add(card);
                first = false;
            }
        }
    }

    private static boolean has(List<Card> step, String keyword) {
        return step.stream().anyMatch(card -> card.keyword().equals(keyword));
    }

    private static void requireSupported(Card card) {
        if (card.keyword().startsWith("CYCLICSYMMETRY")) {
            throw card.head().error("cyclic symmetry is not supported: model the whole structure");
        }
        boolean restarts = card.keyword().startsWith("RESTART") && card.has("READ");
        boolean loadsLibrary =
                card.keyword().startsWith("MATERIAL") && card.head().text().contains("@");
        if (card.has("INPUT") || restarts || loadsLibrary) {
            throw card.head().error(card.title() + " makes ccx open another file, which only *INCLUDE may do");
        }
    }
}
