package org.modetune.host.calculix;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.modetune.api.InputException;
import org.modetune.api.host.Dof;
import org.modetune.api.host.SymmetricMatrix;
import org.modetune.formats.Names;

/** Reads ccx's results: the rows' labels (.dof), a matrix's upper triangle (.sti, .mas) and eigenvalues (.dat). */
final class MatrixFiles {
    private static final int MAX_ROWS = 1_000_000;
    private static final int MAX_ENTRIES = 50_000_000;

    /** The mode's number, its eigenvalue, and three forms of its frequency. Other tables have other widths. */
    private static final Pattern EIGENVALUE = Pattern.compile("\\d+ +(-?\\d\\.\\d+E[-+]\\d+)(?: +\\S+){3}");

    private MatrixFiles() {}

    /** The node and direction of a row. */
    record Row(int node, int direction) {}

    static List<Row> rows(Path file) {
        List<Row> rows = new ArrayList<>();
        forEachLine(file, MAX_ROWS, line -> {
            int dot = line.indexOf('.');
            rows.add(new Row(Integer.parseInt(line, 0, dot, 10), Integer.parseInt(line, dot + 1, line.length(), 10)));
        });
        return rows;
    }

    /** Returns the eigenvalues of a frequency step, in ascending order. */
    static List<Double> eigenvalues(Path file) {
        List<Double> values = new ArrayList<>();
        forEachLine(file, MAX_ROWS, line -> {
            Matcher row = EIGENVALUE.matcher(line);
            if (row.matches()) {
                values.add(Double.parseDouble(row.group(1)));
            }
        });
        if (values.isEmpty()) {
            throw new InputException(subject(file) + " holds no eigenvalue");
        }
        return values.stream().sorted().toList();
    }

    /** Reads a matrix, and leaves out the rows that have no DOF. */
    static SymmetricMatrix matrix(Path file, List<Optional<Dof>> dofs) {
        int[] index = new int[dofs.size()];
        int size = 0;
        for (int row = 0; row < index.length; row++) {
            index[row] = dofs.get(row).isPresent() ? size++ : -1;
        }
        SymmetricMatrix.Builder matrix = SymmetricMatrix.builder(size);
        BitSet diagonal = new BitSet();
        forEachLine(file, MAX_ENTRIES, line -> {
            int first = line.indexOf(' ');
            int second = line.indexOf(' ', first + 1);
            int row = Integer.parseInt(line, 0, first, 10) - 1;
            int column = Integer.parseInt(line, first + 1, second, 10) - 1;
            double value = Double.parseDouble(line.substring(second + 1));
            if (index[row] >= 0 && index[column] >= 0 && value != 0) {
                matrix.add(index[row], index[column], value);
            }
            if (row == column) {
                diagonal.set(row);
            }
        });
        if (diagonal.cardinality() != index.length) {
            throw incomplete(file);
        }
        return matrix.build();
    }

    private static void forEachLine(Path file, int maxLines, Consumer<String> reader) {
        try (BufferedReader in = Files.newBufferedReader(file, StandardCharsets.ISO_8859_1)) {
            checkLines(file, maxLines);
            int number = 0;
            for (String line = in.readLine(); line != null; line = in.readLine()) {
                number++;
                try {
                    reader.accept(line.strip());
                } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
                    throw new InputException(
                            subject(file) + " has " + Names.quote(line) + " on line " + number
                                    + ", which is not a finite entry of the matrix",
                            e);
                }
            }
        } catch (IOException e) {
            throw new InputException(subject(file) + " is missing or unreadable: is this a structural model?", e);
        }
    }

    /** Counts the lines before any takes memory. ccx ignores a full disk, and a number that is cut is still a number. */
    private static void checkLines(Path file, int maxLines) throws IOException {
        byte[] chunk = new byte[1 << 16];
        byte last = '\n';
        long lines = 0;
        try (InputStream in = Files.newInputStream(file)) {
            for (int count = in.read(chunk); count > 0; count = in.read(chunk)) {
                for (int k = 0; k < count; k++) {
                    lines += chunk[k] == '\n' ? 1 : 0;
                }
                last = chunk[count - 1];
                if (lines > maxLines) {
                    throw new InputException(subject(file) + " has more than the limit of " + maxLines + " entries");
                }
            }
        }
        if (last != '\n') {
            throw incomplete(file);
        }
    }

    private static InputException incomplete(Path file) {
        return new InputException(subject(file) + " is incomplete: is the temporary folder full?");
    }

    private static String subject(Path file) {
        return "ccx's file " + file.getFileName();
    }
}
