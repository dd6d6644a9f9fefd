package org.modetune.host.calculix;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.modetune.api.host.Cell;
import org.modetune.api.host.Dof;
import org.modetune.api.host.Geometry;
import org.modetune.api.host.Mesh;
import org.modetune.api.host.ModelSnapshot;

class DeckMeshTest extends WithCcx {
    private static final String FREE_CUBES = Decks.CUBES.substring(0, Decks.CUBES.indexOf("*Step"));
    private static final String END = "*NSET,NSET=END,GENERATE\n9,12\n";

    private static Mesh meshOf(ModelSnapshot model) {
        return model.geometry().orElseThrow().mesh().orElseThrow();
    }

    @Test
    void cellsHaveTheirElementsNodesAndParameters() throws IOException {
        Mesh cubes = meshOf(open(Decks.CUBES, "Root").snapshot());
        assertEquals(
                List.of(
                        new Cell(Cell.Kind.SOLID, List.of("1", "2", "3", "4", "5", "6", "7", "8"), Set.of("Root")),
                        new Cell(Cell.Kind.SOLID, List.of("5", "6", "7", "8", "9", "10", "11", "12"), Set.of())),
                cubes.cells());
        assertEquals(Optional.of(Map.of()), cubes.motionOf(new Dof("1.x")));
        assertEquals(
                List.of(Cell.Kind.LINE, Cell.Kind.LINE, Cell.Kind.POINT, Cell.Kind.POINT),
                meshOf(open(Decks.SPRINGS).snapshot()).cells().stream()
                        .map(Cell::kind)
                        .toList());
    }

    @Test
    void theMiddleNodeOfABeamComesLast() throws IOException {
        Mesh beam = meshOf(open("""
                *NODE
                1,0.
                2,5.
                3,10.
                *ELEMENT,TYPE=B32,ELSET=BEAM
                1,1,2,3
                *MATERIAL,NAME=STEEL
                *ELASTIC
                2000.,0.3
                *DENSITY
                1.
                *BEAM SECTION,ELSET=BEAM,MATERIAL=STEEL,SECTION=RECT
                1.,1.
                0.,1.,0.
                *BOUNDARY
                1,1,6
                """).snapshot());
        assertEquals(List.of(new Cell(Cell.Kind.LINE, List.of("1", "3", "2"), Set.of())), beam.cells());
    }

    /** The whole model is turned by ω. That it then stores no energy shows that ccx reads the node 14 as this does. */
    @Test
    void theNodesOfARigidBodyFollowItsOwnTwo() throws IOException {
        ModelSnapshot model = open(FREE_CUBES + END
                        + "*NODE\n13,3.,0.2,0.7\n14,0.,0.,0.\n*RIGID BODY,NSET=END,REF NODE=13,ROT NODE=14\n")
                .snapshot();
        double[] shape =
                model.dofs().stream().mapToDouble(dof -> turned(model, dof)).toArray();
        double[] energy = {0};
        model.stiffness()
                .forEachEntry((row, column, value) ->
                        energy[0] += (row == column ? 1 : 2) * value * shape[row] * shape[column]);
        assertEquals(0, energy[0], 1e-6);

        for (int direction = 1; direction <= 3; direction++) {
            Dof tied = Dof.of("11", direction);
            assertEquals(
                    turned(model, tied),
                    meshOf(model).motionOf(tied).orElseThrow().entrySet().stream()
                            .mapToDouble(share -> share.getValue() * turned(model, share.getKey()))
                            .sum(),
                    1e-12);
        }
    }

    private static double turned(ModelSnapshot model, Dof dof) {
        String[] label = dof.label().split("\\.", -1);
        Geometry.Position at = model.geometry().orElseThrow().nodes().get(label[0]);
        double[] motion = label[0].equals("14")
                ? new double[] {1, 2, 3}
                : new double[] {2 * at.z() - 3 * at.y(), 3 * at.x() - at.z(), at.y() - 2 * at.x()};
        return motion[Integer.parseInt(label[1]) - 1];
    }

    @Test
    void aNodeWhoseTieOnlyCcxKnowsIsNotCalledFixed() throws IOException {
        Mesh mesh = meshOf(open(FREE_CUBES + END + "*RIGID BODY,NSET=END\n").snapshot());
        assertEquals(Optional.empty(), mesh.motionOf(new Dof("11.x")));
    }
}
