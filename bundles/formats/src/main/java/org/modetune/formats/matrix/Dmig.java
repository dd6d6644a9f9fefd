package org.modetune.formats.matrix;

import static org.modetune.formats.matrix.BulkLine.GROUP;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.modetune.api.InputException;
import org.modetune.formats.matrix.Matrix.Storage;
import org.modetune.formats.text.Lines;
import org.modetune.formats.text.Words;

/**
 * Nastran's DMIG bulk data entries, up to ENDDATA. Other entries are skipped.
 *
 * <p>Fields come in groups of four, whatever the layout. A header starts with NAME, 0, IFO, TIN. A column starts with
 * NAME, GJ, CJ and a blank, and each further group is a term: G, C, its real part and its imaginary part.
 */
final class Dmig {
    private static final Pattern START = Pattern.compile("(?i) {0,4}DMIG[ *,\\t]");

    private final Lines lines;
    private final Map<String, Triplets> terms = new LinkedHashMap<>();
    private final Map<String, Storage> headers = new HashMap<>();
    private final Map<String, Integer> firstImaginaryLines = new HashMap<>();
    private final GridAxes axes = new GridAxes();
    /** The marks of DMIG lines whose continuation did not follow at once. */
    private final Set<String> openMarks = new HashSet<>();

    private State state = State.OTHER;
    private @Nullable Triplets matrix;
    private String name = "";
    private long column;
    private String mark = "";
    private int headerGroups;
    private int includeLine;

    /** What the last entry was. */
    private enum State {
        HEADER,
        COLUMN,
        OTHER
    }

    private Dmig(Lines lines) {
        this.lines = lines;
    }

    static boolean recognises(Lines lines) {
        while (lines.hasNext()) {
            if (START.matcher(lines.next()).lookingAt()) {
                return true;
            }
        }
        return false;
    }

    static Formats.Contents read(Lines lines) {
        Dmig file = new Dmig(lines);
        while (lines.hasNext()) {
            String text = Lines.before('$', lines.next());
            if (text.stripLeading().regionMatches(true, 0, "ENDDATA", 0, "ENDDATA".length())) {
                break;
            }
            if (!text.isBlank() && !text.equals("\u001A")) {
                file.accept(BulkLine.of(text));
            }
        }
        if (file.terms.isEmpty()) {
            throw lines.error(
                    "no DMIG entry comes before this line; one starts in the first column, with its fields 8 or 16 wide or between commas");
        }
        List<Matrix> matrices = new ArrayList<>();
        file.terms.forEach((name, entries) -> matrices.add(file.finished(name, entries)));
        return new Formats.Contents("Nastran DMIG", matrices);
    }

    private void accept(BulkLine line) {
        String reference = BulkLine.key(line.head());
        boolean follows = !mark.isEmpty() && reference.equals(mark);
        boolean strays = line.isContinuation() && !reference.isEmpty() && !mark.isEmpty() && state != State.OTHER;
        if (!follows && (openMarks.contains(reference) || strays)) {
            throw lines.error(
                    "the continuation " + Words.quote(line.head()) + " does not follow its own entry: move it there");
        }
        if (follows || line.isContinuation()) {
            proceed(line);
        } else {
            if (!mark.isEmpty() && state != State.OTHER) {
                openMarks.add(mark);
            }
            start(line);
        }
        axes.accept(line);
        // Punched lines may end in their own number.
        mark = line.mark().chars().allMatch(Character::isDigit) ? "" : BulkLine.key(line.mark());
    }

    private void start(BulkLine line) {
        if (line.name().equals("DMIG")) {
            startMatrixEntry(line.fields());
            return;
        }
        if (line.head().startsWith("=") && state != State.OTHER) {
            throw lines.error("a DMIG entry is replicated with \"=\", which is not read: write the entries out, as "
                    + "Nastran does with ECHO=PUNCH");
        }
        boolean misplaced = line.head().matches("DMIG[ *].*");
        if (misplaced || (state != State.OTHER && !line.head().matches("[A-Z].*|/"))) {
            throw lines.error(Words.quote(line.head()) + " is neither an entry's name nor a continuation: fields are 8 "
                    + "or 16 wide, or lie between commas");
        }
        if (line.head().startsWith("INCLUDE") && includeLine == 0) {
            includeLine = lines.line();
        }
        state = State.OTHER;
    }

    private void startMatrixEntry(List<String> fields) {
        name = fields.get(0).toUpperCase(Locale.ROOT);
        if (name.isEmpty()) {
            throw lines.error("the matrix's name is missing");
        }
        if (terms.size() > Matrix.MAX_IN_A_FILE) {
            throw lines.error("the file has more than the limit of " + Matrix.MAX_IN_A_FILE + " matrices");
        }
        matrix = terms.computeIfAbsent(name, unused -> new Triplets());
        state = fields.get(1).equals("0") ? State.HEADER : State.COLUMN;
        if (state == State.HEADER) {
            if (headers.put(name, storage(fields)) != null) {
                throw lines.error("the matrix " + Words.quote(name) + " has a second header");
            }
            // In large field, the header's second half is a line of its own.
            headerGroups = fields.size() / GROUP;
            return;
        }
        column = key(fields.get(1), fields.get(2));
        if (!fields.get(3).isEmpty()) {
            throw lines.error("the field after the column's component holds " + Words.quote(fields.get(3))
                    + ", but must be blank");
        }
        addTerms(fields.subList(GROUP, fields.size()));
    }

    private void proceed(BulkLine line) {
        if (state == State.COLUMN) {
            addTerms(line.fields());
        } else if (state == State.HEADER) {
            headerGroups += line.fields().size() / GROUP;
            if (headerGroups > 2 && !String.join("", line.fields()).isEmpty()) {
                throw lines.error("these terms follow a header, and belong to no column");
            }
        }
    }

    private void addTerms(List<String> fields) {
        for (int at = 0; matrix != null && at < fields.size(); at += GROUP) {
            if (!String.join("", fields.subList(at, at + GROUP)).isEmpty()) {
                long row = key(fields.get(at), fields.get(at + 1));
                matrix.add(row, column, lines.number(fields.get(at + 2)), lines.line());
                if (!fields.get(at + 3).isEmpty() && Lines.parse(fields.get(at + 3)) != 0) {
                    firstImaginaryLines.putIfAbsent(name, lines.line());
                }
            }
        }
    }

    private Matrix finished(String name, Triplets entries) {
        Storage storage = headers.get(name);
        if (storage == null) {
            throw new InputException(lines.file() + ": the matrix " + Words.quote(name) + " has no DMIG header");
        }
        Integer imaginary = firstImaginaryLines.get(name);
        if (imaginary != null && storage != Storage.COMPLEX) {
            throw lines.error(
                    imaginary,
                    "the matrix " + Words.quote(name) + " is real, but a term has an imaginary "
                            + "part; a value may have run over its field");
        }
        Matrix labelled = entries.labelled(lines.file(), name, storage);
        List<String> cautions = new ArrayList<>();
        if (includeLine > 0) {
            cautions.add(
                    "the INCLUDE in line " + includeLine
                            + " is not followed, so any DMIG terms there are missing: copy them into this file, or list their file too");
        }
        axes.caution(labelled.dofs()).ifPresent(cautions::add);
        return labelled.with(cautions);
    }

    private Storage storage(List<String> header) {
        int form = lines.whole(header.get(2), "the form", 1, 9);
        if (lines.whole(header.get(3), "the type", 1, 4) > 2) {
            return Storage.COMPLEX;
        }
        return switch (form) {
            case 1 -> Storage.GENERAL;
            case 6 -> Storage.SYMMETRIC;
            case 2, 9 -> Storage.RECTANGULAR;
            default -> throw lines.error("the form is " + form + ", but must be 1, 2, 6 or 9");
        };
    }

    /** A scalar point has the component 0, or none. */
    private long key(String point, String component) {
        return Triplets.key(
                lines.whole(point, "the grid point", 1, Integer.MAX_VALUE),
                component.isEmpty() ? 0 : lines.whole(component, "the component", 0, 6));
    }
}
