package org.modetune.job.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.modetune.api.InputException;
import org.modetune.api.host.Dof;
import org.modetune.api.update.MeasuredMode;
import org.modetune.api.update.ModalTest;
import org.modetune.api.update.Sensor;
import org.modetune.formats.ModesTable;
import org.modetune.formats.Names;
import org.modetune.formats.Node;
import org.modetune.job.host.PathResolver;

/**
 * A job's {@code test}: the chosen rows and columns of a modes table.
 *
 * @param file the table
 */
record TestSection(Path file, ModalTest test) {
    static TestSection read(Node node, List<Dof> dofs, PathResolver paths) {
        node.allowKeys("modes", "use", "sensors", "normalize", "frequencyError", "shapeError");
        Path file = paths.resolve(node.get("modes"));
        ModesTable table = ModesTable.read(file);
        List<String> labels =
                table.sensors().stream().map(ModesTable.Column::label).toList();
        List<String> names = table.modes().stream().map(ModesTable.Row::name).toList();
        List<Integer> columns = chosen(node.find("sensors"), "sensor", labels, label -> new Dof(label).label(), file);
        List<Integer> rows = chosen(node.find("use"), "mode", names, String::strip, file);

        Set<Dof> known = Set.copyOf(dofs);
        List<Sensor> sensors = new ArrayList<>();
        for (int index : columns) {
            ModesTable.Column column = table.sensors().get(index);
            if (!known.contains(new Dof(column.label()))) {
                throw new InputException(column.place() + ": sensor " + Names.quote(column.label())
                        + " is not a free DOF of the model (" + dofs.get(0) + " to " + dofs.get(dofs.size() - 1) + ")");
            }
            sensors.add(Sensor.at(column.label()));
        }
        List<MeasuredMode> modes =
                rows.stream().map(row -> mode(table.modes().get(row), columns)).toList();
        ModalTest.Normalization normalization = node.find("normalize")
                .map(value -> Values.choice(value, ModalTest.Normalization.class))
                .orElse(ModalTest.Normalization.MAX);
        return new TestSection(file, node.located(() -> new ModalTest(sensors, modes, normalization)));
    }

    /** Returns where the listed names stand among those offered, or every place if there is no list. */
    private static List<Integer> chosen(
            Optional<Node> list, String kind, List<String> offered, Function<String, String> spelling, Path file) {
        if (list.isEmpty()) {
            return IntStream.range(0, offered.size()).boxed().toList();
        }
        List<String> spelt = offered.stream().map(spelling).toList();
        Set<Integer> chosen = new LinkedHashSet<>();
        for (Node item :
                list.get().isScalar() ? List.of(list.get()) : list.get().list()) {
            String name = item.text();
            int index = spelt.indexOf(item.located(() -> spelling.apply(name)));
            if (index < 0) {
                throw item.error(file + " has no " + kind + " " + Names.quote(name) + ": it has " + offered.get(0)
                        + " to " + offered.get(offered.size() - 1));
            }
            if (!chosen.add(index)) {
                throw item.error(kind + " " + Names.quote(name) + " is listed twice");
            }
        }
        return List.copyOf(chosen);
    }

    private static MeasuredMode mode(ModesTable.Row row, List<Integer> columns) {
        try {
            return MeasuredMode.of(
                    row.name(),
                    row.frequencyHz(),
                    columns.stream().mapToDouble(row.shape()::get).toArray());
        } catch (InputException e) {
            throw e.at(row.place());
        }
    }
}
