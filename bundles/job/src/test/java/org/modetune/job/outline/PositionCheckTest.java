package org.modetune.job.outline;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.modetune.api.Vector;
import org.modetune.api.host.Geometry.Position;
import org.modetune.formats.measured.Nodes;
import org.modetune.job.outline.PositionCheck.Stray;

/** The model's nodes 0 to 20 lie at those values of x. The test's nodes are numbered from 0 too, and matched by label. */
class PositionCheckTest {
    private static List<Stray> strays(String places, String... judged) {
        Map<String, Position> model = new LinkedHashMap<>();
        Map<String, String> matches = new LinkedHashMap<>();
        for (int node = 0; node <= 20; node++) {
            model.put("" + node, new Position(node, 0, 0));
            matches.put("" + node, "" + node);
        }
        Map<String, Nodes.Point> test = new LinkedHashMap<>();
        for (String x : places.split(" ", -1)) {
            test.put("" + test.size(), new Nodes.Point(Vector.of(Double.parseDouble(x), 0, 0), Nodes.GLOBAL_AXES));
        }
        return new PositionCheck(new Nodes(test, OptionalDouble.empty()), model, matches)
                .straysAmong(judged.length == 0 ? test.keySet() : Set.of(judged));
    }

    @ParameterizedTest
    @ValueSource(strings = {"0 1.02 2 3", "0 1000 2000 3000", "50 51 52 53", "10 35.4 60.8 86.2", "0 0 0 0"})
    void anotherUnitOrOriginOrPositionsThatAreAllZeroAreNoDisagreement(String places) {
        assertEquals(List.of(), strays(places));
    }

    @Test
    void aTestWithItsOwnNumbersStraysThoughAScaleThatIsNoUnitWouldFitIt() {
        assertEquals(
                List.of(new Stray("3", "3", 15), new Stray("2", "2", 10), new Stray("1", "1", 5)), strays("0 6 12 18"));
    }

    @Test
    void oneWrongNodeOfAShiftedTestIsNamedAlone() {
        assertEquals(List.of(new Stray("2", "2", 7)), strays("50 51 59 53 54"));
    }

    @Test
    void aSingleNodeInUseIsJudgedByTheOriginOfTheOthers() {
        assertEquals(List.of(new Stray("3", "3", 15)), strays("0 6 12 18", "3"));
        assertEquals(List.of(), strays("50 51 52 53", "3"));
    }
}
