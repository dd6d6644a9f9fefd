package org.modetune.job.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.modetune.api.InputException;
import org.modetune.api.Vector;
import org.modetune.api.host.Dof;
import org.modetune.api.host.HostModel;
import org.modetune.api.host.ModelSnapshot;
import org.modetune.api.host.Receipt;
import org.modetune.api.host.SymmetricMatrix;
import org.modetune.api.update.MeasuredMode;
import org.modetune.api.update.Sensor;
import org.modetune.job.Job;

/** How a job's keys and the model's labels bear on the reading of a test's files. A tilde is a line end. */
class TestFilesTest {
    private static final String DEVIATIONS = "mode,f_hz,std,7.z,8.z,7.z std,8.z std~1,2.5,0.025,2,-4,0.04,0~2,4,,1,1,,";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            mode,f_hz,7:+Z,8:-Z~1,2.5,0.5,1                      | ''
            mode,f_hz,7Z+,8Z-~1,2.5,0.5,1                        | ', sensors: [7Z, "8:-Z"]'
            Node,Dir,1~f_hz,,2.55~7,U3,0.5~8,-3,1                | ''
            mode,f_hz,joint,U1,U3~1,2.5,7,0,0.5~1,2.5,8,0,-1     | ''
            mode,f_hz,A:1:+Z,A:2:-Z~1,2.5,0.5,1                  | ', nodes: {"A:1": 7, "A:2": 8}'
            mode,f_hz,7.z,8:-Z~1,2.5,0.5,-1                      | ', sensors: [7.z, {name: "8:-Z", dofs: {8.z: 1}}]'
            '{"f": 2.5, "phi": [0.5, 1]}'                        | ', labels: [7Z+, 8Z-]'
            """)
    void aSignedLabelTurnsItsReadingRoundUnlessTheJobDefinesTheSensor(String table, String keys) throws IOException {
        Job job = read(table, keys);

        assertEquals(
                List.of(Map.of(new Dof("7.z"), 1.0), Map.of(new Dof("8.z"), 1.0)),
                job.test().orElseThrow().sensors().stream().map(Sensor::weights).toList());
        assertEquals(Vector.of(0.5, -1), mode(job, 0).shape());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            mode,f_hz,7.z,8.z~1,2.5,0.5,1  | ', without: 8.3'
            mode,f_hz,7.z,8:-Z~1,2.5,0.5,1 | ', sensors: [7.z, 8.z], without: ["8:-Z"]'
            mode,f_hz,99.z,7.z~1,2.5,1,0.5 | ', without: [99.z]'
            """)
    void aSensorThatIsLeftOutNeedsNoPlaceInTheModel(String table, String keys) throws IOException {
        Job job = read(table, keys);

        assertEquals(List.of(Sensor.at("7.z")), job.test().orElseThrow().sensors());
        assertEquals(Vector.of(0.5), mode(job, 0).shape());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            mode,f_hz,7.z,8.z~1,2.5,0.5,1       | ', reversed: 8.3'
            mode,f_hz,7.z,8:-Z~1,2.5,0.5,-1     | ', reversed: ["8:-Z"]'
            mode,f_hz,7.z,8.z~1,2.5,0.5,1       | ', sensors: [7.z, {name: 8.z, dofs: {8.z: 1}}], reversed: [8.z]'
            mode,f_hz,9.z,7.z,8.z~1,2.5,1,0.5,1 | ', without: [9.z], reversed: [9.z, 8.z]'
            """)
    void aReversedSensorHasItsReadingsTurnedRound(String table, String keys) throws IOException {
        assertEquals(Vector.of(0.5, -1), mode(read(table, keys), 0).shape());
    }

    @Test
    void leavingOutASensorThatTheFileLacksIsAnError() {
        InputException fault =
                assertThrows(InputException.class, () -> read("mode,f_hz,7.z~1,2.5,1", ", without: [9.z]"));

        assertTrue(fault.getMessage().contains("has no sensor \"9.z\""), fault::getMessage);
    }

    @Test
    void u3IsTheThirdRowOfBareMatrices() throws IOException {
        write("modes", "mode,f_hz,U3,DOF 1~1,2.5,0.5,1");
        Job job = new JobFileReader(List.of()).read(write("job.yaml", "test: {modes: modes}"), new Springs());

        assertEquals(
                List.of(Sensor.at("3"), Sensor.at("1")),
                job.test().orElseThrow().sensors());
    }

    @Test
    void aSignThatATableOfNodesWouldLoseGetsAWarning() throws IOException {
        Job job = read("mode,f_hz,1Z-~1,2.5,1", ", nodes: {1Z-: 7.z}");

        assertTrue(job.testWarnings().get(0).endsWith("list it there as \"1.z\""), job.testWarnings()::toString);
    }

    @Test
    void aFilesDeviationsAreErrorLevelsInTheUnitsOfTheNormalisedShape() throws IOException {
        Job job = read(DEVIATIONS, "");

        // 0.025 of 2.5 Hz, and 0.04 of the largest entry, which also stands in for the 0. The rest are the defaults.
        assertEquals(0.01, mode(job, 0).frequencyError(), 1e-15);
        assertEquals(Vector.of(0.01, 0.01), mode(job, 0).shapeErrors());
        assertEquals(0.005, mode(job, 1).frequencyError());
        assertEquals(Vector.of(0.02, 0.02), mode(job, 1).shapeErrors());
        assertEquals(
                Vector.of(0.04, 0.04),
                mode(read(DEVIATIONS, ", normalize: none"), 0).shapeErrors());
    }

    @Test
    void theJobsErrorLevelsReplaceThoseOfTheFileWhereItGivesAny() throws IOException {
        Job job = read(DEVIATIONS, ", frequencyError: {2: 0.03}, shapeError: 0.05");

        assertEquals(0.01, mode(job, 0).frequencyError(), 1e-15);
        assertEquals(0.03, mode(job, 1).frequencyError());
        assertEquals(Vector.of(0.05, 0.05), mode(job, 0).shapeErrors());
    }

    @Test
    void frequenciesShapesAndLabelsMayBeThreeFiles() throws IOException {
        write("shapes", "0.5 1~-1 0.25");
        write("labels", "Sensor~7:+Z~8:+Z");
        Job job = read("150~240", ", shapes: shapes, labels: labels, frequencyUnit: cpm, modesIn: columns");

        assertEquals(4, mode(job, 1).frequencyHz());
        assertArrayEquals(new double[] {1, 0.25}, mode(job, 1).shape().toArray());
        assertEquals(4, job.inputs().size());
    }

    @Test
    void onlyModesInUseAreSuspectedOfBeingParts() throws IOException {
        String table = "mode,f_hz,7.z,8.z~1,2.5,0.5,1~2,2.5,0.01,-0.01";

        assertTrue(read(table, "").testWarnings().get(0).contains("probably parts of one mode"));
        assertEquals(List.of(), read(table, ", use: [1]").testWarnings());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            mode,f_hz,7Z+,7Z-~1,2.5,1,1   | ''                          | "7Z+" and "7Z-" read the same DOF
            mode,f_hz,7.z~1,2.5,1         | ', labels: [8.z]'           | "labels" is for shapes without headings
            mode,f_hz,7.z~1,2.5,1         | ', reversed: [8.z]'         | has no sensor "8.z"
            mode,f_hz,7.z~1,2.5,1         | ', shapes: modes'           | has shapes of its own
            mode,f_hz,7.z~1,2.5,1         | ', omittedNodes: zero'      | is for a Universal File
            mode,f_hz,7.z~1,2.5,1         | ', frequencyUnit: Hertzz'   | cannot be "Hertzz"
            '{"f": 2.5, "phi": [1, 2]}'   | ''                          | does not say which DOFs its 2 sensors read
            """)
    void keysThatDoNotFitTheFileAreRefused(String table, String keys, String cause) {
        String message =
                assertThrows(InputException.class, () -> read(table, keys)).getMessage();

        assertTrue(message.contains(cause), message);
    }

    private static MeasuredMode mode(Job job, int index) {
        return job.test().orElseThrow().modes().get(index);
    }

    private Job read(String modes, String keys) throws IOException {
        write("modes", modes);
        return new JobFileReader(List.of()).read(write("job.yaml", "test: {modes: modes" + keys + "}"), new TwoNodes());
    }

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text.replace('~', '\n'));
    }

    private record TwoNodes() implements HostModel {
        @Override
        public String name() {
            return "two nodes";
        }

        @Override
        public ModelSnapshot snapshot() {
            List<Dof> dofs = Stream.of("7.z", "8.z").map(Dof::new).toList();
            return new ModelSnapshot(0, dofs, SymmetricMatrix.zero(2), SymmetricMatrix.zero(2), List.of());
        }

        @Override
        public Receipt apply(long revision, Map<String, Double> values) {
            throw new AssertionError("reading changes no model");
        }
    }
}
