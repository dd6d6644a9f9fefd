package org.modetune.formats.uff;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.modetune.api.InputException;
import org.modetune.api.Vector;

/** What a Universal File says about a modal test. The file is a series of datasets, each between two lines of -1. */
public record UniversalFile(
        List<Sensor> sensors,
        List<Mode> modes,
        Map<String, Point> nodes,
        OptionalDouble unitsPerMetre,
        List<String> description) {
    /** A column of bare numbers may start with -1 too, but does not go on with a dataset's number in its field. */
    private static final Pattern START = Pattern.compile("\uFEFF?(?:\\h*+\\R)*+" + Records.DELIMITER
            + "\\R(?: {1,5}+\\d{1,5}+|(?:15|18|55|58|82|151|164|24\\d\\d))(?:[bB]|\\h*+\\R|\\h*+$)");

    private static final Pattern TYPE = Pattern.compile(" *+(\\d{1,5})(?:([bB]) (.*)|\\s*)");
    private static final int ID_LINES = 5;

    /** A direction at a node, as in {@code 12.rx}, and the line that first names the node. */
    public record Sensor(String label, String place) {}

    /** A mode with one entry a sensor. A missing reading has the real part NaN. */
    public record Mode(String name, double hertz, Vector real, Vector imaginary, String place) {}

    /** A node's global position, and the three axes along which it is measured. */
    public record Point(Vector position, List<Vector> axes) {}

    public static boolean startsLike(String text) {
        return START.matcher(text).lookingAt();
    }

    /** Reads a file. If it has binary datasets, the charset must give a character for each byte. */
    public static UniversalFile read(Path file, Charset charset) {
        try (Reader in = new InputStreamReader(Files.newInputStream(file), charset)) {
            return read(new Records(file, in));
        } catch (IOException | UncheckedIOException e) {
            throw new InputException(file + ": cannot be read: " + e.getMessage(), e);
        }
    }

    private static UniversalFile read(Records records) {
        GeometrySets geometry = new GeometrySets(records);
        ShapeSets shapes = new ShapeSets(records);
        Map<String, Integer> counts = new LinkedHashMap<>();
        for (records.skipBlankLines(); records.peek() != null; records.skipBlankLines()) {
            String opening = records.line();
            if (!Records.isDelimiter(opening)) {
                throw records.unexpected("the -1 that opens a dataset", opening);
            }
            counts.merge(dataset(records, geometry, shapes), 1, Integer::sum);
        }
        List<String> description = new ArrayList<>();
        description.add(counts.entrySet().stream()
                .map(count -> count.getKey() + " x " + count.getValue())
                .collect(Collectors.joining(", ", "datasets ", "")));
        description.addAll(geometry.description());
        description.addAll(shapes.description());
        return new UniversalFile(
                shapes.sensors(), shapes.modes(), geometry.points(), geometry.unitsPerMetre(), description);
    }

    /** Reads or skips one dataset, and returns its type. */
    private static String dataset(Records records, GeometrySets geometry, ShapeSets shapes) {
        String line = records.line();
        Matcher header = TYPE.matcher(line);
        if (!header.matches()) {
            throw records.unexpected("a dataset's number", line);
        }
        int type = Integer.parseInt(header.group(1));
        if (header.group(2) != null) {
            skipBinary(records, new Fields(header.group(3), records));
            return type + "b";
        }
        switch (type) {
            case 15 -> geometry.readNodes15();
            case 18 -> geometry.readSystems18();
            case 164 -> geometry.readUnits();
            case 2411 -> geometry.readNodes2411();
            case 2420 -> geometry.readSystems2420();
            case 55, 2414 -> {
                if (!(type == 55 ? shapes.read55() : shapes.read2414())) {
                    skip(records);
                }
            }
            default -> {
                records.skipLines(type == 58 ? ID_LINES : 0);
                skip(records);
            }
        }
        return Integer.toString(type);
    }

    /** A line of text may read -1. The true end is followed by the next dataset, or by nothing. */
    private static void skip(Records records) {
        while (true) {
            if (Records.isDelimiter(records.line())) {
                records.skipBlankLines();
                String next = records.peek();
                if (next == null || Records.isDelimiter(next)) {
                    return;
                }
                if (TYPE.matcher(next).matches()) {
                    throw records.error("a dataset starts here, but the one before it is not closed by its own -1");
                }
            }
        }
    }

    /** The header gives the byte order, the number format, and how many lines and then bytes follow. */
    private static void skipBinary(Records records, Fields header) {
        long[] sizes = header.integers(4);
        records.skipLines(sizes[2]);
        records.skipBytes(sizes[3]);
        if (!records.takeDelimiter()) {
            throw records.error("the binary data does not end after the " + sizes[3] + " bytes that its header states");
        }
    }

    static String counted(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }
}
