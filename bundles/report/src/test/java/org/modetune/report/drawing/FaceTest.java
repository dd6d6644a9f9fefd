package org.modetune.report.drawing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.modetune.report.structure.Point;

class FaceTest {
    /** The corners and a mid-side node of a face in the plane z = x, of which the first three are in line but for rounding. */
    private static List<Point> face(double slope) {
        return List.of(onEdge(0.1, slope), onEdge(0.7, slope), onEdge(1.3, slope), new Point(0.1, 9, 0.1));
    }

    private static Point onEdge(double x, double slope) {
        return new Point(x, 0.3 + slope * x, x);
    }

    @Test
    void aFaceDoesNotCoverAPointThatIsOnlyInLineWithItsEdge() {
        for (int k = 1; k < 1000; k++) {
            double slope = k / 997.0;
            assertEquals(0, Face.heightAbove(face(slope), onEdge(-3.7, slope)), "slope " + slope);
        }
    }

    @Test
    void aFaceCoversAPointBehindItsInside() {
        assertEquals(2.5, Face.heightAbove(face(0.3), new Point(0.5, 2, -2)), 1e-12);
    }
}
