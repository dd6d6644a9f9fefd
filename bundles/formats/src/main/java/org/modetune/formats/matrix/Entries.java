package org.modetune.formats.matrix;

/** A matrix's entries as they were read, which can be visited again and again. */
@FunctionalInterface
interface Entries {
    void forEach(Visitor visitor);

    /** Indices start at 0. The line is 0 in a binary file. */
    @FunctionalInterface
    interface Visitor {
        void visit(int row, int column, double value, int line);
    }
}
