package org.modetune.formats;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.modetune.api.InputException;
import org.modetune.api.Vector;
import org.modetune.api.host.Dof;

/** Parses a {@link ModesTable}. The header line shows the separator, and where the table starts. */
final class ModesCsv {
    private static final Pattern HEADER = Pattern.compile(
            "^[#\\h]*+(?<indent>[,;|]*+)\"?\\h*+mode(?:[ _]?(?:no\\.?|number|#))?(?: *+\")? *?(?<separator>[,;\\t|]| (?! *+[,;\\t|]))[\\h\"]*+f",
            Pattern.CASE_INSENSITIVE | Pattern.MULTILINE);
    private static final Set<String> HERTZ = Set.of("frequencyhz", "freqhz", "fhz", "frequencyinhz");
    private static final Pattern MAYBE_THOUSANDS = Pattern.compile("[-+]?[1-9]\\d{0,2},\\d{3}");
    private static final Set<String> MISSING = Set.of("", "-", "\u2013", "\u2014", "n/a", "na", "#n/a");
    private static final int FIRST_SENSOR = 2;

    private final Path file;
    private final char separator;
    private final int indent;
    private final List<Line> lines = new ArrayList<>();

    /** The width also counts the empty cells at the end, which {@code cells} leaves out. */
    private record Line(long number, List<String> cells, int width) {}

    ModesCsv(Path file, String text) {
        Matcher header = HEADER.matcher(text);
        if (!header.find()) {
            throw new InputException(
                    file
                            + ": no header was found: the table must start with \"mode,frequency_hz,\" and the sensors' labels");
        }
        this.file = file;
        this.separator = header.group("separator").charAt(0);
        this.indent = header.group("indent").length();
        long firstLine = 1
                + text.substring(0, header.start())
                        .chars()
                        .filter(c -> c == '\n')
                        .count();
        split(text.substring(header.start("indent")), firstLine);
    }

    private void split(String text, long firstLine) {
        CSVFormat format = CSVFormat.RFC4180
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(true)
                .get();
        long number = firstLine;
        try (CSVParser parser = CSVParser.parse(text.replace('\u00A0', ' ').replace('\u001A', ' '), format)) {
            for (CSVRecord record : parser) {
                List<String> cells = new ArrayList<>(record.stream()
                        .skip(indent)
                        .map(String::strip)
                        .filter(cell -> separator != ' ' || !cell.isEmpty())
                        .toList());
                int width = cells.size();
                while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
                    cells.remove(cells.size() - 1);
                }
                if (!cells.isEmpty() && !cells.get(0).startsWith("#")) {
                    lines.add(new Line(number, cells, width));
                }
                number = firstLine + parser.getCurrentLineNumber();
            }
        } catch (IOException | UncheckedIOException e) {
            throw new InputException(file + ", line " + number + ": a quoted cell is not closed where it ends", e);
        }
    }

    ModesTable table() {
        if (lines.size() < 2) {
            throw new InputException(file + ": the table has no mode below its header");
        }
        List<ModesTable.Column> sensors = sensors(lines.get(0));
        List<Line> body = lines.subList(1, lines.size());
        boolean decimalComma = body.stream()
                .flatMap(line -> line.cells().stream().skip(1))
                .map(ComplexText::of)
                .flatMap(parts -> Stream.of(parts.real(), parts.imaginary()))
                .anyMatch(cell ->
                        cell.contains(",") && !MAYBE_THOUSANDS.matcher(cell).matches());
        Set<String> names = new HashSet<>();
        List<ModesTable.Row> modes = new ArrayList<>();
        for (Line line : body) {
            ModesTable.Row mode = mode(line, sensors.size(), decimalComma);
            if (!names.add(mode.name())) {
                throw error(line, 0, "mode " + Names.quote(mode.name()) + " is listed twice");
            }
            modes.add(mode);
        }
        return new ModesTable(sensors, modes);
    }

    private List<ModesTable.Column> sensors(Line header) {
        List<String> cells = header.cells();
        if (cells.size() <= FIRST_SENSOR) {
            throw error(header, cells.size(), "the header names no sensor");
        }
        if (!HERTZ.contains(cells.get(1).toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", ""))) {
            throw error(
                    header,
                    1,
                    Names.quote(cells.get(1))
                            + " does not say hertz: give the frequencies in Hz, under \"frequency_hz\"");
        }
        Set<Dof> seen = new HashSet<>();
        List<ModesTable.Column> sensors = new ArrayList<>();
        for (int column = FIRST_SENSOR; column < cells.size(); column++) {
            String label = cells.get(column);
            if (label.isEmpty()) {
                throw error(header, column, "this column has no sensor label");
            }
            if (!seen.add(new Dof(label))) {
                throw error(header, column, "sensor " + Names.quote(label) + " is listed twice");
            }
            sensors.add(new ModesTable.Column(label, place(header, column)));
        }
        return sensors;
    }

    private ModesTable.Row mode(Line line, int sensorCount, boolean decimalComma) {
        String place = file + ", line " + line.number();
        int missing = FIRST_SENSOR + sensorCount - line.cells().size();
        // Empty cells at the end are missing readings only if the row has all the header's separators.
        if (missing < 0 || (missing > 0 && line.width() < lines.get(0).width())) {
            throw new InputException(place + ": the row has " + line.cells().size() + " values, but the header has "
                    + (FIRST_SENSOR + sensorCount));
        }
        if (line.cells().get(0).isEmpty()) {
            throw error(line, 0, "the mode has no number or name");
        }
        double frequency = number(line, 1, cell(line, 1), decimalComma);
        if (frequency <= 0) {
            throw error(line, 1, "the frequency is " + frequency + ", but must be positive");
        }
        double[] shape = new double[sensorCount];
        double[] imaginary = new double[sensorCount];
        for (int sensor = 0; sensor < sensorCount; sensor++) {
            int column = FIRST_SENSOR + sensor;
            String cell = cell(line, column);
            if (MISSING.contains(cell.toLowerCase(Locale.ROOT))) {
                shape[sensor] = Double.NaN;
            } else {
                ComplexText parts = ComplexText.of(cell);
                shape[sensor] = number(line, column, parts.real(), decimalComma);
                imaginary[sensor] = number(line, column, parts.imaginary(), decimalComma);
            }
        }
        return new ModesTable.Row(name(cell(line, 0)), frequency, Vector.of(shape), Vector.of(imaginary), place);
    }

    private static String cell(Line line, int column) {
        return column < line.cells().size() ? line.cells().get(column) : "";
    }

    /** Numerical programs write mode 1 as {@code 1.0} or {@code 1.000e+00}. */
    private static String name(String cell) {
        double number = Numbers.parse(cell);
        return number == (int) number && cell.contains(".") ? Integer.toString((int) number) : cell;
    }

    private double number(Line line, int column, String cell, boolean decimalComma) {
        if (decimalComma ? cell.contains(".") : MAYBE_THOUSANDS.matcher(cell).matches()) {
            throw error(
                    line,
                    column,
                    Names.quote(cell) + " is ambiguous: use decimal points throughout, and no thousands separator");
        }
        double value = Numbers.parse(cell.replace(',', '.'));
        if (Double.isNaN(value)) {
            throw error(line, column, Numbers.complaint(cell(line, column)));
        }
        return value;
    }

    private String place(Line line, int column) {
        return file + ", line " + line.number() + ", column " + (indent + column + 1);
    }

    private InputException error(Line line, int column, String message) {
        return new InputException(place(line, column) + ": " + message);
    }
}
