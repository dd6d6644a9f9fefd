package org.modetune.job;

import java.util.List;
import java.util.OptionalDouble;

/**
 * A node of the test, and the node of the model that stands for it.
 *
 * @param distance between the two, in the model's unit of length, if they were matched by position
 * @param sensors the names of the sensors in use there
 */
public record NodeMatch(String testNode, String modelNode, OptionalDouble distance, List<String> sensors) {
    public NodeMatch {
        sensors = List.copyOf(sensors);
    }
}
