package org.modetune.report.structure;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import org.modetune.api.update.Sensor;

/**
 * A place on the structure, and the sensors of one test that read it.
 *
 * @param channels never empty
 */
public record Station(Spot spot, List<Channel> channels) {
    /** A direction that adds less than this to those before it is taken to repeat them. */
    private static final double INDEPENDENT = 0.05;

    /**
     * One sensor.
     *
     * @param sensor its place in the test's list
     * @param direction its reading is the product of this with the station's motion
     */
    public record Channel(int sensor, String name, Point direction) {}

    /** Returns the stations of those sensors that read the motion of a point. */
    public static List<Station> all(List<Sensor> sensors, Structure structure) {
        // Two nodes at one position are two stations, and the structure gives the same spot for a node each time.
        Map<Spot, List<Channel>> channels = new LinkedHashMap<>();
        for (int index = 0; index < sensors.size(); index++) {
            int sensor = index;
            Mount.of(sensors.get(sensor), structure)
                    .ifPresent(mount -> channels.computeIfAbsent(mount.spot(), first -> new ArrayList<>())
                            .add(new Channel(sensor, sensors.get(sensor).name(), mount.direction())));
        }
        return channels.entrySet().stream()
                .map(entry -> new Station(entry.getKey(), List.copyOf(entry.getValue())))
                .toList();
    }

    /** Returns its sensors' names, as one text. */
    public String names() {
        return channels.stream().map(Channel::name).collect(Collectors.joining(", "));
    }

    /** Tells whether any of its sensors has a reading, which is NaN otherwise. */
    public boolean isRead(IntToDoubleFunction readings) {
        return channels.stream().anyMatch(channel -> !Double.isNaN(readings.applyAsDouble(channel.sensor)));
    }

    /** Returns the motion that gives the sensors their readings, and is otherwise the computed one. */
    public Point measured(Point computed, IntToDoubleFunction readings) {
        Point motion = computed;
        List<Point> settled = new ArrayList<>();
        for (Channel channel : channels) {
            double reading = readings.applyAsDouble(channel.sensor);
            Point free = channel.direction;
            for (Point earlier : settled) {
                free = free.plus(-earlier.dot(free), earlier);
            }
            if (!Double.isNaN(reading) && free.length() > INDEPENDENT * channel.direction.length()) {
                motion = motion.plus((reading - channel.direction.dot(motion)) / free.dot(free), free);
                settled.add(free.unit());
            }
        }
        return motion;
    }
}
