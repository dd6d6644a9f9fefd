package org.modetune.report.drawing;

import static org.modetune.report.page.Element.tag;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.modetune.report.page.Element;
import org.modetune.report.page.Parts;
import org.modetune.report.page.Stroke;
import org.modetune.report.structure.Point;
import org.modetune.report.structure.Station;

/** A scene as SVG, for print and for a browser without scripts. {@code shapes.js} paints the same picture. */
final class Still {
    private static final double MARGIN = 16;
    private static final double ARROW = 18;

    /** The length of a sensor's line, in radii of its circle. */
    private static final double POINTER = 3.2;

    /** The same on a structure at rest, where the directions are what the drawing is to show. */
    private static final double BOLD_POINTER = 5;

    /** How far behind the surface a sensor must be to count as hidden, as a share of the structure's size. */
    private static final double CLEARANCE = 0.008;

    /** More lines than this are drawn thinner. */
    private static final int MANY = 120;

    /** More stations than this are drawn smaller, and without names. */
    private static final int FEW = 40;

    private final Scene scene;
    private final Sketch sketch;
    private final Scene.Pose pose;
    private final View view;
    private final double width;
    private final double height;
    private final Point centre;
    private final double zoom;

    Still(Scene scene, View view, double width, double height) {
        this.scene = scene;
        this.view = view;
        this.width = width;
        this.height = height;
        sketch = scene.sketch();
        pose = scene.last();
        List<Point> seen = scene.reach(pose).stream().map(view::project).toList();
        Point extent = Point.extent(seen);
        centre = Point.centre(seen);
        zoom = Math.min((width - 4 * MARGIN) / extent.x(), (height - 2 * MARGIN) / extent.y());
    }

    Element toSvg(String description) {
        List<Point> rest =
                sketch.spots.stream().map(spot -> onPaper(spot.position())).toList();
        Element drawing = tag("g", sketch.strands.size() > MANY ? "mesh" : "members")
                .add(strands(
                                Stream.concat(sketch.outline.stream(), sketch.strands.stream())
                                        .toList(),
                                rest,
                                0)
                        .as("at-rest"));
        List<Point> moved = IntStream.range(0, pose.motions().size())
                .mapToObj(k -> onPaper(
                        sketch.spots.get(k).position().plus(1, pose.motions().get(k))))
                .toList();
        StillSurface surface = new StillSurface(sketch, moved);
        if (!moved.isEmpty()) {
            drawing.add(
                    surface.toSvg(pose.motions()),
                    strands(sketch.strands, moved, 1).as(scene.moves() ? "updated" : "updated backdrop"));
        }
        return Parts.svg(width, height, description).add(drawing, stations(surface), axes());
    }

    /** On paper y runs downwards, and z towards the viewer. */
    private Point onPaper(Point point) {
        Point seen = view.project(point).minus(centre).times(zoom);
        return new Point(width / 2 + MARGIN + seen.x(), height / 2 - seen.y(), seen.z());
    }

    private static Stroke strands(List<List<Integer>> strands, List<Point> points, double dot) {
        Stroke stroke = new Stroke();
        for (List<Integer> strand : strands) {
            List<Point> at = strand.stream().map(points::get).toList();
            Point from = at.get(0);
            Point to = at.get(at.size() - 1);
            if (at.size() == 4) {
                stroke.from(from.x(), from.y())
                        .curve(
                                at.get(1).x(),
                                at.get(1).y(),
                                at.get(2).x(),
                                at.get(2).y(),
                                to.x(),
                                to.y());
            } else if (at.size() == 2) {
                stroke.line(from.x(), from.y(), to.x(), to.y());
            } else if (dot > 0) {
                stroke.circle(from.x(), from.y(), dot);
            }
        }
        return stroke;
    }

    /** Those behind the surface are faint. */
    private Element stations(StillSurface surface) {
        double clearance = CLEARANCE * sketch.size() * zoom;
        Map<Boolean, List<Integer>> byCover = IntStream.range(
                        0, scene.stations().size())
                .boxed()
                .collect(Collectors.partitioningBy(
                        station -> surface.hides(placeOf(station, pose.computed()), clearance)));
        return tag("g").add(
                        marks(byCover.getOrDefault(false, List.of())),
                        marks(byCover.getOrDefault(true, List.of())).with("class", "behind"));
    }

    private Point placeOf(int station, List<Point> motions) {
        return onPaper(scene.stations().get(station).spot().position().plus(1, motions.get(station)));
    }

    private Element marks(List<Integer> stations) {
        Stroke misfits = new Stroke();
        Stroke pointers = new Stroke();
        Stroke circles = new Stroke();
        Element names = tag("g", "names");
        boolean areFew = scene.stations().size() <= FEW;
        double radius = areFew ? 3.5 : 2.4;
        for (int index : stations) {
            Station station = scene.stations().get(index);
            Point computed = placeOf(index, pose.computed());
            Point measured = placeOf(index, pose.measured());
            misfits.line(computed.x(), computed.y(), measured.x(), measured.y());
            for (Station.Channel channel : station.channels()) {
                Point along = view.project(channel.direction().unit())
                        .times((scene.moves() ? POINTER : BOLD_POINTER) * radius);
                pointers.line(measured.x(), measured.y(), measured.x() + along.x(), measured.y() - along.y());
            }
            circles.circle(measured.x(), measured.y(), radius);
            if (!scene.moves() && areFew) {
                names.add(Parts.label(measured.x(), measured.y() + 13, "middle", Parts.shortened(station.names())));
            }
        }
        return stations.isEmpty()
                ? tag("g")
                : tag("g").add(
                                misfits.as("misfit"),
                                pointers.as(scene.moves() ? "pointer" : "pointer bold"),
                                circles.as("station"),
                                names);
    }

    private Element axes() {
        Element axes = tag("g");
        double x = 10;
        double y = height - 16;
        for (int axis = 0; axis < 3; axis++) {
            Point along = view.project(Point.onAxis(axis));
            double length = Math.hypot(along.x(), along.y());
            if (length > 0.1) {
                double beyond = ARROW + 7 / length;
                axes.add(
                        new Stroke()
                                .line(x, y, x + ARROW * along.x(), y - ARROW * along.y())
                                .as("axis"),
                        Parts.label(
                                x + beyond * along.x(),
                                y - beyond * along.y(),
                                "middle",
                                "xyz".substring(axis, axis + 1)));
            }
        }
        return axes;
    }
}
