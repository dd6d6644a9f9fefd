package org.modetune.host.frame;

import java.util.Set;

/**
 * One coordinate of an element: a node's translation along a unit axis, or its rotation about it. Element matrices
 * are written in these, so one transformation to global axes serves every kind of element.
 */
record Motion(int node, boolean rotation, Point axis) {
    static Motion of(int node, Direction direction) {
        int axis = direction.index % 3;
        return new Motion(
                node, direction.index >= 3, new Point(axis == 0 ? 1 : 0, axis == 1 ? 1 : 0, axis == 2 ? 1 : 0));
    }

    /** Returns the place of a global component among the six of every node. */
    int slot(int component) {
        return node * Direction.COUNT + (rotation ? 3 : 0) + component;
    }

    boolean isAmong(Set<Direction> directions) {
        return directions.stream()
                .anyMatch(direction -> (direction.index >= 3) == rotation && axis.get(direction.index % 3) != 0);
    }
}
