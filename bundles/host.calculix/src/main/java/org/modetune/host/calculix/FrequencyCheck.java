package org.modetune.host.calculix;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.modetune.api.InputException;
import org.modetune.api.host.SymmetricMatrix;
import org.modetune.linalg.TooLargeException;

/** Holds a stiffness matrix to the lowest frequencies that ccx itself finds for the deck. */
@FunctionalInterface
interface FrequencyCheck {
    /** Beyond the six rigid-body modes of a free structure. */
    int MODES = 10;

    /** ccx's eigensolver fails unless the model has several times as many DOFs as modes. */
    int DOFS_A_MODE = 6;

    Agreement with(SymmetricMatrix stiffness);

    /** Runs ccx once, unless the model is too small for its eigensolver. */
    static FrequencyCheck of(SymmetricMatrix mass, MatrixDeck deck, Edits edits, Ccx ccx) {
        long withMass = IntStream.range(0, mass.size())
                .filter(row -> mass.get(row, row) > 0)
                .count();
        int count = (int) Math.min(MODES, withMass / DOFS_A_MODE);
        if (count == 0) {
            return stiffness -> new Agreement(0, Optional.empty());
        }
        try {
            List<Double> theirs = ccx.run(
                    deck.frequencyText(edits, count),
                    scratch -> MatrixFiles.eigenvalues(scratch.file(Ccx.JOB + ".dat")));
            return stiffness -> compare(stiffness, mass, theirs);
        } catch (InputException e) {
            return stiffness -> Agreement.unknown(String.valueOf(e.getMessage()));
        }
    }

    private static Agreement compare(SymmetricMatrix stiffness, SymmetricMatrix mass, List<Double> theirs) {
        try {
            return Agreement.of(Spectrum.lowest(stiffness, mass, MODES).modes(), theirs);
        } catch (ArithmeticException | TooLargeException e) {
            return Agreement.unknown(String.valueOf(e.getMessage()));
        }
    }
}
