package org.modetune.job.internal;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.modetune.api.InputException;
import org.modetune.api.Vector;
import org.modetune.api.host.Dof;
import org.modetune.api.host.HostModel;
import org.modetune.api.host.ModelSnapshot;
import org.modetune.api.host.Parameter;
import org.modetune.api.update.MeasuredMode;
import org.modetune.api.update.ModalTest;
import org.modetune.api.update.Sensor;
import org.modetune.api.update.TestSetup;
import org.modetune.formats.Names;
import org.modetune.formats.Node;
import org.modetune.formats.measured.Mode;
import org.modetune.formats.measured.SensorLabel;
import org.modetune.formats.measured.SplitModes;
import org.modetune.job.NodeMatch;

/**
 * One of a job's tests: the chosen modes and sensors of a modes file, placed on the model.
 *
 * @param node its entry in the job
 * @param files the files, by the key that names each
 * @param labels the labels that the job gives the sensors, or none
 */
record TestSection(
        Node node,
        Map<String, Path> files,
        List<String> labels,
        TestSetup setup,
        List<NodeMatch> matches,
        List<String> warnings) {
    /** Reads a test, which is named by its number unless it has a name. */
    static TestSection read(Node node, String number, HostModel host, ModelSnapshot model, JobFolder paths) {
        checkKeys(node);
        return readChecked(node, number, host, model, paths);
    }

    static void checkKeys(Node node) {
        node.allowKeys(
                "name",
                "fixed",
                "pairs",
                "forbid",
                "modes",
                "shapes",
                "frequencyUnit",
                "modesIn",
                "phaseUnit",
                "axes",
                "modelAxes",
                "omittedNodes",
                "use",
                "sensors",
                "without",
                "reversed",
                "normalize",
                "frequencyError",
                "shapeError",
                "sheet",
                "variables",
                "labels",
                "geometry",
                "nodes",
                "tolerance",
                "lengthUnit",
                "unmatched",
                "directions");
    }

    static TestSection readChecked(Node node, String number, HostModel host, ModelSnapshot model, JobFolder paths) {
        Map<String, Path> files = new LinkedHashMap<>();
        TestData written = TestData.read(node, model, paths, files);
        NodeMap nodes = new NodeMap(node, written.geometry(), model, paths, files);
        SensorNames spelling = new SensorNames(node, model, nodes);
        TestData data = withReversed(node, written.with(spelling.respelt(written.table())), spelling);
        Placement placement = new Placement(node, data, nodes, host, model);
        Map<Integer, Sensor> placed = sensors(node, data, placement, spelling);
        List<Integer> columns = List.copyOf(placed.keySet());
        List<Sensor> sensors = List.copyOf(placed.values());
        double[] scales = scales(node, data, nodes, sensors);

        List<String> names = data.table().modes().stream().map(Mode::name).toList();
        List<Integer> rows = chosen(node.find("use").map(Values::items), "mode", names, String::strip, data.file());
        List<Mode> inUse = rows.stream().map(data.table().modes()::get).toList();
        ModalTest.Normalization normalization = node.find("normalize")
                .map(value -> Values.choice(value, ModalTest.Normalization.class))
                .orElse(ModalTest.Normalization.MAX);
        List<MeasuredMode> modes = new ErrorLevels(names, sensors, spelling)
                .apply(
                        node,
                        inUse.stream()
                                .map(row -> mode(row, columns, scales, normalization))
                                .toList(),
                        name -> {
                            Path errors = paths.resolve(name);
                            files.put("shapeError", errors);
                            return errors;
                        });
        List<MeasuredMode> paired = KnownPairs.apply(node, names, modes);
        ModalTest test = node.located(() -> new ModalTest(sensors, paired, normalization));
        TestSetup setup =
                new TestSetup(node.find("name").map(TestSection::name).orElse(number), test, fixed(node, model));
        List<String> strays = model
                .geometry()
                .filter(known -> nodes.ignoresPositions())
                .flatMap(known -> StrayNodes.warning(data, known, nodes, placement.matches()))
                .stream()
                .toList();
        List<String> warnings = Stream.of(
                        strays, data.table().warnings(), SplitModes.among(inUse), placement.warnings())
                .flatMap(List::stream)
                .toList();
        return new TestSection(node, Map.copyOf(files), data.labels(), setup, placement.matches(), warnings);
    }

    private static String name(Node node) {
        if (node.text().isBlank()) {
            throw node.error("the test's name is empty");
        }
        return node.text().strip();
    }

    static Map<String, Double> fixed(Node test, ModelSnapshot model) {
        Map<String, Double> values = new LinkedHashMap<>();
        test.find("fixed").map(Node::entries).orElse(Map.of()).forEach((name, value) -> {
            Parameter parameter = model.parameter(name)
                    .orElseThrow(() -> value.error("the model has no parameter " + Names.quote(name) + ": "
                            + Names.suggest(
                                    name,
                                    model.parameters().stream()
                                            .map(Parameter::name)
                                            .toList())));
            if (parameter.nominal() == 0) {
                throw value.error("parameter " + Names.quote(name) + " is 0 in the model, so no factor on it gives"
                        + " another value: give it any other value there, and fix it in every test");
            }
            values.put(name, value.number());
        });
        return values;
    }

    private static TestData withReversed(Node node, TestData data, SensorNames spelling) {
        return node.find("reversed")
                .map(names -> columnsOf(Values.items(names), data, spelling))
                .map(columns -> data.with(SensorNames.turned(data.table(), columns)))
                .orElse(data);
    }

    private static List<Integer> columnsOf(List<Node> names, TestData data, SensorNames spelling) {
        return chosen(
                Optional.of(names),
                "sensor",
                data.table().labels(),
                label -> new Dof(spelling.spelt(label)).label(),
                data.file());
    }

    /** Returns the sensors in use, by their columns. */
    private static Map<Integer, Sensor> sensors(Node node, TestData data, Placement placement, SensorNames spelling) {
        List<String> labels = data.table().labels();
        Optional<List<Node>> listed = node.find("sensors").map(Values::items);
        Function<List<Node>, List<Integer>> columnsOf = names -> columnsOf(names, data, spelling);
        List<Integer> columns = listed.map(items -> items.stream()
                        .map(item -> item.isMapping() ? item.get("name") : item)
                        .toList())
                .map(columnsOf)
                .orElseGet(() -> IntStream.range(0, labels.size()).boxed().toList());
        Set<Integer> without = node.find("without")
                .map(Values::items)
                .map(columnsOf)
                .map(Set::copyOf)
                .orElse(Set.of());
        Optional<List<Integer>> directions = node.find("directions").map(TestSection::directions);
        if (listed.isPresent() && directions.isPresent()) {
            throw node.get("directions").error("give \"directions\" or \"sensors\", not both");
        }
        Map<Integer, Sensor> sensors = new LinkedHashMap<>();
        for (int k = 0; k < columns.size(); k++) {
            int column = columns.get(k);
            if (without.contains(column)) {
                continue;
            }
            if (listed.isPresent() && listed.get().get(k).isMapping()) {
                sensors.put(column, placement.combination(listed.get().get(k)));
            } else if (directions.isEmpty() || directions.get().contains(NodeMap.directionOf(labels.get(column)))) {
                placement.place(column, listed.isPresent()).ifPresent(sensor -> sensors.put(column, sensor));
            }
        }
        if (sensors.isEmpty() && !columns.isEmpty()) {
            throw node.error("no sensor is left"
                    + placement.warnings().stream().map("; "::concat).collect(Collectors.joining()));
        }
        return sensors;
    }

    static List<Integer> directions(Node node) {
        return Values.items(node).stream()
                .map(item ->
                        1 + SensorLabel.DIRECTIONS.indexOf(item.oneOf(SensorLabel.DIRECTIONS.toArray(String[]::new))))
                .toList();
    }

    /** A shape's scale is free, so its unit of length matters only beside rotations, which have none. */
    private static double[] scales(Node node, TestData data, NodeMap nodes, List<Sensor> sensors) {
        long rotations = sensors.stream().filter(TestSection::isRotation).count();
        boolean mixed = data.nodal() && rotations > 0 && rotations < sensors.size();
        if (mixed && !nodes.isScaleKnown()) {
            throw node.error(data.file() + " has rotations, and translations that are not in metres:"
                    + " give the model's \"lengthUnit\", or \"directions: [x, y, z]\"");
        }
        return sensors.stream()
                .mapToDouble(sensor -> mixed && !isRotation(sensor) ? nodes.lengthScale() : 1)
                .toArray();
    }

    private static boolean isRotation(Sensor sensor) {
        return NodeMap.directionOf(sensor.name()) > 3;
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
                throw item.error(file + " has no " + kind + " " + Names.quote(name) + ": it has "
                        + (offered.isEmpty() ? "none" : offered.get(0) + " to " + offered.get(offered.size() - 1)));
            }
            if (!chosen.add(index)) {
                throw item.error(kind + " " + Names.quote(name) + " is listed twice");
            }
        }
        return List.copyOf(chosen);
    }

    private static MeasuredMode mode(
            Mode row, List<Integer> columns, double[] scales, ModalTest.Normalization normalization) {
        double[] real = entries(row.shape(), columns, scales);
        double[] imaginary = entries(row.imaginary(), columns, scales);
        try {
            MeasuredMode mode;
            if (Arrays.stream(real).allMatch(Double::isNaN)) {
                mode = MeasuredMode.ofFrequency(row.name(), row.frequencyHz());
            } else if (Arrays.stream(imaginary).allMatch(part -> part == 0)) {
                mode = MeasuredMode.ofPartial(row.name(), row.frequencyHz(), real);
            } else {
                mode = MeasuredMode.ofComplex(row.name(), row.frequencyHz(), real, imaginary);
            }
            Vector deviations = row.deviations().shape();
            return ErrorLevels.stated(
                    mode,
                    row.deviations().frequency(),
                    deviations.size() == 0 ? new double[0] : entries(deviations, columns, scales),
                    normalization);
        } catch (InputException e) {
            throw e.at(row.place());
        }
    }

    private static double[] entries(Vector all, List<Integer> columns, double[] scales) {
        return IntStream.range(0, scales.length)
                .mapToDouble(k -> scales[k] * all.get(columns.get(k)))
                .toArray();
    }
}
