package org.modetune.job.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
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
 * @param files the tables, by the key that names each
 */
record TestSection(Map<String, Path> files, ModalTest test) {
    static TestSection read(Node node, List<Dof> dofs, PathResolver paths) {
        node.allowKeys("modes", "use", "sensors", "normalize", "frequencyError", "shapeError");
        Path file = paths.resolve(node.get("modes"));
        ModesTable table = ModesTable.read(file);
        List<String> labels =
                table.sensors().stream().map(ModesTable.Column::label).toList();
        List<String> names = table.modes().stream().map(ModesTable.Row::name).toList();
        Optional<List<Node>> listed = node.find("sensors").map(TestSection::items);
        List<Integer> columns = chosen(
                listed.map(items -> items.stream()
                        .map(item -> item.isMapping() ? item.get("name") : item)
                        .toList()),
                "sensor",
                labels,
                label -> new Dof(label).label(),
                file);
        List<Integer> rows = chosen(node.find("use").map(TestSection::items), "mode", names, String::strip, file);

        Set<Dof> known = Set.copyOf(dofs);
        List<Sensor> sensors = new ArrayList<>();
        for (int k = 0; k < columns.size(); k++) {
            ModesTable.Column column = table.sensors().get(columns.get(k));
            if (listed.isPresent() && listed.get().get(k).isMapping()) {
                sensors.add(combination(listed.get().get(k), known, dofs));
            } else if (known.contains(new Dof(column.label()))) {
                sensors.add(Sensor.at(column.label()));
            } else {
                throw new InputException(column.place() + ": sensor " + notFree(column.label(), dofs)
                        + ", and the job's \"sensors\" gives it no \"dofs\"");
            }
        }
        Map<String, Path> files = new LinkedHashMap<>(Map.of("modes", file));
        List<MeasuredMode> modes = new ErrorLevels(names, sensors)
                .apply(
                        node,
                        rows.stream()
                                .map(row -> mode(table.modes().get(row), columns))
                                .toList(),
                        name -> {
                            Path errors = paths.resolve(name);
                            files.put("shapeError", errors);
                            return errors;
                        });
        ModalTest.Normalization normalization = node.find("normalize")
                .map(value -> Values.choice(value, ModalTest.Normalization.class))
                .orElse(ModalTest.Normalization.MAX);
        return new TestSection(Map.copyOf(files), node.located(() -> new ModalTest(sensors, modes, normalization)));
    }

    private static List<Node> items(Node node) {
        return node.isList() ? node.list() : List.of(node);
    }

    private static Sensor combination(Node node, Set<Dof> known, List<Dof> dofs) {
        node.allowKeys("name", "dofs");
        Map<Dof, Double> weights = new LinkedHashMap<>();
        node.get("dofs").entries().forEach((label, weight) -> {
            Dof dof = weight.located(() -> new Dof(label));
            if (!known.contains(dof)) {
                throw weight.error(notFree(label, dofs));
            }
            if (weights.put(dof, weight.number()) != null) {
                throw weight.error("DOF " + Names.quote(label) + " is listed twice");
            }
        });
        String name = node.get("name").text().strip();
        return node.located(() -> new Sensor(name, weights));
    }

    private static String notFree(String label, List<Dof> dofs) {
        return Names.quote(label) + " is not a free DOF of the model (" + dofs.get(0) + " to "
                + dofs.get(dofs.size() - 1) + ")";
    }

    /** Returns where the listed names stand among those offered, or every place if there is no list. */
    private static List<Integer> chosen(
            Optional<List<Node>> list,
            String kind,
            List<String> offered,
            Function<String, String> spelling,
            Path file) {
        if (list.isEmpty()) {
            return IntStream.range(0, offered.size()).boxed().toList();
        }
        List<String> spelt = offered.stream().map(spelling).toList();
        Set<Integer> chosen = new LinkedHashSet<>();
        for (Node item : list.get()) {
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
        double[] real = columns.stream().mapToDouble(row.shape()::get).toArray();
        double[] imaginary = columns.stream().mapToDouble(row.imaginary()::get).toArray();
        try {
            return Arrays.stream(imaginary).allMatch(part -> part == 0)
                    ? MeasuredMode.ofPartial(row.name(), row.frequencyHz(), real)
                    : MeasuredMode.ofComplex(row.name(), row.frequencyHz(), real, imaginary);
        } catch (InputException e) {
            throw e.at(row.place());
        }
    }
}
