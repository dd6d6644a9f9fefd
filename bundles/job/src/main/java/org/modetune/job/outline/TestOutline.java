package org.modetune.job.outline;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * All that a test's files hold, whether the job uses it or not.
 *
 * @param fit how to match the nodes by position, if the test and the model both have positions that agree
 */
public record TestOutline(List<Mode> modes, List<Channel> sensors, List<Site> sites, Optional<PositionFit> fit) {
    /** A measured mode. */
    public record Mode(String name, double frequencyHz) {}

    /**
     * A sensor, under the name that results give it.
     *
     * @param silent whether it reads zero, or nothing, in every mode
     */
    public record Channel(String name, String site, boolean silent) {}

    /**
     * What a table of nodes can match: a node of the test, or a sensor where the test or the model has no nodes.
     *
     * @param match the model's node or DOF that the job's keys give it
     * @param nearest the model's nearest node, if both have positions
     * @param distance to that node, in the model's unit of length
     */
    public record Site(String name, Optional<String> match, Optional<String> nearest, OptionalDouble distance) {}

    /**
     * The keys with which most of the test's nodes lie on the model's.
     *
     * @param lengthUnit the model's, if the test states its own
     * @param matched how many of the test's nodes then have a match
     */
    public record PositionFit(Optional<String> lengthUnit, double tolerance, int matched) {}
}
