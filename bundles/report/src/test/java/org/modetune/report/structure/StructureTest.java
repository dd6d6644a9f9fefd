package org.modetune.report.structure;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.modetune.api.InputException;
import org.modetune.api.Vector;
import org.modetune.api.host.Cell;
import org.modetune.api.host.Dof;

class StructureTest {
    private static final List<Double> SHARES = List.of(0.0, 0.1, 0.37, 0.5, 0.8, 1.0);
    private static final Point TURN = new Point(0.3, -0.5, 0.2);

    private static Point rigid(Point at) {
        return new Point(1, 2, -1).plus(1, TURN.cross(at));
    }

    static void assertNear(Point expected, Point actual, double tolerance) {
        assertEquals(0, expected.minus(actual).length(), tolerance, () -> expected + " is not " + actual);
    }

    private static Curve curveOf(Specimen specimen) {
        return specimen.structure().curve(specimen.cells().get(0)).orElseThrow();
    }

    /** Under a load at its tip, a cantilever of length 2 deflects by x²(6 − x), here in both planes and with a stretch. */
    @Test
    void aCantileverOfOneBeamTakesItsCubic() {
        Specimen beam =
                new Specimen().node("wall", 0, 0, 0, 0).node("tip", 2, 0, 0, 6).cell(Cell.Kind.BEAM, "wall", "tip");
        Vector shape = beam.shape(
                Map.of("tip.x", 1.0, "tip.y", 16.0, "tip.rz", 12.0, "tip.z", 32.0, "tip.ry", -24.0, "tip.rx", 5.0));
        for (double share : SHARES) {
            double x = 2 * share;
            Spot spot = curveOf(beam).at(share);
            assertNear(new Point(x, 0, 0), spot.position(), 1e-14);
            assertNear(new Point(share, x * x * (6 - x), 2 * x * x * (6 - x)), spot.motionIn(shape), 1e-13);
        }
    }

    @Test
    void aSkewBeamStaysStraightInARigidMotion() {
        Specimen beam =
                new Specimen().node("a", 1, -2, 3, 6).node("b", 4, 1, 2, 6).cell(Cell.Kind.BEAM, "a", "b");
        for (double share : SHARES) {
            Spot spot = curveOf(beam).at(share);
            assertNear(rigid(spot.position()), spot.motionIn(beam.shape(StructureTest::rigid, TURN)), 1e-14);
        }
    }

    /** With slopes of 1 and −1 over a length of 1, the cubic is x(1 − x). The node's own rotation must not show. */
    @Test
    void aHingedEndTakesItsOwnSlope() {
        Specimen beam = new Specimen()
                .node("a", 0, 0, 0, 6)
                .node("b", 1, 0, 0, 6)
                .own("hinge")
                .cell(new Cell(
                        Cell.Kind.BEAM,
                        List.of("a", "b"),
                        Set.of(),
                        Map.of(new Dof("a.rz"), Map.of(new Dof("hinge"), 1.0))));
        Vector shape = beam.shape(Map.of("a.rz", 7.0, "hinge", 1.0, "b.rz", -1.0));
        SHARES.forEach(x ->
                assertNear(new Point(0, x * (1 - x), 0), curveOf(beam).at(x).motionIn(shape), 1e-14));
    }

    @Test
    void anEndThatSlidesLeavesItsNodeBehind() {
        Specimen beam = new Specimen()
                .node("a", 0, 0, 0, 6)
                .node("b", 1, 0, 0, 6)
                .own("slide")
                .cell(new Cell(
                        Cell.Kind.BEAM,
                        List.of("a", "b"),
                        Set.of(),
                        Map.of(new Dof("b.y"), Map.of(new Dof("slide"), 1.0))));
        Vector shape = beam.shape(Map.of("b.y", 7.0, "slide", 2.0));

        assertNear(new Point(0, 2, 0), curveOf(beam).end().motionIn(shape), 0);
        assertEquals(
                List.of(false, true),
                Stream.of("a", "b")
                        .map(node -> beam.structure().slides(beam.cells().get(0), node))
                        .toList());
    }

    @Test
    void aBarHasNoCurveAndALineOfThreeNodesIsTheirParabola() {
        Specimen line = new Specimen()
                .node("a", 0, 0, 0, 6)
                .node("b", 2, 0, 0, 6)
                .node("middle", 1, 0, 0, 3)
                .cell(Cell.Kind.LINE, "a", "b", "middle")
                .cell(Cell.Kind.LINE, "a", "b");
        Vector shape = line.shape(at -> new Point(0, 0, at.x() * at.x()), TURN);
        SHARES.forEach(share -> assertNear(
                new Point(0, 0, 4 * share * share), curveOf(line).at(share).motionIn(shape), 1e-14));
        assertEquals(Optional.empty(), line.structure().curve(line.cells().get(1)));
    }

    @Test
    void aTiedNodeMovesWithWhatItIsTiedTo() {
        Specimen link = new Specimen()
                .node("leader", 0, 0, 0, 6)
                .node("arm", 0, 2, 0, 0)
                .tie("arm.x", Map.of(new Dof("leader.x"), 1.0, new Dof("leader.rz"), -2.0));
        Structure structure = link.structure();
        assertNear(
                new Point(-5, 0, 0),
                structure.node("arm").motionIn(link.shape(Map.of("leader.x", 1.0, "leader.rz", 3.0))),
                0);
        assertFalse(structure.isEstimated("arm"));
    }

    @Test
    void nodesOfUnknownMotionFollowARigidMotionAndANodeThatTheyLieOn() {
        Specimen block = new Specimen().block(6, 3, 3).node("far", 9, 5, -4, 3).node("twin", 2, 1, 3, 3);
        List<String> hidden = List.of("6,3,3", "3,1,1", "far", "twin");
        hidden.forEach(block::hide);
        Structure structure = block.structure();

        for (String node : hidden) {
            assertTrue(structure.isEstimated(node));
            assertNear(
                    rigid(structure.position(node)),
                    structure.node(node).motionIn(block.shape(StructureTest::rigid, TURN)),
                    1e-4);
        }
        Vector bending = block.shape(at -> new Point(0, 0, at.x() * at.x()), TURN);
        assertNear(new Point(0, 0, 4), structure.node("twin").motionIn(bending), 1e-9);
    }

    @Test
    void aCellOnANodeWithoutAPositionIsRefusedByName() {
        Specimen broken = new Specimen().node("a", 0, 0, 0, 3).cell(Cell.Kind.LINE, "a", "lost");
        assertTrue(assertThrows(InputException.class, broken::structure)
                .getMessage()
                .contains("node lost"));
    }
}
