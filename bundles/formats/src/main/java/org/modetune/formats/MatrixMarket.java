package org.modetune.formats;

import java.nio.file.Path;
import org.modetune.api.host.SymmetricMatrix;

/** Writes NIST's Matrix Market format. {@link MatrixFile} reads it. */
public final class MatrixMarket {
    private MatrixMarket() {}

    /** Writes the lower triangle, atomically, with the digits that read back to the same numbers. */
    public static void write(Path file, SymmetricMatrix matrix) {
        StringBuilder out = new StringBuilder("%%MatrixMarket matrix coordinate real symmetric\n");
        out.append(matrix.size() + " " + matrix.size() + " " + matrix.entryCount() + "\n");
        matrix.forEachEntry((row, column, value) -> out.append((row + 1) + " " + (column + 1) + " " + value + "\n"));
        TextFiles.write(file, out.toString());
    }
}
