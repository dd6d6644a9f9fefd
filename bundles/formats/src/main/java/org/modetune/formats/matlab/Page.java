package org.modetune.formats.matlab;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.modetune.formats.MatFile;

/** A matrix whose columns follow each other in a longer vector, from {@code start} on. */
record Page(
        int rows,
        int columns,
        long start,
        Nonzeros realParts,
        @Nullable Nonzeros imaginaryParts) implements MatFile.Array {
    @Override
    public boolean isComplex() {
        return imaginaryParts != null;
    }

    @Override
    public double real(int row, int column) {
        return realParts.get(position(row, column));
    }

    @Override
    public double imaginary(int row, int column) {
        return imaginaryParts == null ? 0 : imaginaryParts.get(position(row, column));
    }

    @Override
    public void forEachNonzero(MatFile.Visitor visitor) {
        realParts.forEach(
                start,
                start + (long) rows * columns,
                (at, value) -> visitor.visit((int) ((at - start) % rows), (int) ((at - start) / rows), value));
    }

    private long position(int row, int column) {
        return start + (long) Objects.checkIndex(column, columns) * rows + Objects.checkIndex(row, rows);
    }
}
