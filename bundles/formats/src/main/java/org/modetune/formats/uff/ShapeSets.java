package org.modetune.formats.uff;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.modetune.api.Vector;

/** Collects the mode shapes of datasets 55 and 2414. */
final class ShapeSets {
    private static final int MAX_VALUES = 20_000_000;
    private static final int MAX_MODES = 100_000;
    private static final int ID_LINES = 5;
    private static final long AT_NODES = 1;
    private static final long NORMAL_MODE = 2;
    private static final Set<Long> COMPLEX_MODES = Set.of(3L, -3L, 7L);
    /** The kinds of result that are a motion: unknown, general, displacement, velocity and acceleration. */
    private static final Set<Long> MOTIONS = Set.of(0L, 1L, 8L, 11L, 12L, 93L, 95L, 96L);

    private static final List<String> DIRECTIONS = List.of("x", "y", "z", "rx", "ry", "rz");

    private final Records records;
    private final List<Shape> shapes = new ArrayList<>();
    private final Map<Long, Node> nodes = new LinkedHashMap<>();
    private final Set<List<Double>> unpairedPoles = new HashSet<>();
    private int width;
    private int others;
    private int conjugates;

    private record Node(int index, long line) {}

    /** The record that both datasets share. */
    private record Definition(long analysis, long characteristic, long result, long dataType, long valuesPerNode) {
        boolean isModeShape() {
            return (analysis == NORMAL_MODE || COMPLEX_MODES.contains(analysis))
                    && MOTIONS.contains(result)
                    && characteristic != 1
                    && characteristic <= 3;
        }

        boolean isComplex() {
            return dataType == 5 || dataType == 6;
        }

        @Override
        public String toString() {
            return "analysis type " + analysis + ", " + (isComplex() ? "complex" : "real") + ", " + valuesPerNode
                    + " values";
        }
    }

    /** The values run node by node, with each imaginary part after its real one. */
    private record Shape(long number, double hertz, Definition definition, Stored stored, String place) {}

    @SuppressWarnings("ArrayRecordComponent") // Private, and never compared.
    private record Stored(int[] nodes, double[] values) {}

    ShapeSets(Records records) {
        this.records = records;
    }

    /** Returns false, with the dataset not read to its end, if it holds another kind of result. */
    boolean read55() {
        String place = records.place();
        records.skipLines(ID_LINES);
        Definition definition = definition();
        if (!definition.isModeShape()) {
            others++;
            return false;
        }
        Fields counts = records.fields();
        long integerCount = counts.integer();
        long realCount = counts.integer();
        int needed = definition.analysis() == NORMAL_MODE ? 1 : 2;
        if (integerCount < 0 || integerCount > 10 || realCount < needed || realCount > 12) {
            throw records.error("the record announces " + integerCount + " integers and " + realCount
                    + " real numbers, but a mode has up to 10, and " + needed + " to 12");
        }
        long number = integerCount < 2 ? 0 : counts.integers(2)[1];
        records.skipLines(integerCount > 6 ? 1 : 0);
        Fields reals = records.fields();
        double first = reals.real();
        double second = needed == 2 ? reals.real() : 0;
        records.skipLines(realCount > 6 ? 1 : 0);
        add(number, first, second, definition, place);
        return true;
    }

    /** Returns what {@link #read55} does. */
    boolean read2414() {
        String place = records.place();
        records.skipLines(2);
        long location = records.fields().integer();
        records.skipLines(ID_LINES);
        Definition definition = definition();
        if (location != AT_NODES || !definition.isModeShape()) {
            others++;
            return false;
        }
        long number = records.fields().integers(6)[5];
        records.fields();
        double[] reals = records.reals(12);
        if (definition.analysis() != NORMAL_MODE && (reals[6] != 0 || reals[7] != 0)) {
            add(number, reals[6], reals[7], definition, place);
        } else {
            double hertz = reals[1] != 0 ? reals[1] : Math.sqrt(Math.max(0, reals[2])) / (2 * Math.PI);
            add(new Shape(number, hertz, definition, values(definition), place));
        }
        return true;
    }

    private Definition definition() {
        long[] fields = records.fields().integers(6);
        Definition definition = new Definition(fields[1], fields[2], fields[3], fields[4], fields[5]);
        if (definition.isModeShape() && (fields[5] != 3 && fields[5] != 6)) {
            throw records.error("a mode shape has 3 or 6 values at a node, not " + fields[5]);
        }
        if (definition.isModeShape() && !Set.of(1L, 2L, 4L, 5L, 6L).contains(fields[4])) {
            throw records.error("the data type is " + fields[4] + ", which is neither real nor complex");
        }
        return definition;
    }

    /** A normal mode states its frequency in Hz, and a complex one its pole in rad/s. */
    private void add(long number, double first, double second, Definition definition, String place) {
        Stored stored = values(definition);
        if (definition.analysis() == NORMAL_MODE) {
            add(new Shape(number, first, definition, stored, place));
        } else if (second != 0 && unpairedPoles.remove(List.of(first, -second))) {
            conjugates++;
        } else {
            unpairedPoles.add(List.of(first, second));
            add(new Shape(
                    number, Math.hypot(first / (2 * Math.PI), second / (2 * Math.PI)), definition, stored, place));
        }
    }

    private void add(Shape shape) {
        shapes.add(shape);
        if (shapes.size() > MAX_MODES) {
            throw records.error("the file is over the limit of " + MAX_MODES + " modes");
        }
    }

    private Stored values(Definition definition) {
        width = Math.max(width, (int) definition.valuesPerNode());
        int count = (int) definition.valuesPerNode() * (definition.isComplex() ? 2 : 1);
        IntStream.Builder indices = IntStream.builder();
        DoubleStream.Builder values = DoubleStream.builder();
        BitSet seen = new BitSet();
        while (!records.takeDelimiter()) {
            long label = records.fields().onlyInteger();
            int index = nodes.computeIfAbsent(label, unused -> new Node(nodes.size(), records.number()))
                    .index();
            if (seen.get(index)) {
                throw records.error("node " + label + " is listed twice in this shape");
            }
            seen.set(index);
            indices.add(index);
            if (nodes.size() > GeometrySets.MAX_NODES || (shapes.size() + 1L) * nodes.size() * width > MAX_VALUES) {
                throw records.error("the shapes are over the limit of " + GeometrySets.MAX_NODES + " nodes or "
                        + MAX_VALUES + " values: export only the measured nodes");
            }
            for (double value : records.reals(count)) {
                values.add(value);
            }
        }
        if (seen.isEmpty()) {
            throw records.error("the mode shape has no node");
        }
        return new Stored(indices.build().toArray(), values.build().toArray());
    }

    List<UniversalFile.Sensor> sensors() {
        List<UniversalFile.Sensor> sensors = new ArrayList<>();
        nodes.forEach((label, node) -> DIRECTIONS
                .subList(0, width)
                .forEach(direction ->
                        sensors.add(new UniversalFile.Sensor(label + "." + direction, records.place(node.line())))));
        return sensors;
    }

    /** Modes keep their numbers, unless some repeat or are missing. A node that a shape lacks is a missing reading. */
    List<UniversalFile.Mode> modes() {
        boolean numbered =
                shapes.stream().map(Shape::number).filter(n -> n > 0).distinct().count() == shapes.size();
        List<UniversalFile.Mode> rows = new ArrayList<>();
        for (Shape shape : shapes) {
            rows.add(row(shape, Long.toString(numbered ? shape.number() : rows.size() + 1)));
        }
        return rows;
    }

    private UniversalFile.Mode row(Shape shape, String name) {
        double[] real = new double[nodes.size() * width];
        double[] imaginary = new double[real.length];
        Arrays.fill(real, Double.NaN);
        double[] values = shape.stored().values();
        int next = 0;
        for (int node : shape.stored().nodes()) {
            for (int direction = 0; direction < shape.definition().valuesPerNode(); direction++) {
                real[node * width + direction] = values[next++];
                imaginary[node * width + direction] = shape.definition().isComplex() ? values[next++] : 0;
            }
        }
        return new UniversalFile.Mode(name, shape.hertz(), Vector.of(real), Vector.of(imaginary), shape.place());
    }

    List<String> description() {
        List<String> lines = new ArrayList<>();
        shapes.stream()
                .collect(Collectors.groupingBy(
                        shape -> shape.definition() + " at "
                                + UniversalFile.counted(shape.stored().nodes().length, "node"),
                        LinkedHashMap::new,
                        Collectors.counting()))
                .forEach((kind, count) -> lines.add(UniversalFile.counted(count, "shape") + ", " + kind));
        if (shapes.isEmpty()) {
            lines.add("no modes");
        }
        if (conjugates > 0) {
            lines.add("skipped " + UniversalFile.counted(conjugates, "conjugate mode"));
        }
        if (others > 0) {
            lines.add("skipped " + UniversalFile.counted(others, "other result"));
        }
        return lines;
    }
}
