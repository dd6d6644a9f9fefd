package org.modetune.formats;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.modetune.api.Vector;
import org.modetune.api.host.Dof;
import org.modetune.formats.table.Grid;
import org.modetune.formats.table.Headings;

/** Turns the cells of a table, from text or from a workbook, into a {@link ModesTable}. */
final class ModesGrid {
    private static final Pattern MAYBE_THOUSANDS = Pattern.compile("[-+]?[1-9]\\d{0,2},\\d{3}");

    /** Two columns of frequencies may be rounded differently, but by no more than this. */
    private static final double AGREEMENT = 0.02;

    private final GridLayout layout;
    private final Grid grid;
    private final int frequencyColumn;
    private final boolean decimalComma;

    ModesGrid(Grid stored) {
        this.layout = new GridLayout(stored);
        this.grid = layout.grid();
        this.frequencyColumn = layout.frequencyColumn();
        this.decimalComma = Stream.concat(layout.frequencies().keySet().stream(), layout.sensors().stream())
                .flatMap(column -> layout.modes().mapToObj(row -> grid.cell(row, column)))
                .filter(cell -> cell.contains(","))
                .map(ComplexText::of)
                .flatMap(parts -> Stream.of(parts.real(), parts.imaginary()))
                .anyMatch(cell ->
                        cell.contains(",") && !MAYBE_THOUSANDS.matcher(cell).matches());
    }

    List<String> description() {
        List<String> lines = new ArrayList<>(layout.description());
        long shapeless = layout.modes()
                .filter(row ->
                        layout.sensors().stream().allMatch(column -> GridLayout.isMissing(grid.cell(row, column))))
                .count();
        if (shapeless > 0 && !layout.sensors().isEmpty()) {
            lines.add(shapeless + (shapeless == 1 ? " mode" : " modes") + " without a shape");
        }
        return lines;
    }

    ModesTable table() {
        List<ModesTable.Column> sensors = sensors();
        Set<String> names = new HashSet<>();
        List<ModesTable.Row> modes = new ArrayList<>();
        for (int row : layout.modes().toArray()) {
            String name = layout.names().isPresent()
                    ? name(row, layout.names().getAsInt())
                    : Integer.toString(modes.size() + 1);
            modes.add(mode(row, name));
            if (!names.add(name)) {
                throw grid.error(row, layout.names().getAsInt(), "mode " + Names.quote(name) + " is listed twice");
            }
        }
        return new ModesTable(sensors, modes);
    }

    private List<ModesTable.Column> sensors() {
        Set<Dof> seen = new HashSet<>();
        List<ModesTable.Column> sensors = new ArrayList<>();
        for (int column : layout.sensors()) {
            String label = layout.label(column);
            if (!seen.add(new Dof(label))) {
                throw grid.error(layout.header(), column, "sensor " + Names.quote(label) + " is listed twice");
            }
            sensors.add(new ModesTable.Column(label, grid.place(layout.header(), column)));
        }
        return sensors;
    }

    /** Numerical programs write mode 1 as {@code 1.0} or {@code 1.000e+00}, and people as {@code Mode 1}. */
    private String name(int row, int column) {
        String cell = grid.cell(row, column);
        if (cell.isEmpty()) {
            throw grid.error(row, column, "the mode has no number or name");
        }
        String pointed = cell.replace(',', '.');
        double number = Numbers.parse(pointed);
        return number == (int) number && pointed.contains(".")
                ? Integer.toString((int) number)
                : Headings.modeNumber(cell).orElse(cell);
    }

    private ModesTable.Row mode(int row, String name) {
        double hertz = hertz(row);
        double[] shape = new double[layout.sensors().size()];
        double[] imaginary = new double[shape.length];
        for (int sensor = 0; sensor < shape.length; sensor++) {
            int column = layout.sensors().get(sensor);
            String cell = grid.cell(row, column);
            if (GridLayout.isMissing(cell)) {
                shape[sensor] = Double.NaN;
            } else {
                ComplexText parts = ComplexText.of(cell);
                shape[sensor] = number(row, column, parts.real());
                imaginary[sensor] = number(row, column, parts.imaginary());
            }
        }
        return new ModesTable.Row(name, hertz, Vector.of(shape), Vector.of(imaginary), grid.place(row));
    }

    private double hertz(int row) {
        double used = Double.NaN;
        for (Map.Entry<Integer, ModesFile.Unit> column : layout.frequencies().entrySet()) {
            if (column.getKey() == frequencyColumn) {
                used = hertz(row, column);
            }
        }
        for (Map.Entry<Integer, ModesFile.Unit> column : layout.frequencies().entrySet()) {
            if (Math.abs(hertz(row, column) / used - 1) > (sameUnit(column) ? 0 : AGREEMENT)) {
                throw grid.error(
                        row,
                        column.getKey(),
                        "the frequency is ambiguous: " + Names.quote(layout.heading(column.getKey())) + " and "
                                + Names.quote(layout.heading(frequencyColumn)) + " disagree, so remove one");
            }
        }
        return used;
    }

    private boolean sameUnit(Map.Entry<Integer, ModesFile.Unit> column) {
        return column.getValue() == layout.frequencies().get(frequencyColumn);
    }

    private double hertz(int row, Map.Entry<Integer, ModesFile.Unit> column) {
        double value = number(row, column.getKey(), grid.cell(row, column.getKey()));
        double hertz = column.getValue().toHertz(value);
        if (!(hertz > 0 && Double.isFinite(hertz))) {
            throw grid.error(row, column.getKey(), "the frequency is " + value + ", but must be positive");
        }
        return hertz;
    }

    private double number(int row, int column, String cell) {
        if (decimalComma ? cell.contains(".") : MAYBE_THOUSANDS.matcher(cell).matches()) {
            throw grid.error(
                    row,
                    column,
                    Names.quote(cell) + " is ambiguous: use decimal points throughout, and no thousands separator");
        }
        double value = Numbers.parse(cell.replace(',', '.'));
        if (Double.isNaN(value)) {
            throw grid.error(row, column, Numbers.complaint(grid.cell(row, column)));
        }
        return value;
    }
}
