package org.modetune.job.outline;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.modetune.api.host.Geometry.Position;

/** Finds a model's nodes near a point, through their order along a line that no regular mesh is square to. */
public final class NearestNodes {
    private static final Position LINE = new Position(0.8, 0.6 * Math.cos(1), 0.6 * Math.sin(1));

    private final NavigableMap<Double, List<Map.Entry<String, Position>>> alongLine = new TreeMap<>();

    public record Found(String node, double distance) {}

    public NearestNodes(Map<String, Position> nodes) {
        for (Map.Entry<String, Position> node : nodes.entrySet()) {
            alongLine
                    .computeIfAbsent(projected(node.getValue()), unused -> new ArrayList<>())
                    .add(node);
        }
    }

    /** Returns the nodes within a distance, which may be infinite, with the nearest first. */
    public List<Found> within(double radius, Position point) {
        double middle = projected(point);
        double reach = 2 * radius + 4 * Math.ulp(middle);
        return alongLine.subMap(middle - reach, true, middle + reach, true).values().stream()
                .flatMap(List::stream)
                .map(node -> new Found(node.getKey(), distance(node.getValue(), point)))
                .filter(found -> found.distance() <= radius)
                .sorted(Comparator.comparingDouble(Found::distance))
                .toList();
    }

    /** Returns the nearest node. The search widens from a first radius, so that it looks at few of a large mesh's nodes. */
    Found nearest(Position point, double firstRadius) {
        for (double radius = Math.max(firstRadius, Double.MIN_NORMAL); ; radius *= 8) {
            List<Found> near = within(radius, point);
            if (!near.isEmpty()) {
                return near.get(0);
            }
        }
    }

    private static double projected(Position point) {
        return LINE.x() * point.x() + LINE.y() * point.y() + LINE.z() * point.z();
    }

    static double distance(Position from, Position to) {
        return Math.hypot(Math.hypot(from.x() - to.x(), from.y() - to.y()), from.z() - to.z());
    }
}
