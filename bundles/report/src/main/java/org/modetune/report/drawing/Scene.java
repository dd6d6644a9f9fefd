package org.modetune.report.drawing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.modetune.api.Vector;
import org.modetune.api.host.Cell;
import org.modetune.report.structure.Point;
import org.modetune.report.structure.ShownMode;
import org.modetune.report.structure.ShownMode.Computed;
import org.modetune.report.structure.Spot;
import org.modetune.report.structure.Station;
import org.modetune.report.structure.Structure;

/**
 * What one figure shows, with its motions exaggerated.
 *
 * @param poses the nominal model's and then any updated one. The still drawing shows the last
 * @param moves if not, it shows where the sensors are, and names them
 */
record Scene(Sketch sketch, List<Station> stations, List<Pose> poses, boolean moves) {
    /** The largest motion, as a share of the structure's size. */
    private static final double EXAGGERATION = 0.1;

    /** Beside a shape's largest entry, a motion below this may be rounding. */
    private static final double NOISE = 1e-5;

    /**
     * The structure at the end of its swing.
     *
     * @param motions of the sketch's spots; none if the model has no such mode
     * @param computed the model's motion of each station
     * @param measured each station's motion by its sensors
     */
    record Pose(List<Point> motions, List<Point> computed, List<Point> measured) {}

    static Scene of(Structure structure, Sketch sketch, List<Station> all, ShownMode mode) {
        List<Station> stations = all.stream()
                .filter(station -> station.isRead(mode.readings()::get))
                .toList();
        double largest = mode.computed().stream()
                .mapToDouble(computed ->
                        Math.max(largestMotion(sketch, stations, mode, computed), unseenMotion(structure, computed)))
                .max()
                .orElse(0);
        double gain = largest > 0 ? EXAGGERATION * structure.size() / largest : 0;
        return new Scene(
                sketch,
                stations,
                mode.computed().stream()
                        .map(computed -> new Pose(
                                computed.shape().isEmpty()
                                        ? List.of()
                                        : times(gain, sketch.spots.stream().map(computed::motionOf)),
                                times(gain, stations.stream().map(Station::spot).map(computed::motionOf)),
                                times(gain, stations.stream().map(station -> mode.measuredAt(station, computed)))))
                        .toList(),
                true);
    }

    static Scene atRest(Sketch sketch, List<Station> stations) {
        List<Point> still = Collections.nCopies(stations.size(), Point.ZERO);
        Pose pose = new Pose(Collections.nCopies(sketch.spots.size(), Point.ZERO), still, still);
        return new Scene(sketch, stations, List.of(pose), false);
    }

    private static List<Point> times(double gain, Stream<Point> motions) {
        return motions.map(motion -> motion.times(gain)).toList();
    }

    /** A curve's inner control points move further than the curve does, so points on it stand for them. */
    private static double largestMotion(Sketch sketch, List<Station> stations, ShownMode mode, Computed computed) {
        Stream<Spot> nodes = Stream.concat(
                        Stream.of(sketch.shells, sketch.walls)
                                .flatMap(List::stream)
                                .flatMap(List::stream),
                        sketch.strands.stream()
                                .flatMap(strand -> Stream.of(strand.get(0), strand.get(strand.size() - 1))))
                .map(sketch.spots::get);
        Stream<Spot> between = sketch.curves.stream()
                .flatMap(curve -> Stream.of(0.25, 0.5, 0.75).map(curve::at));
        return Stream.concat(
                        Stream.concat(nodes, between).map(computed::motionOf),
                        stations.stream().map(station -> mode.measuredAt(station, computed)))
                .mapToDouble(Point::length)
                .max()
                .orElse(0);
    }

    /**
     * Returns the size of what a drawing cannot show: twist, and the bending of lines that are not known to be beams. If
     * that is most of the mode, what little else moves must stay little.
     */
    private static double unseenMotion(Structure structure, Computed computed) {
        if (computed.shape().isEmpty()) {
            return 0;
        }
        Vector shape = computed.shape().get();
        double largest = NOISE
                * IntStream.range(0, shape.size())
                        .mapToDouble(row -> Math.abs(shape.get(row)))
                        .max()
                        .orElse(0);
        for (Cell cell : structure.cells()) {
            if (cell.kind() == (structure.knowsBeams() ? Cell.Kind.BEAM : Cell.Kind.LINE)) {
                double length = structure
                        .position(cell.nodes().get(0))
                        .minus(structure.position(cell.nodes().get(1)))
                        .length();
                double lever = length / (structure.knowsBeams() ? 50 : 4);
                for (String node : cell.nodes()) {
                    largest = Math.max(
                            largest,
                            lever * structure.rotation(node).apply(shape).length());
                }
            }
        }
        return Math.abs(computed.scale()) * largest;
    }

    Pose last() {
        return poses.get(poses.size() - 1);
    }

    /** Returns where everything is, at rest and in a pose. */
    List<Point> reach(Pose pose) {
        List<Point> points = new ArrayList<>();
        sketch.spots.forEach(spot -> points.add(spot.position()));
        for (int k = 0; k < pose.motions.size(); k++) {
            points.add(sketch.spots.get(k).position().plus(1, pose.motions.get(k)));
        }
        for (int k = 0; k < stations.size(); k++) {
            points.add(stations.get(k).spot().position().plus(1, pose.measured.get(k)));
        }
        return points;
    }

    View view() {
        List<Point> points = new ArrayList<>();
        poses.forEach(pose -> points.addAll(reach(pose)));
        double length = EXAGGERATION * Point.extent(points).length();
        for (Station station : moves ? List.<Station>of() : stations) {
            station.channels()
                    .forEach(channel -> points.add(station.spot()
                            .position()
                            .plus(length, channel.direction().unit())));
        }
        return View.of(points);
    }
}
