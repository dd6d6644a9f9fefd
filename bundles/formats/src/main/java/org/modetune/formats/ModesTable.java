package org.modetune.formats;

import java.nio.file.Path;
import java.util.List;
import org.modetune.api.Vector;

/**
 * Measured modes, from a file of any format: a row a mode and a column a sensor. A test of frequencies alone has no
 * sensors.
 *
 * <p>Labels and names are distinct and every reading is finite. Whether a sensor is in the model, or a shape is zero
 * at the sensors in use, is for the caller to judge: each column and row keeps its place for that message.
 */
public record ModesTable(List<Column> sensors, List<Row> modes) {
    public ModesTable {
        sensors = List.copyOf(sensors);
        modes = List.copyOf(modes);
    }

    /** A sensor's label as written, and its place, such as {@code modes.csv, line 1, column 3}. */
    public record Column(String label, String place) {}

    /**
     * A mode with one shape entry a sensor, and its place, such as {@code modes.csv, line 2}.
     *
     * @param shape the real parts, with NaN for a missing reading
     * @param imaginary the imaginary parts, which are 0 for a real or a missing reading
     */
    public record Row(String name, double frequencyHz, Vector shape, Vector imaginary, String place) {}

    /** Returns the modes of any {@link ModesFile}. */
    public static ModesTable read(Path file) {
        return ModesFile.read(file).table();
    }
}
