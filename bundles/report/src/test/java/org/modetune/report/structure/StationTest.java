package org.modetune.report.structure;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.modetune.report.structure.StructureTest.assertNear;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.modetune.api.host.Cell;
import org.modetune.api.host.Dof;
import org.modetune.api.update.Sensor;

class StationTest {
    /** A beam of length 4 along x. The node "arm" is rigidly tied to its end, 1 further along and 2 to the side. */
    private final Specimen beam = new Specimen()
            .node("a", 0, 0, 0, 6)
            .node("b", 4, 0, 0, 6)
            .node("arm", 5, 2, 0, 0)
            .tie("arm.x", Map.of(new Dof("b.x"), 1.0, new Dof("b.rz"), -2.0))
            .tie("arm.z", Map.of(new Dof("b.z"), 1.0))
            .cell(Cell.Kind.BEAM, "a", "b");

    private static Sensor sensor(String name, Map<String, Double> byLabel) {
        Map<Dof, Double> weights = new LinkedHashMap<>();
        byLabel.forEach((label, weight) -> weights.put(new Dof(label), weight));
        return new Sensor(name, weights);
    }

    private List<Station> stations(Sensor... sensors) {
        return Station.all(List.of(sensors), beam.structure());
    }

    private void assertAt(Point place, Point direction, Sensor sensor) {
        Station station = stations(sensor).get(0);
        assertNear(place, station.spot().position(), 1e-12);
        assertNear(direction, station.channels().get(0).direction(), 1e-12);
    }

    @Test
    void aSensorsWeightsGiveItsPlaceAndDirection() {
        assertAt(new Point(4, 0, 0), new Point(0.6, 0, -0.8), sensor("askew", Map.of("b.x", 0.6, "b.z", -0.8)));
        assertAt(new Point(1, 0, 0), new Point(0, 1, 0), sensor("between", Map.of("a.y", 0.75, "b.y", 0.25)));
        // Hermite's four functions at a quarter of a length of 4.
        assertAt(
                new Point(1, 0, 0),
                new Point(0, 1, 0),
                sensor("on the cubic", Map.of("a.y", 27.0 / 32, "a.rz", 9.0 / 16, "b.y", 5.0 / 32, "b.rz", -3.0 / 16)));
        assertAt(new Point(0, 0, 0.5), new Point(1, 0, 0), sensor("on a stalk", Map.of("a.x", 1.0, "a.ry", 0.5)));
    }

    @Test
    void aSensorOnATiedNodeIsDrawnThereAndNotAtItsLeader() {
        assertAt(new Point(5, 2, 0), new Point(1, 0, 0), sensor("channel 7", Map.of("b.x", 1.0, "b.rz", -2.0)));
        assertAt(new Point(5, 2, 0), new Point(0, 0, 1), sensor("arm.z", Map.of("b.z", 1.0)));
    }

    @Test
    void aRotationAndAStrainHaveNoPlace() {
        assertEquals(List.of(), stations(Sensor.at("b.rz"), sensor("strain", Map.of("a.x", -0.25, "b.x", 0.25))));
    }

    /** The motion (1, 2, ·) reads 1 along x and 2.2 along (0.6, 0.8). The third sensor has no reading. */
    @Test
    void obliqueSensorsAtOneNodeGiveTheMotionThatHasAllTheirReadings() {
        List<Station> stations =
                stations(Sensor.at("b.x"), sensor("askew", Map.of("b.x", 0.6, "b.y", 0.8)), Sensor.at("b.z"));
        double[] readings = {1, 2.2, Double.NaN};

        assertEquals(1, stations.size());
        assertNear(new Point(1, 2, 9), stations.get(0).measured(new Point(7, 8, 9), sensor -> readings[sensor]), 1e-14);
    }
}
