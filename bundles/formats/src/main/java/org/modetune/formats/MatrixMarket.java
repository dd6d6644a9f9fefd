package org.modetune.formats;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringTokenizer;
import org.modetune.api.InputException;
import org.modetune.api.host.SymmetricMatrix;

/** Real symmetric matrices in NIST's Matrix Market format: coordinate or array, symmetric or general. */
public final class MatrixMarket {
    private static final int MAX_MEBIBYTES = 1024;
    private static final int MAX_ROWS = 10_000_000;
    /** Relative to the pair or to its diagonal entries: one unit in the last of seven printed digits. */
    private static final double ROUNDING = 1e-6;

    private final Path file;
    private final String text;
    private int offset;
    private int line;

    private MatrixMarket(Path file, String text) {
        this.file = file;
        this.text = text;
    }

    /** Reads a matrix. Repeated entries add up, and triangles that differ by rounding are averaged. */
    public static SymmetricMatrix read(Path file) {
        return new MatrixMarket(file, TextFiles.read(file, MAX_MEBIBYTES)).matrix();
    }

    /** Writes the lower triangle, atomically, with the digits that read back to the same numbers. */
    public static void write(Path file, SymmetricMatrix matrix) {
        StringBuilder out = new StringBuilder("%%MatrixMarket matrix coordinate real symmetric\n");
        out.append(matrix.size() + " " + matrix.size() + " " + matrix.entryCount() + "\n");
        matrix.forEachEntry((row, column, value) -> out.append((row + 1) + " " + (column + 1) + " " + value + "\n"));
        TextFiles.write(file, out.toString());
    }

    private record Header(boolean coordinate, boolean symmetric, int size, long entryCount) {}

    private SymmetricMatrix matrix() {
        Header header = header();
        SymmetricMatrix.Builder lowerSum = SymmetricMatrix.builder(header.size());
        SymmetricMatrix.Builder upperSum = SymmetricMatrix.builder(header.size());
        entries(header, (row, column, value) -> (row >= column ? lowerSum : upperSum).add(row, column, value));
        SymmetricMatrix lower = build(lowerSum);
        SymmetricMatrix upper = build(upperSum);
        if (header.symmetric() && upper.entryCount() == 0) {
            return lower;
        }
        // Some programs declare a matrix symmetric and still write its upper triangle, or both.
        boolean[] hasLower = {false};
        lower.forEachEntry((row, column, value) -> hasLower[0] |= row != column);
        if (header.symmetric() && !hasLower[0]) {
            return lower.plus(1, upper);
        }
        requireSymmetry(lower, upper);
        SymmetricMatrix.Builder mean = SymmetricMatrix.builder(header.size()).add(0.5, upper);
        lower.forEachEntry((row, column, value) -> mean.add(row, column, row == column ? value : value / 2));
        return mean.build();
    }

    private SymmetricMatrix build(SymmetricMatrix.Builder sum) {
        try {
            return sum.build();
        } catch (InputException e) {
            throw e.at(file.toString());
        }
    }

    /** Only a fault needs a line, so the text is read again to find it. */
    private void requireSymmetry(SymmetricMatrix lower, SymmetricMatrix upper) {
        SymmetricMatrix.EntryVisitor check = (row, column, unused) -> {
            double below = lower.get(row, column);
            double above = upper.get(row, column);
            double diagonal = Math.sqrt(Math.abs(lower.get(row, row))) * Math.sqrt(Math.abs(lower.get(column, column)));
            if (row != column && Math.abs(below - above) > ROUNDING * Math.max(diagonal, Math.abs(below))) {
                offset = 0;
                line = 0;
                entries(header(), (i, j, value) -> {
                    if (Math.max(i, j) == row && Math.min(i, j) == column) {
                        throw error("the matrix is not symmetric: entry (" + (row + 1) + ", " + (column + 1) + ") is "
                                + below
                                + " but (" + (column + 1) + ", " + (row + 1) + ") is " + above
                                + (below == 0 || above == 0
                                        ? "; a file with one triangle must say \"symmetric\" in its first line"
                                        : ""));
                    }
                });
            }
        };
        lower.forEachEntry(check);
        upper.forEachEntry(check);
    }

    private Header header() {
        List<String> banner = nextWords(false).stream()
                .map(word -> word.toLowerCase(Locale.ROOT))
                .toList();
        if (banner.size() != 5
                || !banner.get(0).endsWith("%matrixmarket")
                || !banner.get(1).equals("matrix")) {
            throw error(
                    "not a Matrix Market file, which starts like \"%%MatrixMarket matrix coordinate real symmetric\"");
        }
        boolean coordinate = choice(banner.get(2), "coordinate", "array").equals("coordinate");
        choice(banner.get(3), "real", "double", "integer");
        boolean symmetric = choice(banner.get(4), "symmetric", "general").equals("symmetric");
        List<String> sizes = nextWords(true);
        if (sizes.size() != (coordinate ? 3 : 2)) {
            throw error("expected the numbers of " + (coordinate ? "rows, columns and entries" : "rows and columns"));
        }
        int size = whole(sizes.get(0), "the number of rows", 1, MAX_ROWS);
        int columns = whole(sizes.get(1), "the number of columns", 1, MAX_ROWS);
        if (size != columns) {
            throw error("the matrix has " + size + " rows and " + columns + " columns, but must be square");
        }
        long dense = symmetric ? size * (size + 1L) / 2 : (long) size * size;
        return new Header(
                coordinate,
                symmetric,
                size,
                coordinate ? whole(sizes.get(2), "the number of entries", 0, Integer.MAX_VALUE) : dense);
    }

    private void entries(Header header, SymmetricMatrix.EntryVisitor visitor) {
        int row = 0;
        int column = 0;
        for (long read = 0; read < header.entryCount(); read++) {
            List<String> words = nextWords(true);
            if (words.isEmpty()) {
                throw error("the file ends after " + read + " of its " + header.entryCount() + " entries");
            }
            if (words.size() != (header.coordinate() ? 3 : 1)) {
                throw error("expected " + (header.coordinate() ? "a row, a column and a value" : "one value")
                        + " on this line");
            }
            if (header.coordinate()) {
                visitor.visit(
                        whole(words.get(0), "the row", 1, header.size()) - 1,
                        whole(words.get(1), "the column", 1, header.size()) - 1,
                        number(words.get(2)));
            } else {
                visitor.visit(row, column, number(words.get(0)));
                if (++row == header.size()) {
                    column++;
                    row = header.symmetric() ? column : 0;
                }
            }
        }
        if (!nextWords(true).isEmpty()) {
            throw error("the file has more than the " + header.entryCount() + " entries that its header states");
        }
    }

    /** Returns the words of the next line that has any, or none at the end of the file. */
    private List<String> nextWords(boolean skipComments) {
        List<String> words = new ArrayList<>(3);
        while (words.isEmpty() && offset < text.length()) {
            int newline = text.indexOf('\n', offset);
            int end = newline < 0 ? text.length() : newline;
            StringTokenizer tokens = new StringTokenizer(text.substring(offset, end), " \t\u00A0\u001A");
            offset = end + 1;
            line++;
            while (tokens.hasMoreTokens()) {
                String word = tokens.nextToken();
                if (skipComments && word.startsWith("%")) {
                    break;
                }
                words.add(word);
            }
        }
        return words;
    }

    private String choice(String word, String... allowed) {
        if (!List.of(allowed).contains(word)) {
            throw error("the matrix is " + Names.quote(word) + ", but must be " + String.join(" or ", allowed));
        }
        return word;
    }

    private int whole(String word, String what, int min, int max) {
        double value = Numbers.parse(word);
        if (!(value >= min && value <= max && value == Math.rint(value))) {
            throw error(what + " is " + Names.quote(word) + ", but must be a whole number from " + min + " to " + max);
        }
        return (int) value;
    }

    private double number(String word) {
        double value = Numbers.parse(word);
        if (Double.isNaN(value)) {
            throw error(Numbers.complaint(word));
        }
        return value;
    }

    private InputException error(String message) {
        return new InputException(file + ", line " + Math.max(line, 1) + ": " + message);
    }
}
