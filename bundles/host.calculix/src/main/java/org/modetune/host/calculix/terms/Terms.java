package org.modetune.host.calculix.terms;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.modetune.api.InputException;
import org.modetune.api.host.SymmetricMatrix;
import org.modetune.api.host.Term;
import org.modetune.host.calculix.accuracy.Rounding;
import org.modetune.host.calculix.edit.MatrixDeck;
import org.modetune.host.calculix.model.Model;
import org.modetune.host.calculix.model.Property;
import org.modetune.host.calculix.model.Region;
import org.modetune.host.calculix.program.Ccx;
import org.modetune.host.calculix.program.Stored;

/**
 * Finds all that depends on a deck's parameters.
 *
 * <p>A cell's stiffness is proportional to its modulus or spring stiffness, and its mass to its density or point mass.
 * So its share is an exact term. Only the powers of sizes are fitted.
 */
public final class Terms {
    private final MatrixDeck deck;
    private final Model model;
    private final Stored base;
    private final Rounding rounding;
    private final Ccx ccx;

    public Terms(MatrixDeck deck, Stored base, Rounding rounding, Ccx ccx) {
        this.deck = deck;
        this.base = base;
        this.rounding = rounding;
        this.ccx = ccx;
        model = deck.model();
    }

    /**
     * Returns the terms of some regions. Under a preload they are those of the deflected shape without its stresses:
     * the straight shape would take the deflected one's bending for stretching. It serves only if ccx gives the other
     * different unknowns.
     */
    public List<Term> of(List<Region> regions) {
        for (Map<Integer, List<Double>> displacements : Stream.of(base.displacements(), Map.<Integer, List<Double>>of())
                .distinct()
                .toList()) {
            try {
                return of(regions, new Magnifier(deck, base, rounding, displacements, ccx));
            } catch (Magnifier.OtherRows e) {
                // The next shape may do, and else the fault is told below.
            }
        }
        throw new InputException("ccx gives the model other DOFs "
                + (deck.isPreloaded() ? "without its preload, or " : "")
                + "when all its sections change in size: look for a *TIE that then comes loose, for NODAL THICKNESS,"
                + " and for supports that a later step removes");
    }

    private List<Term> of(List<Region> regions, Magnifier magnifier) {
        Optional<Stretch> stretch = deck.hasSizes() ? Optional.of(new Stretch(model, base)) : Optional.empty();
        // A tie holds the outer nodes of sections, which then no longer stretch about their centres.
        boolean isTied = !model.deck().cards("TIE").isEmpty();
        double extent = model.mesh().extent();
        List<Cell> cells = Cell.allOf(
                model,
                regions,
                (size, section, element) -> SizeLaw.of(
                        size,
                        section,
                        element.type(),
                        !isTied && stretch.orElseThrow().covers(element),
                        extent));
        Map<Cell, Share> shares = Seams.of(deck, cells)
                .map(seams -> seams.shares(base, ccx))
                .orElseGet(() -> magnifier.shares(cells, List.of(List.of())).get(0));
        Function<Cell, Share> share = cell -> Objects.requireNonNull(shares.get(cell));
        Map<Map<String, Integer>, Share> sums = new LinkedHashMap<>();
        Map<List<SizeLaw>, List<Cell>> families =
                cells.stream().collect(Collectors.groupingBy(Cell::sizes, LinkedHashMap::new, Collectors.toList()));
        families.forEach((laws, alike) -> {
            Function<Cell, Map<Map<Property, Integer>, Share>> split;
            if (laws.isEmpty()) {
                split = cell -> Map.of(Map.of(), share.apply(cell));
            } else if (laws.get(0).size() == Property.AREA) {
                split = cell -> new Bars(deck, stretch.orElseThrow()).terms(cell, share.apply(cell));
            } else {
                split = new SizeFit(model, laws, stretch.orElseThrow()).terms(alike, shares, magnifier);
            }
            for (Cell cell : alike) {
                split.apply(cell).forEach((sizes, term) -> add(cell, sizes, term, share.apply(cell), sums));
            }
        });
        return sums.entrySet().stream()
                .map(sum -> new Term(
                        sum.getKey(), sum.getValue().stiffness(), sum.getValue().mass()))
                .toList();
    }

    private void add(
            Cell cell, Map<Property, Integer> sizes, Share term, Share whole, Map<Map<String, Integer>, Share> sums) {
        SymmetricMatrix zero = SymmetricMatrix.zero(base.rows().size());
        BiConsumer<Predicate<Property>, Share> addWith = (isFactor, part) -> {
            Map<String, Integer> powers = new LinkedHashMap<>();
            cell.parameters()
                    .forEach((property, name) ->
                            powers.put(name, isFactor.test(property) ? 1 : sizes.getOrDefault(property, 0)));
            if (isFactor.test(Property.MODULUS)) {
                cell.factors().forEach(name -> powers.put(name, 1));
            }
            powers.values().removeIf(power -> power == 0);
            if (!powers.isEmpty()) {
                sums.merge(powers, part, (first, second) -> first.plus(1, second));
            }
        };
        addWith.accept(
                Property::scalesStiffness, new Share(rounding.balanced(term.stiffness(), whole.stiffness()), zero));
        addWith.accept(Property::scalesMass, new Share(zero, term.mass()));
    }
}
