package org.modetune.report.drawing;

import static org.modetune.report.page.Element.tag;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import org.modetune.report.page.Element;
import org.modetune.report.page.Stroke;
import org.modetune.report.structure.Point;

/** The polygons of a still drawing that face the viewer, shaded and from the back to the front. */
final class StillSurface {
    private static final Point LIGHT = new Point(0.2, -0.55, 0.81);

    /** Red, green and blue where nothing moves, and where the motion is largest. */
    private static final Point PALE = new Point(232, 241, 250);

    private static final Point BLUE = new Point(56, 156, 220);

    private final boolean showsElements;
    private final List<Point> moved;
    private final List<List<Integer>> seen = new ArrayList<>();

    /** Takes the sketch's spots on paper, or none if the structure is only drawn at rest. */
    StillSurface(Sketch sketch, List<Point> moved) {
        showsElements = sketch.showsElements;
        this.moved = moved;
        if (!moved.isEmpty()) {
            seen.addAll(sketch.shells);
            // Since y runs downwards, a face that is anticlockwise to the viewer has a normal that points away.
            sketch.walls.stream()
                    .filter(face -> Face.normal(face, moved::get).z() < 0)
                    .forEach(seen::add);
            seen.sort(
                    Comparator.comparingDouble(face -> Point.mean(corners(face)).z()));
        }
    }

    private List<Point> corners(List<Integer> face) {
        return face.stream().map(moved::get).toList();
    }

    /** Tells whether a point on paper lies behind it by more than a clearance. */
    boolean hides(Point at, double clearance) {
        return seen.stream().anyMatch(face -> Face.heightAbove(corners(face), at) > clearance);
    }

    /** The further a face moves, the deeper is its blue. */
    Element toSvg(List<Point> motions) {
        double largest = motions.stream().mapToDouble(Point::length).max().orElse(0);
        Element group = tag("g", showsElements ? "elements" : "skin");
        for (List<Integer> face : seen) {
            double motion = Point.mean(face.stream().map(motions::get).toList()).length();
            double light = 0.74 + 0.26 * Math.abs(Face.normal(face, moved::get).dot(LIGHT));
            Point colour = PALE.plus(largest > 0 ? motion / largest : 0, BLUE.minus(PALE))
                    .times(light);
            group.add(tag("path").with("color", hex(colour)).with("d", outline(corners(face))));
        }
        return group;
    }

    /** Steps from corner to corner take half the room of their coordinates. They are rounded first, so no error adds up. */
    private static String outline(List<Point> corners) {
        StringBuilder path = new StringBuilder("m");
        Point last = Point.ZERO;
        for (Point corner : corners) {
            Point rounded = Point.of(axis -> Math.round(10 * corner.along(axis)) / 10.0);
            path.append(Stroke.number(rounded.x() - last.x()) + " " + Stroke.number(rounded.y() - last.y()) + " ");
            last = rounded;
        }
        return path.toString().strip().replace(" -", "-") + "z";
    }

    private static String hex(Point colour) {
        return "#" + HexFormat.of().formatHex(new byte[] {(byte) colour.x(), (byte) colour.y(), (byte) colour.z()});
    }
}
