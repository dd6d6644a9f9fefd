package org.modetune.host.frame;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.modetune.api.host.Cell;
import org.modetune.api.host.Dof;
import org.modetune.api.host.Mesh;
import org.modetune.api.host.ModelSnapshot;

class FrameMeshTest {
    private static final String SECTION =
            Models.STEEL + "sections: {s: {area: 1e-3, Iy: 2e-6, Iz: 2e-6, J: 4e-6, Ay: 1e-4, Az: 1e-4}}\n";
    private static final double BENDING = Models.MODULUS * 2e-6;

    @TempDir
    Path folder;

    private ModelSnapshot open(String text) {
        return new Models(folder).open(text + SECTION).snapshot();
    }

    private static Mesh meshOf(ModelSnapshot model) {
        return model.geometry().orElseThrow().mesh().orElseThrow();
    }

    /** Returns a sum of DOFs under a unit force. */
    private static double underForce(ModelSnapshot model, String loaded, Map<Dof, Double> weights) {
        DMatrixRMaj flexibility = Mode.dense(model.stiffness());
        CommonOps_DDRM.invert(flexibility);
        return weights.entrySet().stream()
                .mapToDouble(weight -> weight.getValue()
                        * flexibility.get(
                                model.dofs().indexOf(weight.getKey()),
                                model.dofs().indexOf(new Dof(loaded))))
                .sum();
    }

    /** A span L on two hinges has the end slopes ±PL²/16EI under a load at its middle, though its nodes are clamped. */
    @Test
    void aHingedEndTurnsAsTheBeamDoesAndNotAsItsNode() {
        ModelSnapshot model = open("""
                nodes: {a: [0, 0, 0], b: [1.2, 1.6, 0], c: [2.4, 3.2, 0]}
                supports: {a: fixed, c: fixed}
                beams:
                  - {nodes: [a, b], material: m, section: s, ends: [pinned, rigid]}
                  - {nodes: [b, c], material: m, section: s, ends: [rigid, pinned]}
                """);
        List<Cell> beams = meshOf(model).cells();

        // The axis is (0.6, 0.8, 0), so a slope towards z is a rotation about (0.8, −0.6, 0).
        double slope = 16 / (16 * BENDING);
        assertEquals(0.8, underForce(model, "b.z", beams.get(0).releases().get(new Dof("a.rx"))) / slope, 1e-9);
        assertEquals(-0.6, underForce(model, "b.z", beams.get(0).releases().get(new Dof("a.ry"))) / slope, 1e-9);
        assertEquals(-0.8, underForce(model, "b.z", beams.get(1).releases().get(new Dof("c.rx"))) / slope, 1e-9);
        assertEquals(
                Set.of(new Dof("a.rx"), new Dof("a.ry"), new Dof("a.rz")),
                beams.get(0).releases().keySet());
    }

    /** At the wall, a cantilever's axis has the slope of its shear strain, P/GA. */
    @Test
    void aBeamThatShearsLeavesItsWallAtAnAngle() {
        ModelSnapshot model = open("""
                plane: xy
                nodes: {a: [0, 0], b: [1, 0]}
                supports: {a: fixed}
                beams: [{nodes: [a, b], material: m, section: s, shear: true}]
                """);
        Map<Dof, Double> slope = meshOf(model).cells().get(0).releases().get(new Dof("a.rz"));
        assertEquals(1, underForce(model, "b.y", slope) * Models.SHEAR_MODULUS * 1e-4, 1e-9);
    }

    @Test
    void eachElementIsACellOfItsKindWithTheParametersThatChangeIt() {
        Mesh mesh = meshOf(open("""
                plane: xy
                nodes: {a: [0, 0], b: [1, 0], c: [0, 1], arm: [1, 0.5]}
                supports: {a: fixed, c: pinned}
                springs: [{nodes: [b], direction: y, stiffness: 10, group: tip}]
                masses: [{node: arm, mass: 3, group: tip}]
                bars: [{nodes: [c, b], material: m, section: s}]
                beams: [{nodes: [a, b], material: m, section: s, group: beam, ends: [{rz: 1e6, group: joint}, rigid]}]
                rigidLinks: [{nodes: [b, arm]}]
                parameters:
                  soil: {stiffness: tip}
                  load: {group: tip, property: mass}
                  modulus: {group: beam, property: E}
                  bolts: {stiffness: joint}
                """));

        assertEquals(
                List.of(
                        "POINT [b] [soil]",
                        "POINT [arm] [load]",
                        "LINE [c, b] []",
                        "BEAM [a, b] [bolts, modulus]",
                        "LINE [b, arm] []"),
                mesh.cells().stream()
                        .map(cell -> cell.kind() + " " + cell.nodes() + " "
                                + cell.parameters().stream().sorted().toList())
                        .toList());
        // The arm stands 0.5 above its leader.
        assertEquals(
                Map.of(new Dof("b.x"), 1.0, new Dof("b.rz"), -0.5),
                mesh.motionOf(new Dof("arm.x")).orElseThrow());
        assertEquals(Map.of(), mesh.motionOf(new Dof("a.x")).orElseThrow());
    }
}
