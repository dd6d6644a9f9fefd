package org.modetune.job.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.modetune.api.Bounds;
import org.modetune.api.InputException;
import org.modetune.api.Vector;
import org.modetune.api.update.EnergyMetric;
import org.modetune.api.update.MeasuredMode;
import org.modetune.api.update.ModalTest;
import org.modetune.api.update.ModePair;
import org.modetune.api.update.TestSetup;
import org.modetune.api.update.Unknown;
import org.modetune.api.update.UpdateRequest;
import org.modetune.job.FileJob;
import org.modetune.job.Job;
import org.modetune.job.NodeMatch;
import org.modetune.job.ResultJson;

/** Limits, several tests, fixed values, known pairs and modes without shapes. */
class SetupsTest {
    private static final String JOB = """
            model: {springs: three}
            parameters:
              - {name: k, limits: [5, 40]}
              - {name: ballast}
            tests:
              - {modes: shapes.csv, fixed: {ballast: 0}, forbid: {1: [2, 3]}, shapeError: 0.1, nodes: {A: 1, B: 3}}
              - {name: loaded, modes: alone.csv, fixed: {ballast: 12.5}, pairs: {high: 3}, forbid: {low: 2}}
            metric: nominal
            rangeLevel: 9
            """;

    @TempDir
    Path folder;

    private FileJob read(String text) throws IOException {
        Files.writeString(folder.resolve("shapes.csv"), "mode,frequency_hz,A,B\n1,1.5,0.1,0.3\n2,4.5,,\n");
        Files.writeString(folder.resolve("alone.csv"), "mode,frequency_hz\nlow,1.4\nhigh,6\n");
        return read(Files.writeString(folder.resolve("job.yaml"), text));
    }

    private static FileJob read(Path file) {
        return new JobFileReader(List.of(new Springs())).read(file);
    }

    @Test
    void allOfItReachesTheRequestAndSurvivesWriting() throws IOException {
        FileJob job = read(JOB);

        for (Job each : List.of(job, read(job.write(folder.resolve("new"))))) {
            UpdateRequest request = each.request();
            List<TestSetup> tests = request.tests();
            List<MeasuredMode> modes = tests.stream()
                    .flatMap(setup -> setup.test().modes().stream())
                    .toList();
            assertEquals(List.of(Unknown.of("k", -0.5, 3)), request.unknowns());
            assertEquals(
                    List.of("1", "loaded"), tests.stream().map(TestSetup::name).toList());
            assertEquals(
                    List.of(Map.of("ballast", 0.0), Map.of("ballast", 12.5)),
                    tests.stream().map(TestSetup::fixed).toList());
            assertEquals(
                    List.of(true, false, false, false),
                    modes.stream().map(MeasuredMode::hasShape).toList());
            assertEquals(Vector.of(0.1, 0.1), modes.get(0).shapeErrors());
            assertEquals(
                    List.of(0, 0, 0, 3),
                    modes.stream().map(mode -> mode.modelMode().orElse(0)).toList());
            assertEquals(
                    List.of(Set.of(2, 3), Set.of(), Set.of(2), Set.of()),
                    modes.stream().map(MeasuredMode::forbiddenModes).toList());
            assertEquals(
                    List.of("1", "3"),
                    each.matchesOf(0).stream().map(NodeMatch::modelNode).toList());
            assertEquals(List.of(), each.matchesOf(1));
            assertEquals(EnergyMetric.NOMINAL, request.metric());
            assertEquals(9, request.rangeLevel());
            assertEquals(List.of(), each.unusedKeys());
        }
    }

    @Test
    void limitsStayAbsoluteWhenTheModelChanges() throws IOException {
        FileJob job = read(JOB);
        job.host().apply(0, Map.of("k", 20.0));

        // From 5 to 40, around the new nominal value of 20.
        assertEquals(List.of(Unknown.of("k", -0.75, 1)), job.request().unknowns());
        assertEquals(
                Optional.of(new Bounds(5, 40)),
                read(job.write(folder.resolve("new"))).limits("k"));
    }

    @Test
    void theRangeLevelMayStandUnderSolver() throws IOException {
        assertEquals(
                2,
                read(JOB.replace("rangeLevel: 9", "solver: {rangeLevel: 2}"))
                        .request()
                        .rangeLevel());
    }

    @Test
    void anEmptyListOfSensorsLeavesTheFrequencies() throws IOException {
        ModalTest test = read(JOB.replace("nodes: {A: 1, B: 3}", "sensors: []"))
                .request()
                .test();

        assertEquals(
                List.of(false, false),
                test.modes().stream().map(MeasuredMode::hasShape).toList());
    }

    @Test
    void keysWithoutEffectAreNamed() throws IOException {
        String job = JOB.replace("name: ballast", "name: ballast, bounds: [0, 1]")
                + "objective: residual\nsolver: {starts: 5}\n";

        assertEquals(
                List.of(
                        folder.resolve("job.yaml")
                                + ", line 8: \"metric\" has no effect on the objective residual, and can be removed",
                        folder.resolve("job.yaml")
                                + ", line 4: every test fixes \"ballast\", so none can update it: remove its bounds or limits"),
                read(job).unusedKeys());
    }

    @Test
    void theJsonOfModesHasNullWhereThereIsNoFigure() throws IOException {
        List<ModePair> pairs = List.of(
                ModePair.unpaired("1:1", 1.5),
                new ModePair("1:2", 4.5, 2, 4.25, Double.NaN),
                new ModePair("loaded:low", 1.4, 1, 1.25, Double.NaN));
        String json = ResultJson.ofModes(Vector.of(), pairs, read(JOB)).replaceAll("[\\s\"]", "");

        for (String part : List.of(
                "modelMode:null,modelHz:null,mac:null,test:1}",
                "modelMode:2,modelHz:4.25,mac:null,test:1}",
                "modelMode:1,modelHz:1.25,mac:null,test:2}",
                "{name:loaded,sensors:[],fixed:{ballast:12.5}}")) {
            assertTrue(json.contains(part), json);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            limits:            | 'bounds: [0, 1], limits:'    | 3 | not both
            40]                | .inf]                        | 3 | finite limits
            '[5, 40]'          | '[5]'                        | 3 | limits are two numbers
            'name: k,'         | 'name: absent,'              | 3 | is 0 in the model
            'name: ballast'    | 'name: absent'               | 4 | needs bounds
            'name: ballast'    | 'name: ballast, prior: 1'    | 4 | needs bounds
            'ballast: 0'       | 'balast: 0'                  | 6 | "ballast"
            'ballast: 0'       | 'absent: 1'                  | 6 | is 0 in the model
            12.5               | heavy                        | 7 | finite number
            'name: loaded'     | 'name: 1'                    | 7 | two tests are named "1"
            'high: 3'          | 'hihg: 3'                    | 7 | "high"
            'high: 3'          | 'high: 0'                    | 7 | below 1
            'high: 3'          | 'high: 3, low: 3'            | 7 | both paired with the model's mode 3
            'low: 2'           | 'high: 3'                    | 7 | forbidden
            'name: loaded'     | 'sensors: [1]'               | 7 | it has none
            'metric: nominal'  | 'metric: nominl'             | 8 | "nominal"
            'metric: nominal'  | 'test: {modes: alone.csv}'   | 5 | not both
            'metric: nominal'  | 'solver: {rangeLevel: 1}'    | 8 | given twice
            'rangeLevel: 9'    | 'rangeLevel: 0'              | 9 | positive
            """)
    void aFaultNamesItsLineAndCause(String good, String bad, int line, String cause) {
        String message = assertThrows(
                        InputException.class, () -> read(JOB.replace(good, bad)).request())
                .getMessage();

        assertTrue(message.contains("job.yaml, line " + line) && message.contains(cause), message);
    }
}
