package org.modetune.report.drawing;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.modetune.report.structure.Point;
import org.modetune.report.structure.Spot;
import org.modetune.report.structure.Station;

/**
 * Writes what {@code shapes.js} reads, as JSON for an attribute. Lengths are whole ten-thousandths of the structure's size,
 * and points are flat lists of x, y and z.
 */
final class SceneData {
    private static final double UNITS = 10_000;

    private final Point centre;
    private final double scale;

    SceneData(Sketch sketch) {
        centre = Point.centre(sketch.spots.stream().map(Spot::position).toList());
        scale = UNITS / sketch.size();
    }

    String of(Sketch sketch) {
        return "{\"spots\":" + positions(sketch.spots.stream())
                + ",\"shells\":" + places(sketch.shells)
                + ",\"walls\":" + places(sketch.walls)
                + ",\"strands\":" + places(sketch.strands)
                + ",\"outline\":" + places(sketch.outline)
                + ",\"showsElements\":" + sketch.showsElements + "}";
    }

    String of(Scene scene, View view) {
        List<Station> stations = scene.stations();
        return "{\"upright\":" + view.upright() + ",\"turn\":" + view.turn() + ",\"tilt\":" + view.tilt()
                + ",\"moves\":" + scene.moves()
                + ",\"stations\":" + positions(stations.stream().map(Station::spot))
                + ",\"directions\":" + list(stations, SceneData::directions)
                + ",\"names\":" + list(stations, SceneData::names)
                + ",\"poses\":" + list(scene.poses(), this::pose) + "}";
    }

    private String pose(Scene.Pose pose) {
        return "{\"motions\":" + points(pose.motions().stream(), scale)
                + ",\"computed\":" + points(pose.computed().stream(), scale)
                + ",\"measured\":" + points(pose.measured().stream(), scale) + "}";
    }

    /** In hundredths. */
    private static String directions(Station station) {
        return points(
                station.channels().stream().map(channel -> channel.direction().unit()), 100);
    }

    /** The attribute's own escaping replaces the control characters, which JSON does not allow. */
    private static String names(Station station) {
        return '"' + station.names().replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    }

    private String positions(Stream<Spot> spots) {
        return points(spots.map(spot -> spot.position().minus(centre)), scale);
    }

    private static String points(Stream<Point> points, double scale) {
        return list(
                points.toList(),
                point -> Math.round(scale * point.x()) + "," + Math.round(scale * point.y()) + ","
                        + Math.round(scale * point.z()));
    }

    private static String places(List<List<Integer>> lists) {
        return list(lists, places -> list(places, String::valueOf));
    }

    private static <T> String list(List<T> items, Function<T, String> json) {
        return items.stream().map(json).collect(Collectors.joining(",", "[", "]"));
    }
}
