package org.modetune.report.drawing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.modetune.api.host.Cell;
import org.modetune.report.structure.Point;
import org.modetune.report.structure.Specimen;
import org.modetune.report.structure.Spot;

class SketchTest {
    /** Returns the volume that the walls enclose, by Gauss's theorem. It is wrong if one is missing or faces inwards. */
    private static double volume(Sketch sketch) {
        double volume = 0;
        for (List<Integer> wall : sketch.walls) {
            List<Point> at = wall.stream()
                    .map(place -> sketch.spots.get(place).position())
                    .toList();
            for (int k = 2; k < at.size(); k++) {
                volume += at.get(0).dot(at.get(k - 1).cross(at.get(k))) / 6;
            }
        }
        return volume;
    }

    @Test
    void aBlockShowsOnlyItsOuterFacesAndIsOutlinedByItsEdges() {
        Sketch sketch = new Sketch(new Specimen().block(4, 3, 2).structure());

        assertEquals(2 * (4 * 3 + 4 * 2 + 3 * 2), sketch.walls.size());
        assertEquals(4 * (4 + 3 + 2), sketch.outline.size());
        assertEquals(4 * 3 * 2, volume(sketch), 1e-12);
    }

    /** Its corners are at 1, 1, 1 and at 2 from there along each axis. */
    @Test
    void aQuadraticTetrahedronThatIsNumberedAsItsMirrorImageStillFacesOutwards() {
        int[][] at = {
            {1, 1, 1}, {1, 3, 1}, {3, 1, 1}, {1, 1, 3}, {1, 2, 1}, {2, 2, 1}, {2, 1, 1}, {1, 1, 2}, {1, 2, 2}, {2, 1, 2}
        };
        Specimen solid = new Specimen();
        for (int node = 0; node < at.length; node++) {
            solid.node("" + node, at[node][0], at[node][1], at[node][2], 3);
        }
        Sketch sketch = new Sketch(
                solid.cell(Cell.Kind.SOLID, "0123456789".split("", 10)).structure());

        assertEquals(List.of(6, 6, 6, 6), sketch.walls.stream().map(List::size).toList());
        assertEquals(8.0 / 6, volume(sketch), 1e-12);
    }

    @Test
    void aFineThinPlateIsThinnedAndKeepsItsThicknessAndItsEdges() {
        Sketch sketch = new Sketch(new Specimen().block(100, 50, 1).structure());

        assertFalse(sketch.showsElements);
        assertTrue(sketch.walls.size() > Sketch.MOST_FACES / 2 && sketch.walls.size() <= Sketch.MOST_FACES);
        assertEquals(100 * 50, volume(sketch), 1e-6);
    }

    @Test
    void aFineGridOfLinesIsThinnedAndKeepsItsExtent() {
        Specimen grid = new Specimen();
        for (int k = 0; k < 150 * 150; k++) {
            grid.node("n" + k, k % 150, Math.floorDiv(k, 150), 0, 1)
                    .cell(Cell.Kind.LINE, "n" + k, "n" + Math.max(0, k - 150));
        }
        Sketch sketch = new Sketch(grid.structure());

        assertTrue(sketch.strands.size() > Sketch.MOST_STRANDS / 2 && sketch.strands.size() <= Sketch.MOST_STRANDS);
        assertEquals(
                149 * Math.sqrt(2),
                Point.extent(sketch.spots.stream().map(Spot::position).toList()).length(),
                5);
    }
}
