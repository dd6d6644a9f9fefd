package org.modetune.test.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.modetune.testing.Texts.assertContains;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.modetune.testing.Checkout;

class VtkIT extends InResident {
    private static final Path JOINT = Checkout.SAMPLES.resolve("bolted-joint");

    /** The sample has 5 nodes, a spring to the ground and 4 beams, each of which gets 7 more points. */
    @Test
    void theFilesGoIntoANewFolderThatTheUpdatedModelMayShare() throws Exception {
        run("update", JOINT.resolve("job.yaml"), "--vtk", "new/run", "--apply", "--out", "new/run", "--json", "-")
                .json();

        assertContains(
                Files.readString(folder.resolve("new/run/structure.vtu")),
                "NumberOfPoints=\"33\" NumberOfCells=\"5\"",
                "Name=\"mode 3 after\"",
                "Name=\"change % of joint\"");
        assertContains(Files.readString(folder.resolve("new/run/sensors.vtu")), "NumberOfPoints=\"4\"");
    }

    @Test
    void modesWithoutMeasuredShapesStillGiveTheComputedOnes() throws Exception {
        run("update", Checkout.SAMPLES.resolve("frequencies-alone/job.yaml"), "--vtk", ".", "--json", "-")
                .json();

        assertContains(Files.readString(folder.resolve("structure.vtu")), "Name=\"mode high before\"");
        assertContains(Files.readString(folder.resolve("sensors.vtu")), "NumberOfPoints=\"0\"");
    }

    @Test
    void theyReplaceNeitherAnInputNorAnotherOutput() throws Exception {
        Files.copy(JOINT.resolve("frame.yaml"), folder.resolve("frame.yaml"));
        Files.copy(JOINT.resolve("modes.csv"), folder.resolve("sensors.vtu"));
        Files.writeString(
                folder.resolve("job.yaml"),
                Files.readString(JOINT.resolve("job.yaml")).replace("modes.csv", "sensors.vtu"));

        run("update", "job.yaml", "--vtk", ".").assertRefused("sensors.vtu", "an input");
        run("update", "job.yaml", "--vtk", "frame.yaml/in").assertRefused("frame.yaml", "not a folder");
        run("update", "job.yaml", "--vtk", "out", "--report", "out").assertRefused("--report", "--vtk");
        assertEquals(-1, Files.mismatch(JOINT.resolve("modes.csv"), folder.resolve("sensors.vtu")));
        assertFalse(Files.exists(folder.resolve("structure.vtu")));
    }

    @Test
    void aModelWithoutNodesIsRefusedBeforeTheUpdate() throws Exception {
        Files.writeString(folder.resolve("one.mtx"), "%%MatrixMarket matrix coordinate real symmetric\n1 1 1\n1 1 1\n");
        Files.writeString(folder.resolve("modes.csv"), "mode,frequency_hz\n1,0.16\n");
        Files.writeString(folder.resolve("job.yaml"), """
                model: {stiffness: one.mtx, mass: one.mtx}
                parameters: [{name: k, stiffness: one.mtx, bounds: [-0.5, 0.5]}]
                test: {modes: modes.csv}
                """);

        run("update", "job.yaml", "--vtk", "out").assertRefused("job.yaml", "--vtk needs the positions");
        assertFalse(Files.exists(folder.resolve("out")));
    }
}
