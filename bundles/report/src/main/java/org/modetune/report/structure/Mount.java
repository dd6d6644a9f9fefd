package org.modetune.report.structure;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.modetune.api.host.Dof;
import org.modetune.api.update.Sensor;

/**
 * Where a sensor is, and along what it reads. Its weights say both: under a rigid translation t it reads d·t, which gives
 * its direction d, and under a rigid rotation ω it reads ω·(p × d), which gives the line that its place p lies on.
 *
 * @param direction its reading is the product of this with the spot's motion
 */
public record Mount(Spot spot, Point direction) {
    /** Weights that cancel to less than this share of their sizes are those of a strain or a relative motion. */
    private static final double RELATIVE = 0.25;

    /** Beside the structure's size, a lever below this is none. */
    private static final double SLIGHT = 1e-6;

    /** A sensor's weights on one node. */
    private record Share(Point translation, Point rotation) {
        Share plus(Share other) {
            return new Share(translation.plus(1, other.translation), rotation.plus(1, other.rotation));
        }
    }

    /** Returns nothing for a sensor that reads no motion of one point, such as a rotation or a strain. */
    static Optional<Mount> of(Sensor sensor, Structure structure) {
        return byName(sensor, structure).or(() -> shares(sensor, structure).flatMap(all -> byWeights(all, structure)));
    }

    /** A sensor on a tied DOF has the weights of those that it follows, so that only its name tells its node. */
    private static Optional<Mount> byName(Sensor sensor, Structure structure) {
        if (sensor.name().isBlank()) {
            return Optional.empty();
        }
        Dof dof = new Dof(sensor.name());
        int direction = directionOf(dof, structure);
        return direction >= 1 && direction <= 3 && structure.weightsOf(dof).equals(Optional.of(sensor.weights()))
                ? Optional.of(new Mount(structure.node(nodeOf(dof)), Point.onAxis(direction - 1)))
                : Optional.empty();
    }

    private static String nodeOf(Dof dof) {
        return dof.label().substring(0, Math.max(0, dof.label().lastIndexOf('.')));
    }

    /** Returns 1 to 6, or 0 if the DOF is none of a node. */
    private static int directionOf(Dof dof, Structure structure) {
        String node = nodeOf(dof);
        String direction = dof.label().substring(node.length());
        return structure.allNodes().contains(node) && direction.matches("\\.[1-6]") ? direction.charAt(1) - '0' : 0;
    }

    private static Optional<Map<String, Share>> shares(Sensor sensor, Structure structure) {
        Map<String, Share> shares = new LinkedHashMap<>();
        for (Map.Entry<Dof, Double> weight : sensor.weights().entrySet()) {
            int direction = directionOf(weight.getKey(), structure);
            if (direction == 0) {
                return Optional.empty();
            }
            Point part = Point.onAxis((direction - 1) % 3).times(weight.getValue());
            shares.merge(
                    nodeOf(weight.getKey()),
                    direction <= 3 ? new Share(part, Point.ZERO) : new Share(Point.ZERO, part),
                    Share::plus);
        }
        return Optional.of(shares);
    }

    private static Optional<Mount> byWeights(Map<String, Share> shares, Structure structure) {
        Share total = shares.values().stream().reduce(Share::plus).orElseThrow();
        Point direction = total.translation;
        double sizes = shares.values().stream()
                .mapToDouble(share -> share.translation.length())
                .sum();
        if (!(direction.length() > RELATIVE * sizes)) {
            return Optional.empty();
        }
        if (shares.size() == 1 && total.rotation.length() == 0) {
            return Optional.of(
                    new Mount(structure.node(shares.keySet().iterator().next()), direction));
        }
        double square = direction.dot(direction);
        Map<String, Double> parts = new LinkedHashMap<>();
        shares.forEach((node, share) -> parts.put(node, share.translation.dot(direction) / square));
        Point centre = Point.ZERO;
        for (Map.Entry<String, Double> part : parts.entrySet()) {
            centre = centre.plus(part.getValue(), structure.position(part.getKey()));
        }
        Point moment = total.rotation;
        for (Map.Entry<String, Share> share : shares.entrySet()) {
            moment = moment.plus(
                    1, structure.position(share.getKey()).minus(centre).cross(share.getValue().translation));
        }
        Point arm = direction.cross(moment).times(1 / square);
        boolean screws = Math.abs(moment.dot(direction)) / square > RELATIVE * structure.size();
        if (screws || arm.length() > structure.size()) {
            return Optional.empty();
        }
        Point place = centre.plus(1, arm);
        boolean isOffset = arm.length() > SLIGHT * structure.size();
        Spot spot = (isOffset ? followerOn(place, direction, shares, structure) : Optional.<Spot>empty())
                .orElseGet(() -> carried(place, arm, parts, structure));
        return Optional.of(new Mount(spot, direction));
    }

    /** Looks along a line for a node that is tied to the sensor's own, as those of a rigid link or a floor are. */
    private static Optional<Spot> followerOn(
            Point place, Point direction, Map<String, Share> shares, Structure structure) {
        return structure.allNodes().stream()
                .filter(node -> structure
                                .position(node)
                                .minus(place)
                                .cross(direction.unit())
                                .length()
                        <= SLIGHT * structure.size())
                .filter(node -> Stream.of(1, 2, 3)
                        .flatMap(axis -> structure.weightsOf(Dof.of(node, axis)).stream())
                        .flatMap(weights -> weights.keySet().stream())
                        .anyMatch(dof -> shares.containsKey(nodeOf(dof))))
                .min(Comparator.comparingDouble(
                        node -> structure.position(node).minus(place).length()))
                .map(structure::node);
    }

    /** Returns the spot at the end of a rigid arm from a weighted mean of nodes. */
    private static Spot carried(Point place, Point arm, Map<String, Double> parts, Structure structure) {
        return new Spot(place, shape -> {
            Point motion = Point.ZERO;
            for (Map.Entry<String, Double> part : parts.entrySet()) {
                String node = part.getKey();
                Point swing = structure.rotation(node).apply(shape).cross(arm);
                motion = motion.plus(
                        part.getValue(), structure.node(node).motionIn(shape).plus(1, swing));
            }
            return motion;
        });
    }
}
