package org.modetune.host.calculix;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.modetune.api.InputException;
import org.modetune.api.host.Dof;
import org.modetune.api.host.InfluenceMatrices;
import org.modetune.api.host.ModelSnapshot;
import org.modetune.api.host.Parameter;
import org.modetune.api.host.SymmetricMatrix;

/** Gets a deck's matrices from ccx, and the influence matrices by differences. */
final class Assembly {
    /** ccx prints 14 digits, and a difference holds the rounding of two printed numbers. */
    private static final double PRINTING_ERROR = 2e-13;

    /** What is left, relative to the diagonal, of elements' contributions that cancel in theory. */
    private static final double SUMMING_ERROR = 1e-15;

    private Assembly() {}

    static ModelSnapshot of(Model model, List<Region> regions, Ccx ccx) {
        MatrixDeck deck = new MatrixDeck(model);
        Map<String, Double> nominal = new LinkedHashMap<>();
        regions.forEach(region -> nominal.put(region.name(), region.nominal()));
        String nominalDeck = deck.text(new Edits(model, regions, nominal));
        try {
            Base base = ccx.run(nominalDeck, scratch -> Base.read(scratch, deck));
            Map<String, SymmetricMatrix> influences = InfluenceMatrices.byDifferences(
                    nominal,
                    values -> values.equals(nominal)
                            ? base.stiffness()
                            : ccx.run(deck.text(new Edits(model, regions, values)), base::otherStiffness));
            List<Parameter> parameters = regions.stream()
                    .map(region -> Parameter.ofStiffness(
                            region.name(),
                            region.nominal(),
                            withoutNoise(Objects.requireNonNull(influences.get(region.name())), base.stiffness())))
                    .toList();
            List<Dof> dofs = base.dofs().stream().flatMap(Optional::stream).toList();
            return new ModelSnapshot(0, dofs, base.stiffness(), base.mass(), parameters)
                    .withGeometry(model.mesh().geometry());
        } catch (InputException e) {
            throw e.at(model.deck().path().toString());
        }
    }

    private static SymmetricMatrix withoutNoise(SymmetricMatrix influence, SymmetricMatrix stiffness) {
        double[] scale = new double[stiffness.size()];
        Arrays.setAll(scale, row -> Math.sqrt(Math.abs(stiffness.get(row, row))));
        SymmetricMatrix.Builder kept = SymmetricMatrix.builder(influence.size());
        influence.forEachEntry((row, column, value) -> {
            double noise =
                    PRINTING_ERROR * Math.abs(stiffness.get(row, column)) + SUMMING_ERROR * scale[row] * scale[column];
            if (Math.abs(value) > noise) {
                kept.add(row, column, value);
            }
        });
        return kept.build();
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
