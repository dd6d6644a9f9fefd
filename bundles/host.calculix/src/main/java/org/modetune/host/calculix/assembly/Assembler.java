package org.modetune.host.calculix.assembly;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.modetune.api.InputException;
import org.modetune.api.Vector;
import org.modetune.api.host.Dof;
import org.modetune.api.host.Geometry;
import org.modetune.api.host.ModelSnapshot;
import org.modetune.api.host.Sampler;
import org.modetune.api.host.SymmetricMatrix;
import org.modetune.api.host.Term;
import org.modetune.formats.Names;
import org.modetune.host.calculix.accuracy.Agreement;
import org.modetune.host.calculix.accuracy.FrequencyCheck;
import org.modetune.host.calculix.accuracy.Rounding;
import org.modetune.host.calculix.deck.Card;
import org.modetune.host.calculix.drawing.DeckMesh;
import org.modetune.host.calculix.edit.MatrixDeck;
import org.modetune.host.calculix.edit.Scaling;
import org.modetune.host.calculix.model.Model;
import org.modetune.host.calculix.model.Property;
import org.modetune.host.calculix.model.Region;
import org.modetune.host.calculix.program.Ccx;
import org.modetune.host.calculix.program.Parallel;
import org.modetune.host.calculix.program.Stored;
import org.modetune.host.calculix.terms.Knots;
import org.modetune.host.calculix.terms.Terms;
import org.modetune.linalg.DenseKernels;

/**
 * Has ccx assemble a deck at any values of its parameters. It remembers the last few results, since an update asks for
 * the same values in several ways. Thread-safe.
 */
public final class Assembler implements Sampler {
    private static final int REMEMBERED = 2;
    private static final int SPARE_MODES = 6;

    /** Relative changes of all moduli, with digits that make each run round in its own way. */
    private static final List<Double> SHIFTS = List.of(0.0314159, 0.0707107, 0.1123607, 0.1732051);

    private final Model model;
    private final List<Region> regions;
    private final Ccx ccx;
    private final DenseKernels kernels;
    private final Geometry geometry;
    private final Map<Map<String, Double>, Point> recent = new LinkedHashMap<>();
    private final Point nominal;

    public Assembler(Model model, List<Region> regions, Ccx ccx, DenseKernels kernels) {
        this.model = model;
        this.regions = List.copyOf(regions);
        this.ccx = ccx;
        this.kernels = kernels;
        geometry = model.mesh().geometry();
        nominal = new Point(completed(Map.of()), true);
    }

    /**
     * Returns the model with its terms, and with this as its sampler unless they are exact. A value that is missing is
     * the deck's.
     */
    public synchronized Assembly assemble(Map<String, Double> values) {
        return located(() -> point(values).withTerms());
    }

    @Override
    public ModelSnapshot around(Map<String, Double> values) {
        return assemble(values).snapshot();
    }

    @Override
    public synchronized ModelSnapshot at(Map<String, Double> values) {
        return located(() -> point(values).alone().snapshot());
    }

    @Override
    public synchronized Optional<Vector> frequencies(Map<String, Double> values, int count) {
        Point point = point(values);
        // ccx tends to miss one of two equal frequencies, unless it looks for further ones.
        int modes = Math.min(
                count + SPARE_MODES,
                FrequencyCheck.mostModes(located(nominal::stored).mass()));
        if (modes < 1) {
            return Optional.empty();
        }
        List<Double> eigenvalues = located(() -> point.program.eigenvalues(point.deck.frequencyText(modes)));
        return Optional.of(Vector.of(eigenvalues.stream()
                .limit(count)
                .mapToDouble(value -> Math.max(0, Agreement.hertz(value)))
                .toArray()));
    }

    /** Checks that ccx can take some values. */
    public static void requirePositive(Map<String, Double> values) {
        values.forEach((name, value) -> {
            if (!(value > 0)) {
                throw new InputException("parameter " + Names.quote(name) + " cannot be " + value
                        + ": ccx needs a positive value, so keep the lower bound above -1");
            }
        });
    }

    private Map<String, Double> completed(Map<String, Double> values) {
        Map<String, Double> all = new LinkedHashMap<>();
        regions.forEach(region -> all.put(region.name(), values.getOrDefault(region.name(), region.nominal())));
        return all;
    }

    private Point point(Map<String, Double> values) {
        requirePositive(values);
        Map<String, Double> all = completed(values);
        if (all.equals(nominal.values)) {
            return nominal;
        }
        Point point = Objects.requireNonNullElseGet(recent.remove(all), () -> new Point(all, false));
        recent.put(all, point);
        if (recent.size() > REMEMBERED) {
            recent.remove(recent.keySet().iterator().next());
        }
        return point;
    }

    /** ccx writes "nan" for a PLANE or BEAM constraint in a linear step, and does not say why. */
    private <T> T located(Supplier<T> work) {
        try {
            return work.get();
        } catch (InputException fault) {
            List<Card> constraints = model.deck().cards("MPC");
            if (fault.getCause() instanceof NumberFormatException && !constraints.isEmpty()) {
                Card first = constraints.get(0);
                throw first.head()
                        .error("ccx gives no finite matrices for a deck with " + first.title()
                                + ": state the constraint as *EQUATION (" + fault.getMessage() + ")");
            }
            throw fault.at(model.deck().path().toString());
        }
    }

    /** The work for one set of values, each part of which is done when it is first needed. */
    private final class Point {
        private final Map<String, Double> values;
        private final boolean isNominal;
        private final MatrixDeck deck;
        private final Ccx program;
        private @Nullable Stored stored;
        private @Nullable Assembly alone;
        private @Nullable Assembly withTerms;

        Point(Map<String, Double> values, boolean isNominal) {
            this.values = values;
            this.isNominal = isNominal;
            deck = new MatrixDeck(model, Scaling.to(regions, values));
            // The steps of a search would push the decks that users run again out of the cache.
            program = isNominal ? ccx : ccx.withoutCache();
        }

        Stored stored() {
            if (stored == null) {
                stored = Knots.matrices(deck, deck.text(), program);
            }
            return stored;
        }

        Assembly alone() {
            if (alone == null) {
                alone = checked(stored(), rounding());
            }
            return alone;
        }

        Assembly withTerms() {
            if (withTerms == null) {
                Stored base = stored();
                Rounding rounding = rounding();
                try (Parallel runs = new Parallel()) {
                    Supplier<List<Term>> terms = runs.start(() -> new Terms(deck, base, rounding, program).of(regions));
                    Assembly whole = alone == null ? checked(base, rounding) : alone;
                    ModelSnapshot snapshot = whole.snapshot().withTerms(values, terms.get());
                    boolean isFitted = deck.isPreloaded() || deck.hasSizes();
                    alone = whole;
                    withTerms =
                            new Assembly(isFitted ? snapshot.withSampler(Assembler.this) : snapshot, whole.warnings());
                }
            }
            return withTerms;
        }

        private Rounding rounding() {
            return new Rounding(stored().rows(), model.mesh()::hasNode, stored().stiffness());
        }

        private Assembly checked(Stored base, Rounding rounding) {
            // A marker or a preload makes the deck differ from the user's. One comparison shows that this does no harm.
            boolean onlyRounding = !isNominal || (deck.marker() < 0 && !deck.isPreloaded());
            SymmetricMatrix springs = Knots.springs(base.stiffness(), base.rows(), model.mesh());
            UnaryOperator<SymmetricMatrix> mended =
                    printed -> rounding.balanced(printed).plus(1, springs);
            FrequencyCheck.Checked checked = new FrequencyCheck(deck, base.mass(), rounding, program, kernels)
                    .of(mended.apply(base.stiffness()), onlyRounding, () -> mended.apply(averaged(base.stiffness())));
            List<String> warnings = new ArrayList<>();
            Optional<String> doubt = springs.entryCount() == 0
                    ? checked.agreement()
                            .warning()
                            .map(
                                    difference -> difference
                                            + ". An updated stiffness may be off by twice any such difference: compare the frequencies of the command modes with those of ccx, and use larger elements or softer links if they differ")
                    : checked.agreement()
                            .doubt()
                            .map(
                                    difference -> difference
                                            + ". Where a curved shell changes its thickness, ccx leaves a rotation free that moves nothing, and its own eigensolver may then find false modes. Modetune holds that rotation, so trust its frequencies, or refine the shell there until both agree");
            doubt.ifPresent(warning -> warnings.add(model.deck().path() + ": " + warning));
            if (deck.isPreloaded() && !regions.isEmpty()) {
                warnings.add(
                        model.deck().path()
                                + ": the frequency step has a preload, which is held fixed: ccx applies the same"
                                + " loads at each answer, but the search and the standard deviations ignore how the parameters change"
                                + " the stresses, and the result cannot be certified. If the preload changes the frequencies much, apply the result and update again");
            }
            List<Dof> dofs = base.dofs(model.mesh()::hasNode);
            return new Assembly(
                    new ModelSnapshot(0, dofs, checked.stiffness(), base.mass(), List.of())
                            .withGeometry(geometry.withMesh(new DeckMesh(model, regions, dofs))),
                    List.copyOf(warnings));
        }

        /**
         * Returns the mean of nine printed matrices, which has a third of the rounding of one. Without a preload, the
         * stiffness is affine in the moduli, so opposite shifts cancel.
         */
        private SymmetricMatrix averaged(SymmetricMatrix printed) {
            BitSet elastic = model.elementsWith(Property.MODULUS);
            if (elastic.isEmpty() || deck.isPreloaded()) {
                return printed;
            }
            DoubleFunction<SymmetricMatrix> change = shift -> Knots.matrices(
                            deck,
                            deck.unloadedText(List.of(new Scaling(elastic, Property.MODULUS, 1 + shift)), Map.of()),
                            program)
                    .stiffness()
                    .plus(-1, printed);
            try (Parallel runs = new Parallel()) {
                List<Supplier<SymmetricMatrix>> pairs = SHIFTS.stream()
                        .map(shift -> runs.start(() -> change.apply(shift).plus(1, change.apply(-shift))))
                        .toList();
                SymmetricMatrix sum = pairs.stream()
                        .map(Supplier::get)
                        .reduce(SymmetricMatrix.zero(printed.size()), (a, b) -> a.plus(1, b));
                return printed.plus(1.0 / (2 * SHIFTS.size() + 1), sum);
            }
        }
    }
}
