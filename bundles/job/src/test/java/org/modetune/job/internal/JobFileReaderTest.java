package org.modetune.job.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.modetune.api.Bounds;
import org.modetune.api.InputException;
import org.modetune.api.Vector;
import org.modetune.api.host.Dof;
import org.modetune.api.solver.Relaxation;
import org.modetune.api.update.MeasuredMode;
import org.modetune.api.update.ModalTest;
import org.modetune.api.update.Objective;
import org.modetune.api.update.Pairing;
import org.modetune.api.update.Sensor;
import org.modetune.api.update.Unknown;
import org.modetune.api.update.UpdateRequest;
import org.modetune.job.FileJob;
import org.modetune.job.Job;

class JobFileReaderTest {
    private static final String JOB = """
            model: {springs: three}
            parameters:
              - {name: k, bounds: [-0.5, 0.5]}
            test: {modes: modes.csv}
            objective: residual
            """;

    @TempDir
    Path folder;

    private FileJob read(String text) throws IOException {
        Files.writeString(folder.resolve("modes.csv"), "mode,frequency_hz,1,2,3\n1,1.5,0.1,0.2,0.3\n2,4.5,0.4,0.5,0\n");
        return read(Files.writeString(folder.resolve("job.yaml"), text));
    }

    private static FileJob read(Path file) {
        return new JobFileReader(List.of(new Springs())).read(file);
    }

    @Test
    void modesAndSensorsAreTakenInTheJobsOrder() throws IOException {
        ModalTest test = read(JOB.replace("modes.csv", "modes.csv, use: [2], sensors: [2, 1], normalize: none"))
                .request()
                .test();

        assertEquals(List.of(Sensor.at("2"), Sensor.at("1")), test.sensors());
        assertEquals(
                List.of(Vector.of(0.5, 0.4)),
                test.modes().stream().map(MeasuredMode::shape).toList());
        assertEquals(ModalTest.Normalization.NONE, test.normalization());
    }

    @Test
    void optionsReachTheRequestAndSurviveWriting() throws IOException {
        FileJob job = read(JOB + "unmeasuredBounds: [-.inf, .inf]\nsolver: {relaxation: dense, timeLimit: 1.5}\n");

        for (UpdateRequest request :
                List.of(job.request(), read(job.write(folder.resolve("new"))).request())) {
            assertEquals(Bounds.NONE, request.unmeasuredBounds());
            assertEquals(Relaxation.DENSE, request.relaxation());
            assertEquals(Duration.ofMillis(1500), request.timeLimit());
        }
    }

    @Test
    void writtenBoundsCoverTheSameAbsoluteRange() throws IOException {
        FileJob job = read(JOB);
        job.host().apply(0, Map.of("k", 5.0));

        // From 5 to 15, around the new nominal value of 5.
        assertEquals(
                List.of(Unknown.of("k", 0, 2)),
                read(job.write(folder.resolve("new"))).request().unknowns());
    }

    @ParameterizedTest
    @ValueSource(strings = {"[0.02, [0.1, 0.2, 0.3]]", "{2: [0.1, 0.2, 0.3]}", "errors.csv"})
    void errorLevelsReachEachEntryAndSurviveWriting(String levels) throws IOException {
        Files.writeString(
                folder.resolve("errors.csv"), "mode,frequency_hz,3,2,1\n2,4.5,0.3,0.2,0.1\n1,1.5,0.02,0.02,0.02\n");
        FileJob job = read(JOB.replace("modes.csv", "modes.csv, frequencyError: [0.01, 0.03], shapeError: " + levels));

        for (Job each : List.of(job, read(job.write(folder.resolve("new"))))) {
            List<MeasuredMode> modes = each.request().test().modes();
            assertEquals(
                    List.of(0.01, 0.03),
                    modes.stream().map(MeasuredMode::frequencyError).toList());
            assertEquals(Vector.of(0.02, 0.02, 0.02), modes.get(0).shapeErrors());
            assertEquals(Vector.of(0.1, 0.2, 0.3), modes.get(1).shapeErrors());
        }
    }

    @Test
    void aNamedColumnReadsACombinationOfDofsAndMayBeComplexOrMissing() throws IOException {
        Files.writeString(
                folder.resolve("odd.csv"), "mode,frequency_hz,1,A3,3\n1,1.5,(3+4j),6e-1 + 8e-1i,\n2,4,n/a,1,-\n");
        FileJob job = read(JOB.replace("modes.csv", "odd.csv, sensors: [1, {name: A3, dofs: {2: 0.6, 3: 0.8}}, 3]"));
        ModalTest test = read(job.write(folder.resolve("new"))).request().test();

        assertEquals(
                new Sensor("A3", Map.of(new Dof("2"), 0.6, new Dof("3"), 0.8)),
                test.sensors().get(1));
        // Both readings have the phase of 3 + 4i, so their moduli remain.
        assertArrayEquals(
                new double[] {5, 1, Double.NaN}, test.modes().get(0).shape().toArray(), 1e-12);
        assertArrayEquals(
                new double[] {Double.NaN, 1, Double.NaN},
                test.modes().get(1).shape().toArray());
    }

    @Test
    void aWrittenPriorKeepsItsAbsoluteWidthAndTheSearchItsOptions() throws IOException {
        FileJob job = read(JOB.replace("name: k", "name: k, prior: 0.1").replace("residual", "mac")
                + "pairing: order\nsolver: {starts: 7, seed: 9}\n");
        job.host().apply(0, Map.of("k", 5.0));
        UpdateRequest request = read(job.write(folder.resolve("new"))).request();

        // 0.1 of 10 is 0.2 of 5.
        assertEquals(List.of(Unknown.of("k", 0, 2).withPrior(0.2)), request.unknowns());
        assertEquals(
                List.of(Objective.MAC, Pairing.ORDER, 7, 9L),
                List.of(request.objective(), request.pairing(), request.starts(), request.seed()));
        assertEquals(List.of(), job.unusedKeys());
    }

    @Test
    void theDefaultObjectiveIsWeightedAndSaysThatItPairsNoModes() throws IOException {
        FileJob job = read(JOB.replace("objective: residual", "pairing: order"));

        assertEquals(
                List.of(folder.resolve("job.yaml")
                        + ", line 5: \"pairing\" has no effect on the objective weighted, and can be removed"),
                job.unusedKeys());
    }

    @Test
    void onlyAnEarlierOutputIsReplaced() throws IOException {
        FileJob job = read(JOB);
        assertEquals(job.write(folder.resolve("new")), job.write(folder.resolve("new")));

        Path mine =
                Files.writeString(Files.createDirectory(folder.resolve("mine")).resolve("springs.txt"), "mine");
        assertThrows(InputException.class, () -> job.write(folder.resolve("mine")));
        assertEquals("mine", Files.readString(mine));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            springs:              | spring:                             | 1 | "springs"
            ', bounds: [-0.5, 0.5]' | ''                                | 3 | needs bounds
            0.5]                  | .inf]                               | 3 | finite bounds
            0.5]                  | 0.5, 1]                             | 3 | two numbers
            name: k               | name: k, prior: 0                   | 3 | positive
            modes.csv             | modes.csv, shapeError: [0.02]       | 4 | each mode in use
            modes.csv             | modes.csv, use: [3]                 | 4 | no mode "3"
            modes.csv             | modes.csv, use: [1, 1]              | 4 | twice
            modes.csv             | modes.csv, sensors: [4]             | 4 | "4"
            modes.csv             | modes.csv, normalize: mass          | 4 | "max"
            modes.csv             | 'modes.csv, frequencyError: {7: 1}' | 4 | "7"
            modes.csv             | modes.csv, shapeError: 2%           | 4 | finite number
            modes.csv | 'modes.csv, sensors: [{name: 1, dofs: {9: 1}}]' | 4 | not a free DOF
            residual              | weigthed                            | 5 | "weighted"
            objective: residual   | 'solver: {starts: 0}'               | 5 | starts
            """)
    void aFaultNamesItsLineAndCause(String good, String bad, int line, String cause) {
        String message = assertThrows(
                        InputException.class, () -> read(JOB.replace(good, bad)).request())
                .getMessage();

        assertTrue(message.contains("job.yaml, line " + line) && message.contains(cause), message);
    }
}
