package org.modetune.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.modetune.api.host.Dof;
import org.modetune.api.host.Geometry;
import org.modetune.api.update.Sensor;
import org.modetune.report.page.Element;
import org.modetune.report.page.Parts;
import org.modetune.report.page.Stroke;

/** A mode drawn on the structure: at rest, as the updated model moves it, and as the sensors saw it. */
final class StructureDrawing {
    /** The largest motion, as a share of the structure's size. */
    private static final double EXAGGERATION = 0.11;

    private static final double HEIGHT = 210;
    private static final double MARGIN = 10;
    private static final double ARROW = 18;
    private static final int MESH = 120;

    private final Wireframe structure;
    private final ModeComparison mode;
    private final Map<String, Point> measuredMotions = new LinkedHashMap<>();
    private final double gain;

    StructureDrawing(Wireframe structure, ModeComparison mode, List<Sensor> sensors) {
        this.structure = structure;
        this.mode = mode;
        mode.sensorsRead().forEach(s -> measure(sensors.get(s), mode.measured(s)));
        double largest = Stream.concat(structure.drawn().stream().map(this::motion), measuredMotions.values().stream())
                .mapToDouble(Point::length)
                .max()
                .orElse(0);
        // Bending between nodes cannot be drawn. If it is most of the mode, what little the nodes move must stay
        // little.
        for (Geometry.Line line : structure.lines()) {
            double length = structure
                    .position(line.to())
                    .plus(-1, structure.position(line.from()))
                    .length();
            largest = Math.max(largest, length / 4 * Math.max(rotation(line.from()), rotation(line.to())));
        }
        gain = largest > 0 ? EXAGGERATION * structure.size() / largest : 0;
    }

    /** Moves a node along a sensor until the sensor reads what it did. Only a node's translations can be drawn so. */
    private void measure(Sensor sensor, double reading) {
        String label = sensor.weights().keySet().iterator().next().label();
        String node = label.substring(0, Math.max(0, label.lastIndexOf('.')));
        if (structure.nodes().containsKey(node)
                && translations(node).containsAll(sensor.weights().keySet())) {
            Point direction = Point.of(axis -> sensor.weights().getOrDefault(Dof.of(node, axis + 1), 0.0));
            Point motion = measuredMotions.getOrDefault(node, motion(node));
            measuredMotions.put(
                    node, motion.plus((reading - direction.dot(motion)) / direction.dot(direction), direction));
        }
    }

    private static List<Dof> translations(String node) {
        return List.of(Dof.of(node, 1), Dof.of(node, 2), Dof.of(node, 3));
    }

    private Point motion(String node) {
        return Point.of(axis -> mode.after.motion(Dof.of(node, axis + 1)));
    }

    private double rotation(String node) {
        return Point.of(axis -> mode.after.motion(Dof.of(node, axis + 4))).length();
    }

    private Point moved(String node) {
        return structure.position(node).plus(gain, motion(node));
    }

    Element toSvg(double width) {
        List<Point> marks = measuredMotions.entrySet().stream()
                .map(entry -> structure.position(entry.getKey()).plus(gain, entry.getValue()))
                .toList();
        List<Point> all = new ArrayList<>(marks);
        structure.drawn().forEach(node -> all.addAll(List.of(structure.position(node), moved(node))));
        View view = View.of(all);
        UnaryOperator<Point> onPaper = fit(view, all, width);

        Stroke measured = new Stroke();
        marks.stream().map(onPaper).forEach(mark -> measured.circle(mark.x(), mark.y(), 3.5));
        return Parts.svg(width, HEIGHT, "Mode " + mode.name() + " on the structure")
                .add(
                        Element.tag("g", structure.lines().size() > MESH ? "mesh" : "members")
                                .add(
                                        members(node -> onPaper.apply(structure.position(node)))
                                                .as("at-rest"),
                                        members(node -> onPaper.apply(moved(node)))
                                                .as("updated")),
                        measured.as("measured"),
                        axes(view));
    }

    /** Returns the projection that centres the points in the drawing, as large as they fit. */
    private static UnaryOperator<Point> fit(View view, List<Point> points, double width) {
        List<Point> flat = points.stream().map(view::project).toList();
        Point extent = Point.extent(flat);
        Point centre = Point.of(axis -> flat.stream()
                        .mapToDouble(point -> point.along(axis))
                        .min()
                        .orElse(0))
                .plus(0.5, extent);
        double zoom = Math.min((width - 4 * MARGIN) / extent.x(), (HEIGHT - 2 * MARGIN) / extent.y());
        return point -> new Point(width / 2 + MARGIN, HEIGHT / 2, 0)
                .plus(zoom, view.project(point).plus(-1, centre));
    }

    private Stroke members(Function<String, Point> place) {
        Stroke stroke = new Stroke();
        for (Geometry.Line line : structure.lines()) {
            Point from = place.apply(line.from());
            Point to = place.apply(line.to());
            stroke.line(from.x(), from.y(), to.x(), to.y());
        }
        if (structure.lines().isEmpty()) {
            structure.drawn().stream().map(place).forEach(dot -> stroke.circle(dot.x(), dot.y(), 0.8));
        }
        return stroke;
    }

    private static Element axes(View view) {
        Element axes = Element.tag("g");
        Point origin = new Point(4, HEIGHT - 14, 0);
        for (int axis = 0; axis < 3; axis++) {
            Point direction = view.project(View.unit(axis));
            if (direction.length() > 0) {
                Point tip = origin.plus(ARROW, direction);
                Point name = tip.plus(7 / direction.length(), direction);
                axes.add(
                        new Stroke()
                                .line(origin.x(), origin.y(), tip.x(), tip.y())
                                .as("axis"),
                        Parts.label(name.x(), name.y(), "middle", "xyz".substring(axis, axis + 1)));
            }
        }
        return axes;
    }
}
