package org.modetune.formats;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.modetune.api.InputException;
import org.modetune.formats.ModesFile.Unit;
import org.modetune.formats.table.Grid;
import org.modetune.formats.table.Headings;

/** What each column of a table is for, once the table is turned so that a row is a mode. */
final class GridLayout {
    private static final Set<String> MISSING = Set.of("", "-", "\u2013", "\u2014", "n/a", "na", "#n/a");
    private static final Pattern LABEL = Pattern.compile("[1-9]\\d*(\\.[1-6])?");

    private final Grid grid;
    private final boolean inColumns;
    private final boolean hasDirections;
    private final int header;
    private final int firstMode;
    private final Map<Integer, Unit> frequencies = new LinkedHashMap<>();
    private final List<Integer> sensors = new ArrayList<>();
    private final List<String> skipped = new ArrayList<>();
    private OptionalInt names = OptionalInt.empty();

    GridLayout(Grid stored) {
        int corner = IntStream.range(0, stored.columns())
                .filter(column -> IntStream.range(0, stored.rows())
                        .anyMatch(row -> !stored.cell(row, column).isEmpty()))
                .findFirst()
                .orElse(0);
        this.inColumns = hasModesInColumns(stored, corner);
        this.grid = inColumns ? stored.transposed() : stored;
        this.header = inColumns ? corner : 0;
        this.hasDirections = inColumns && Headings.isDirection(grid.cell(header + 1, 0));
        int next = header + (hasDirections ? 2 : 1);
        boolean hasUnits = IntStream.range(0, grid.columns())
                .anyMatch(column -> Headings.isFrequency(heading(column))
                        && Headings.unit(grid.cell(next, column)).isPresent());
        this.firstMode = hasUnits ? next + 1 : next;
        if (firstMode >= grid.rows()) {
            throw new InputException(grid.source() + ": the table has no mode below its header");
        }
        classify(column -> hasUnits ? grid.cell(next, column) : "");
        if (sensors.isEmpty()) {
            requireNoLostShapes(stored);
        }
        int needed = inColumns ? stored.columns() : 1 + sensors.stream().reduce(frequencyColumn(), Math::max);
        for (int line = inColumns ? 1 : firstMode; line < stored.rows(); line++) {
            stored.checkLength(line, !inColumns || !Headings.isExtra(heading(line)) ? needed : 0);
        }
    }

    static boolean isMissing(String cell) {
        return cell.length() < 5 && MISSING.contains(cell.toLowerCase(Locale.ROOT));
    }

    /** With the frequencies' heading in the corner, the sensors' labels lie on the side that has no frequencies. */
    private static boolean hasModesInColumns(Grid grid, int corner) {
        List<String> right = IntStream.range(corner + 1, grid.columns())
                .mapToObj(column -> grid.cell(0, column))
                .filter(cell -> !cell.isEmpty())
                .toList();
        if (!Headings.isFrequency(grid.cell(0, corner))) {
            return right.stream().noneMatch(Headings::isFrequency);
        }
        List<String> below = IntStream.range(1, grid.rows())
                .mapToObj(row -> grid.cell(row, corner))
                .toList();
        if (below.isEmpty()
                || right.isEmpty()
                || !right.stream().allMatch(GridLayout::isNumber)
                || Headings.unit(below.get(0)).isPresent()) {
            return false;
        }
        boolean labelsRight = right.stream().allMatch(LABEL.asMatchPredicate());
        boolean labelsBelow = below.stream().allMatch(LABEL.asMatchPredicate().or(cell -> !isNumber(cell)));
        if (labelsRight == labelsBelow) {
            throw grid.error(
                    0,
                    corner,
                    "it is ambiguous whether the modes are in rows or in columns: number them under a heading \"mode\"");
        }
        return labelsBelow;
    }

    private static boolean isNumber(String cell) {
        return !Double.isNaN(Numbers.parse(cell.replace(',', '.')));
    }

    private void classify(IntFunction<String> unitCells) {
        List<Integer> unitless = new ArrayList<>();
        for (int column = 0; column < grid.columns(); column++) {
            String heading = heading(column);
            Optional<Unit> unit = HeadingUnits.of(heading, unitCells.apply(column));
            if (unit.isPresent()) {
                frequencies.put(column, unit.get());
            } else if (names.isEmpty()
                    && (Headings.isMode(heading) || (inColumns && column == 0 && !Headings.isFrequency(heading)))) {
                names = OptionalInt.of(column);
            } else if (heading.isEmpty()) {
                checkUnlabelled(column);
            } else if (Headings.isExtra(heading) || Headings.isMode(heading) || holdsOnlyWords(column)) {
                skipped.add(heading);
            } else {
                sensors.add(column);
            }
            if (unit.isEmpty() && Headings.isFrequency(heading)) {
                unitless.add(column);
            }
        }
        if (frequencies.isEmpty()) {
            int column = unitless.isEmpty() ? 0 : unitless.get(0);
            throw grid.error(
                    header,
                    column,
                    Names.quote(heading(column)) + " does not state one unit: write \"frequency (Hz)\","
                            + " \"frequency (rad/s)\" or \"omega^2\"");
        }
    }

    /** A table without sensors holds frequencies alone, unless something shows that it was meant to hold shapes. */
    private void requireNoLostShapes(Grid stored) {
        if (inColumns && Headings.isSensor(heading(0))) {
            throw grid.error(
                    header,
                    0,
                    "no sensor stands below " + Names.quote(heading(0))
                            + ": for a test of frequencies alone, write \"mode\" here");
        }
        stored.unreadSheet().ifPresent(other -> {
            throw new InputException(grid.place(header) + ": the header names no sensor, and the sheet "
                    + Names.quote(other) + " has numbers that would not be read: put the shapes beside their"
                    + " frequencies or, for frequencies alone, choose this sheet with \"sheet\" in the job's test");
        });
    }

    /** Data frames write their index as a first column without a heading. A line that is too long is refused later. */
    private void checkUnlabelled(int column) {
        if (column > 0 && modes().anyMatch(row -> !grid.cell(row, column).isEmpty())) {
            if (!inColumns) {
                modes().forEach(row -> grid.checkLength(row, 0));
            }
            throw grid.error(
                    header, column, "this " + (inColumns ? "row" : "column") + " has values, but no sensor's label");
        }
    }

    /** A heading with a digit or a dot may be a DOF's label, and then its words are faults. */
    private boolean holdsOnlyWords(int column) {
        return heading(column).chars().noneMatch(c -> c == '.' || Character.isDigit(c))
                && modes().anyMatch(row -> !isMissing(grid.cell(row, column)))
                && modes().mapToObj(row -> grid.cell(row, column))
                        .allMatch(cell -> isMissing(cell)
                                || (Character.isLetter(cell.charAt(0)) && !cell.matches("(?i)nan|inf(inity)?|[ij]")));
    }

    Grid grid() {
        return grid;
    }

    int header() {
        return header;
    }

    IntStream modes() {
        return IntStream.range(firstMode, grid.rows());
    }

    String heading(int column) {
        return grid.cell(header, column);
    }

    String label(int column) {
        return hasDirections ? heading(column) + "." + grid.cell(header + 1, column) : heading(column);
    }

    OptionalInt names() {
        return names;
    }

    /** Returns every column of frequencies, with its unit. */
    Map<Integer, Unit> frequencies() {
        return frequencies;
    }

    /** Returns the column whose frequencies are used: one in hertz, if there is a choice. */
    int frequencyColumn() {
        return frequencies.entrySet().stream()
                .min(Map.Entry.comparingByValue())
                .orElseThrow()
                .getKey();
    }

    List<Integer> sensors() {
        return sensors;
    }

    List<String> description() {
        List<String> lines = new ArrayList<>();
        lines.add((sensors.isEmpty() ? "frequencies alone" : sensors.size() + " sensors") + ", a "
                + (inColumns ? "column" : "row") + " a mode");
        frequencies.forEach((column, unit) ->
                lines.add("frequencies from " + Names.quote(heading(column)) + ", in " + unit.symbol()));
        if (!skipped.isEmpty()) {
            lines.add("skipped "
                    + String.join(", ", skipped.stream().map(Names::quote).toList()));
        }
        return lines;
    }
}
