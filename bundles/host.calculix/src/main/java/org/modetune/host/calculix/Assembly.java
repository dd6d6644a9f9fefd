package org.modetune.host.calculix;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.modetune.api.InputException;
import org.modetune.api.host.Dof;
import org.modetune.api.host.InfluenceMatrices;
import org.modetune.api.host.ModelSnapshot;
import org.modetune.api.host.Parameter;
import org.modetune.api.host.SymmetricMatrix;

/**
 * A deck's matrices from ccx, with the influence matrices by differences.
 *
 * @param warnings what the comparison with ccx's own frequencies found
 */
record Assembly(ModelSnapshot snapshot, List<String> warnings) {
    /** Above this difference from ccx's frequencies, further runs are worth their time. */
    private static final double CLOSE_ENOUGH = 3e-4;

    /** Relative changes of all moduli, with digits that make each run round in its own way. */
    private static final List<Double> SHIFTS = List.of(0.0314159, 0.0707107, 0.1123607, 0.1732051);

    static Assembly of(Model model, List<Region> regions, Ccx ccx) {
        MatrixDeck deck = new MatrixDeck(model);
        Map<String, Double> nominal = new LinkedHashMap<>();
        regions.forEach(region -> nominal.put(region.name(), region.nominal()));
        Edits unchanged = new Edits(model, regions, nominal);
        String nominalDeck = deck.text(unchanged);
        try {
            Base base = ccx.run(nominalDeck, scratch -> Base.read(scratch, deck));
            Map<String, SymmetricMatrix> influences = InfluenceMatrices.byDifferences(
                    nominal,
                    values -> values.equals(nominal)
                            ? base.stiffness()
                            : ccx.run(deck.text(new Edits(model, regions, values)), base::otherStiffness));
            Rounding rounding = new Rounding(deck.translations(base.rows()), base.stiffness());
            List<Parameter> parameters = regions.stream()
                    .map(region -> Parameter.ofStiffness(
                            region.name(),
                            region.nominal(),
                            rounding.influence(Objects.requireNonNull(influences.get(region.name())))))
                    .toList();
            List<Dof> dofs = base.dofs().stream().flatMap(Optional::stream).toList();
            FrequencyCheck check = FrequencyCheck.of(base.mass(), deck, unchanged, ccx);
            SymmetricMatrix stiffness = rounding.balanced(base.stiffness());
            Agreement agreement = check.with(stiffness);
            if (agreement.difference() > CLOSE_ENOUGH) {
                stiffness = rounding.balanced(
                        averaged(model, base.stiffness(), edits -> ccx.run(deck.text(edits), base::otherStiffness)));
                agreement = check.with(stiffness);
            }
            return new Assembly(
                    new ModelSnapshot(0, dofs, stiffness, base.mass(), parameters)
                            .withGeometry(model.mesh().geometry()),
                    agreement.warning().stream()
                            .map(warning -> model.deck().path() + ": " + warning)
                            .toList());
        } catch (InputException e) {
            throw located(e, model.deck());
        }
    }

    /** ccx writes "nan" for a PLANE or BEAM constraint in a linear step, and does not say why. */
    private static InputException located(InputException fault, Deck deck) {
        List<Card> constraints = deck.cards("MPC");
        if (fault.getCause() instanceof NumberFormatException && !constraints.isEmpty()) {
            Card first = constraints.get(0);
            return first.head()
                    .error("ccx gives no finite matrices for a deck with " + first.title()
                            + ": state the constraint as *EQUATION (" + fault.getMessage() + ")");
        }
        return fault.at(deck.path().toString());
    }

    /**
     * Returns the mean of nine printed matrices, which has a third of the rounding of one. The stiffness is affine in the
     * moduli, so opposite shifts cancel.
     */
    private static SymmetricMatrix averaged(
            Model model, SymmetricMatrix printed, Function<Edits, SymmetricMatrix> assemble) {
        Optional<Region> elastic = model.elasticRegion();
        if (elastic.isEmpty()) {
            return printed;
        }
        Region all = elastic.get();
        Function<Double, SymmetricMatrix> change =
                shift -> assemble.apply(new Edits(model, List.of(all), Map.of(all.name(), all.nominal() * (1 + shift))))
                        .plus(-1, printed);
        SymmetricMatrix sum = SymmetricMatrix.zero(printed.size());
        for (double shift : SHIFTS) {
            sum = sum.plus(1, change.apply(shift).plus(1, change.apply(-shift)));
        }
        return printed.plus(1.0 / (2 * SHIFTS.size() + 1), sum);
    }

    /** The results at the nominal values. */
    private record Base(
            List<MatrixFiles.Row> rows, List<Optional<Dof>> dofs, SymmetricMatrix stiffness, SymmetricMatrix mass) {
        static Base read(Scratch scratch, MatrixDeck deck) {
            List<MatrixFiles.Row> rows = MatrixFiles.rows(scratch.file(Ccx.JOB + ".dof"));
            List<Optional<Dof>> dofs = deck.dofs(rows);
            return new Base(
                    rows,
                    dofs,
                    MatrixFiles.matrix(scratch.file(Ccx.JOB + ".sti"), dofs),
                    MatrixFiles.matrix(scratch.file(Ccx.JOB + ".mas"), dofs));
        }

        SymmetricMatrix otherStiffness(Scratch scratch) {
            if (!MatrixFiles.rows(scratch.file(Ccx.JOB + ".dof")).equals(rows)) {
                throw new InputException("ccx gives the model other DOFs when a parameter changes: "
                        + "give each parameter's beams or shells a section and a material of their own");
            }
            return MatrixFiles.matrix(scratch.file(Ccx.JOB + ".sti"), dofs);
        }
    }
}
