package org.modetune.job.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.modetune.api.InputException;
import org.modetune.api.host.Dof;
import org.modetune.api.update.MeasuredMode;
import org.modetune.api.update.Sensor;
import org.modetune.formats.ModesTable;
import org.modetune.formats.Names;
import org.modetune.formats.Node;

/**
 * Reads a test's {@code frequencyError} and {@code shapeError}: for all data, for each mode, or for each entry.
 *
 * @param names every mode of the table, in use or not
 * @param sensors the sensors in use
 */
record ErrorLevels(List<String> names, List<Sensor> sensors) {
    List<MeasuredMode> apply(Node test, List<MeasuredMode> modes, Function<Node, Path> paths) {
        List<MeasuredMode> timed = test.find("frequencyError")
                .map(node -> forEachMode(node, modes, ErrorLevels::withFrequencyError))
                .orElse(modes);
        return test.find("shapeError")
                .map(node -> namesFile(node)
                        ? fromTable(paths.apply(node), timed)
                        : forEachMode(node, timed, ErrorLevels::withShapeError))
                .orElse(timed);
    }

    /** What looks like a number, even a faulty one such as {@code 2%}, gets the complaint about a number. */
    private static boolean namesFile(Node node) {
        return node.isScalar() && !node.text().matches("(?i)[-+\u2212\\d.,ed%\\s]*|[-+]?\\.?(nan|inf)");
    }

    private List<MeasuredMode> forEachMode(
            Node node, List<MeasuredMode> modes, BiFunction<MeasuredMode, Node, MeasuredMode> change) {
        if (node.isList() && node.list().size() != modes.size()) {
            throw node.error("the list has " + node.list().size()
                    + " error levels, but needs one for each mode in use: " + modes.size());
        }
        if (node.isMapping()) {
            node.allowKeys(names.toArray(String[]::new));
        }
        List<MeasuredMode> changed = new ArrayList<>();
        for (int k = 0; k < modes.size(); k++) {
            MeasuredMode mode = modes.get(k);
            Optional<Node> level = node.isMapping()
                    ? node.find(mode.name())
                    : Optional.of(node.isList() ? node.list().get(k) : node);
            changed.add(level.map(value -> change.apply(mode, value)).orElse(mode));
        }
        return changed;
    }

    private static MeasuredMode withFrequencyError(MeasuredMode mode, Node node) {
        double error = node.number();
        return node.located(() -> mode.withFrequencyError(error));
    }

    private static MeasuredMode withShapeError(MeasuredMode mode, Node node) {
        if (node.isList() && !mode.hasShape()) {
            return mode;
        }
        if (node.isList()) {
            double[] errors = node.list().stream().mapToDouble(Node::number).toArray();
            return node.located(() -> mode.withShapeErrors(errors));
        }
        double error = node.number();
        return node.located(() -> mode.withShapeError(error));
    }

    private List<MeasuredMode> fromTable(Path file, List<MeasuredMode> modes) {
        ModesTable table = ModesTable.read(file);
        List<Dof> labels =
                table.sensors().stream().map(column -> new Dof(column.label())).toList();
        int[] columns = new int[sensors.size()];
        for (int s = 0; s < columns.length; s++) {
            String name = sensors.get(s).name();
            columns[s] = labels.indexOf(new Dof(name));
            if (columns[s] < 0) {
                throw new InputException(file + ": the table of errors has no sensor " + Names.quote(name));
            }
        }
        return modes.stream()
                .map(mode -> mode.hasShape() ? withRow(mode, columns, rowOf(mode, table, file)) : mode)
                .toList();
    }

    private static ModesTable.Row rowOf(MeasuredMode mode, ModesTable table, Path file) {
        return table.modes().stream()
                .filter(row -> row.name().equals(mode.name()))
                .findFirst()
                .orElseThrow(() ->
                        new InputException(file + ": the table of errors has no mode " + Names.quote(mode.name())));
    }

    private MeasuredMode withRow(MeasuredMode mode, int[] columns, ModesTable.Row row) {
        double[] errors = IntStream.of(columns).mapToDouble(row.shape()::get).toArray();
        for (int s = 0; s < errors.length; s++) {
            if (!Double.isNaN(mode.shape().get(s))
                    && !(errors[s] > 0 && row.imaginary().get(columns[s]) == 0)) {
                throw new InputException(
                        row.place() + ": sensor " + Names.quote(sensors.get(s).name())
                                + " has a reading, so its error must be a positive real number");
            }
        }
        return mode.withShapeErrors(errors);
    }
}
