package org.modetune.formats.table;

import org.modetune.api.InputException;

/** The limit on a table's cells, which holds for those that are written and for the rectangle that they span. */
final class CellCount {
    static final int MAX = 10_000_000;

    private final String placeBeforeNumber;
    private long cells;
    private long lines;
    private int width;

    CellCount(String placeBeforeNumber) {
        this.placeBeforeNumber = placeBeforeNumber;
    }

    /** Counts a line, and throws an {@link InputException} if that passes the limit. */
    void add(Grid.Line line) {
        cells += line.cells().size();
        width = Math.max(width, line.length());
        if (Math.max(cells, ++lines * width) > MAX) {
            throw tooMany(placeBeforeNumber + line.number());
        }
    }

    static InputException tooMany(String place) {
        return new InputException(place + ": the table is over the limit of " + MAX + " cells");
    }
}
