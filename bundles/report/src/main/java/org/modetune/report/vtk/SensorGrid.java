package org.modetune.report.vtk;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.modetune.api.Vector;
import org.modetune.api.update.Sensor;
import org.modetune.report.structure.Point;
import org.modetune.report.structure.ShownMode;
import org.modetune.report.structure.Station;
import org.modetune.report.structure.Structure;

/** A point for each sensor that has a place, with its readings. A mode has NaN at the sensors that did not read it. */
public final class SensorGrid {
    private static final Point NONE = new Point(Double.NaN, Double.NaN, Double.NaN);

    private final Structure structure;
    private final List<Entry> entries = new ArrayList<>();
    private final List<List<ShownMode>> tests = new ArrayList<>();

    private record Entry(int test, Station station, Station.Channel channel) {}

    public SensorGrid(Structure structure) {
        this.structure = structure;
    }

    /** Adds one test. */
    public void add(List<Sensor> sensors, List<ShownMode> modes) {
        for (Station station : Station.all(sensors, structure)) {
            station.channels().forEach(channel -> entries.add(new Entry(tests.size(), station, channel)));
        }
        tests.add(modes);
    }

    public void write(Writer out) throws IOException {
        Grid grid = new Grid();
        IntStream.range(0, entries.size()).forEach(point -> grid.add(Grid.VERTEX, point));
        List<Column> data = new ArrayList<>();
        data.add(Column.ofTexts(
                "sensor", entries.stream().map(entry -> entry.channel.name()).toList()));
        data.add(vectors("direction", entry -> entry.channel.direction().unit()));
        for (int test = 0; test < tests.size(); test++) {
            for (ShownMode mode : tests.get(test)) {
                if (!IntStream.range(0, mode.readings().size())
                        .allMatch(sensor -> Double.isNaN(mode.readings().get(sensor)))) {
                    data.addAll(columns(test, mode));
                }
            }
        }
        grid.write(
                entries.stream().map(entry -> entry.station.spot().position()).toList(), data, List.of(), out);
    }

    private List<Column> columns(int test, ShownMode mode) {
        String name = "mode " + mode.name();
        List<Column> columns = new ArrayList<>();
        columns.add(vectors(
                name + " measured",
                entry -> entry.test == test && entry.station.isRead(mode.readings()::get)
                        ? mode.measuredAt(entry.station, mode.latest())
                        : NONE));
        columns.add(readings(name + " reading", test, mode.readings()));
        for (int state = 0; state < mode.computed().size(); state++) {
            ShownMode.Computed computed = mode.computed().get(state);
            if (computed.shape().isPresent()) {
                columns.add(
                        readings(name + " reading" + (state == 0 ? " before" : " after"), test, computed.readings()));
            }
        }
        return columns;
    }

    private Column vectors(String name, Function<Entry, Point> value) {
        return Column.ofVectors(name, entries.size(), point -> value.apply(entries.get(point)));
    }

    private Column readings(String name, int test, Vector readings) {
        return Column.ofNumbers(name, entries.size(), point -> {
            Entry entry = entries.get(point);
            return entry.test == test ? readings.get(entry.channel.sensor()) : Double.NaN;
        });
    }
}
