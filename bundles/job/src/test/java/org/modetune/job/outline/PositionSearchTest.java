package org.modetune.job.outline;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.modetune.api.Vector;
import org.modetune.api.host.Geometry.Position;
import org.modetune.formats.measured.Nodes;
import org.modetune.job.outline.TestOutline.PositionFit;

/** The model has nodes at 0, 40, 80 and 120 along x. */
class PositionSearchTest {
    private static Optional<PositionFit> fitOf(double... metres) {
        Map<String, Position> model = new HashMap<>();
        IntStream.range(0, 4).forEach(node -> model.put("m" + node, new Position(40 * node, 0, 0)));
        Map<String, Nodes.Point> test = new LinkedHashMap<>();
        Arrays.stream(metres).forEach(x -> test.put("t" + x, new Nodes.Point(Vector.of(x, 0, 0), Nodes.GLOBAL_AXES)));
        return PositionSearch.of(new Nodes(test, OptionalDouble.of(1)), model).flatMap(PositionSearch::bestFit);
    }

    /** 40 in are 1.016 m. The second node is 0.01 m or 0.39 in off, and the last is not in the model. */
    @Test
    void theUnitIsTheOneInWhichMostNodesMatchAndTheToleranceJustCoversThem() {
        assertEquals(Optional.of(new PositionFit(Optional.of("in"), 0.5, 3)), fitOf(0, 1.026, 3.048, 2.5));
    }

    @Test
    void aCommonOriginAloneSuggestsNothing() {
        assertEquals(Optional.empty(), fitOf(0, 7, 17));
    }
}
