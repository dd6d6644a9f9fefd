package org.modetune.api.host;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.modetune.api.InputException;

class GeometryTest {
    private static final Geometry BAR = new Geometry(
            Map.of("a", new Geometry.Position(0, 0, 0), "b", new Geometry.Position(1, 0, 0)),
            List.of(new Geometry.Line("a", "b")));

    @Test
    void aMeshIsCarriedWithoutBeingAskedOrCopyingAnything() {
        Mesh mesh = () -> {
            throw new AssertionError("no drawing was made");
        };
        Geometry meshed = BAR.withMesh(mesh);

        assertEquals(Optional.empty(), BAR.mesh());
        assertSame(mesh, meshed.mesh().orElseThrow());
        assertSame(BAR.nodes(), meshed.nodes());
        assertEquals(BAR, meshed);
    }

    @Test
    void theLinesOfAMeshAreStillCheckedAgainstOtherNodes() {
        List<Geometry.Line> lines = BAR.withMesh(List::of).lines();
        assertThrows(InputException.class, () -> new Geometry(Map.of("a", new Geometry.Position(0, 0, 0)), lines));
    }

    @Test
    void aCellWithTheWrongNumberOfNodesIsRefused() {
        String message = assertThrows(
                        InputException.class, () -> new Cell(Cell.Kind.SOLID, List.of("a", "b"), Set.of()))
                .getMessage();
        assertTrue(message.contains("[a, b]") && message.contains("[4, 6, 8, 10, 15, 20]"), message);
    }
}
