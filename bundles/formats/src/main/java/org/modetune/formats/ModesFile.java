package org.modetune.formats;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.modetune.api.InputException;
import org.modetune.formats.table.DelimitedText;
import org.modetune.formats.table.Workbook;
import org.modetune.formats.text.Decoder;
import org.modetune.formats.uff.UniversalFile;

/** A file of measured modes, whose format is recognised by its content. */
public final class ModesFile {
    private static final int MAX_TABLE_MEBIBYTES = 64;
    private static final int HEAD_BYTES = 1 << 20;

    private final Path file;
    private final Format format;
    private final ModesTable table;
    private final TestGeometry geometry;
    private final List<String> description;
    private final boolean labelled;

    /** The kinds of file that hold modes. */
    public enum Format {
        UNIVERSAL("Universal File"),
        MATLAB("MATLAB .mat file"),
        WORKBOOK("modes table in an xlsx workbook"),
        TEXT("modes table");

        private final String title;

        Format(String title) {
            this.title = title;
        }

        public String title() {
            return title;
        }
    }

    /** What a file may give in place of a frequency in hertz. */
    public enum Unit {
        HERTZ("Hz"),
        KILOHERTZ("kHz"),
        RADIANS_PER_SECOND("rad/s"),
        /** The eigenvalue ω². */
        SQUARED("(rad/s)^2"),
        /** The period. */
        SECONDS("s");

        private final String symbol;

        Unit(String symbol) {
            this.symbol = symbol;
        }

        public String symbol() {
            return symbol;
        }

        /** Returns the frequency, with the value's sign. */
        public double toHertz(double value) {
            return switch (this) {
                case HERTZ -> value;
                case KILOHERTZ -> 1000 * value;
                case RADIANS_PER_SECOND -> value / (2 * Math.PI);
                case SQUARED -> Math.copySign(Math.sqrt(Math.abs(value)), value) / (2 * Math.PI);
                case SECONDS -> 1 / value;
            };
        }
    }

    /**
     * Where to look in a file that holds more than its modes. What is not chosen is found by its name.
     *
     * @param sheet a workbook's sheet
     * @param frequencies a .mat file's variable of frequencies, and its unit
     * @param shapes a .mat file's variable of shapes
     * @param labels the sensors' labels for a .mat file, or none
     */
    public record Choices(
            Optional<String> sheet,
            Optional<Map.Entry<String, Unit>> frequencies,
            Optional<String> shapes,
            List<String> labels) {
        public static final Choices NONE = new Choices(Optional.empty(), Optional.empty(), Optional.empty(), List.of());

        public Choices {
            labels = List.copyOf(labels);
        }
    }

    private ModesFile(
            Path file,
            Format format,
            ModesTable table,
            TestGeometry geometry,
            List<String> description,
            boolean labelled) {
        this.file = file;
        this.format = format;
        this.table = table;
        this.geometry = geometry;
        this.description = List.copyOf(description);
        this.labelled = labelled;
    }

    /**
     * Tells whether a file is a Universal File, a workbook, text with the header of a modes table, or a .mat file with
     * frequencies, and any shapes, under usual names. It may still be damaged. An unreadable file is none of them.
     */
    public static boolean recognises(Path file) {
        byte[] head = Decoder.head(file, HEAD_BYTES);
        try {
            return switch (formatOf(file, head)) {
                case UNIVERSAL, WORKBOOK -> true;
                case MATLAB -> MatModes.areIn(MatFile.read(file));
                case TEXT -> DelimitedText.hasHeader(new String(head, Decoder.unicodeForm(head)));
            };
        } catch (InputException e) {
            return false;
        }
    }

    /** Reads a file with no {@link Choices}. */
    public static ModesFile read(Path file) {
        return read(file, Choices.NONE);
    }

    /**
     * Reads a file. A Universal File need not hold modes.
     *
     * @throws InputException if the file is damaged, ambiguous or over a limit
     */
    public static ModesFile read(Path file, Choices choices) {
        byte[] head = Decoder.head(file, HEAD_BYTES);
        Format format = formatOf(file, head);
        if (format == Format.UNIVERSAL) {
            UniversalFile universal = UniversalFile.read(file, bytewise(head));
            return new ModesFile(
                    file,
                    format,
                    UniversalModes.table(universal),
                    UniversalModes.geometry(universal),
                    universal.description(),
                    true);
        }
        if (format == Format.MATLAB) {
            MatModes modes = new MatModes(file, choices);
            return new ModesFile(
                    file, format, modes.table(), TestGeometry.NONE, modes.description(), modes.isLabelled());
        }
        ModesGrid grid = new ModesGrid(
                format == Format.WORKBOOK
                        ? Workbook.read(file, choices.sheet())
                        : DelimitedText.read(file, TextFiles.read(file, MAX_TABLE_MEBIBYTES)));
        return new ModesFile(file, format, grid.table(), TestGeometry.NONE, grid.description(), true);
    }

    /** Returns the sensors' labels that a variable of a .mat file holds, as whole numbers or as texts. */
    public static List<String> labels(Path matFile, String variable) {
        return MatModes.labels(matFile, MatFile.read(matFile), variable);
    }

    private static Format formatOf(Path file, byte[] head) {
        String start = new String(head, 0, Math.min(head.length, 4096), bytewise(head));
        if (start.startsWith("PK\3\4")) {
            return Format.WORKBOOK;
        }
        if (start.startsWith("\u00D0\u00CF\u0011\u00E0")) {
            throw new InputException(
                    file + ": this is an .xls workbook, or one with a password: save it as plain .xlsx or as CSV");
        }
        if (UniversalFile.startsLike(start)) {
            return Format.UNIVERSAL;
        }
        return MatFile.recognises(file) ? Format.MATLAB : Format.TEXT;
    }

    /** Outside UTF-16 and UTF-32 a byte becomes one character, so that binary data keeps its length. */
    private static Charset bytewise(byte[] head) {
        Charset form = Decoder.unicodeForm(head);
        return form.equals(StandardCharsets.UTF_8) ? StandardCharsets.ISO_8859_1 : form;
    }

    public Format format() {
        return format;
    }

    /** Returns each mode's frequency in the file's order: none, if the file holds no modes. */
    public List<Double> frequenciesHz() {
        return table.modes().stream().map(ModesTable.Row::frequencyHz).toList();
    }

    /** Returns short lines that say what was read and what was skipped. They may quote the file. */
    public List<String> description() {
        return description;
    }

    /**
     * Returns the modes, as stored. A Universal File's sensors are {@code NODE.DIRECTION}, along each node's own axes.
     *
     * @throws InputException if the file holds none
     */
    public ModesTable table() {
        if (table.modes().isEmpty()) {
            throw new InputException(file + ": the file holds no mode shapes, which are datasets 55 and 2414 ("
                    + String.join("; ", description) + ")");
        }
        return table;
    }

    /** Tells whether the sensors have labels. Where they have none, the table numbers them from 1. */
    public boolean isLabelled() {
        return labelled;
    }

    public TestGeometry geometry() {
        return geometry;
    }
}
