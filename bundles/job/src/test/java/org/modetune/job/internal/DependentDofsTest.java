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
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.modetune.api.InputException;
import org.modetune.api.host.Dof;
import org.modetune.api.host.ModelSnapshot;
import org.modetune.api.host.Receipt;
import org.modetune.api.host.SymmetricMatrix;
import org.modetune.api.update.Sensor;
import org.modetune.job.Job;
import org.modetune.job.host.FileHost;
import org.modetune.job.host.ModelFiles;

class DependentDofsTest {
    private static final Dof X = new Dof("1.x");
    private static final Dof Y = new Dof("1.y");
    private static final Dof Z = new Dof("1.z");

    /** Node 1, whose own y is (0, 0.6, 0.8). */
    private static final String SLOPE = """
                -1
              2420
                     1
            part
                     2         0         1
            slope
               1.0 0.0 0.0
               0.0 0.6 0.8
               0.0 -0.8 0.6
               0.0 0.0 0.0
                -1
                -1
              2411
                     1         1         2         1
               0.0 0.0 0.0
                -1
            """;

    @TempDir
    Path folder;

    @Test
    void aSensorOnADependentDofReadsTheDofsThatItFollows() throws IOException {
        Job job = read(Map.of(Z, Map.of(Y, 2.0)), "1.y,1.z", ", nodes: label");

        assertEquals(List.of(Map.of(Y, 1.0), Map.of(Y, 2.0)), weights(job));
        assertEquals(List.of("a doubt of the host"), job.testWarnings());
        assertEquals(List.of(Map.of(X, 1.0), Map.of(Y, 2.0)), weights(read(Map.of(Z, Map.of(Y, 2.0)), "1.x,1.z", "")));
    }

    @Test
    void aSensorThatAConstraintMakesARepeatIsLeftOutWithAWarning() throws IOException {
        Job job = read(Map.of(Z, Map.of(Y, 1.0)), "1.y,1.z", "");

        assertEquals(List.of(Map.of(Y, 1.0)), weights(job));
        assertTrue(job.testWarnings().get(1).contains("through a constraint: 1.z. "), job.testWarnings()::toString);
    }

    @Test
    void aCombinationMayNameADependentDof() throws IOException {
        Job job = read(Map.of(Z, Map.of(Y, 2.0)), "1.x,T", ", sensors: [1.x, {name: T, dofs: {1.y: 1, 1.z: 3}}]");

        assertEquals(Map.of(Y, 7.0), weights(job).get(1));
    }

    @Test
    void anInclinedSensorKeepsItsShareOfADependentDof() throws IOException {
        Job job = read(Map.of(Z, Map.of(Y, 2.0)), "1.x,1.y", ", geometry: slope.uff");

        assertEquals(0.6 + 0.8 * 2, weights(job).get(1).getOrDefault(Y, 0.0), 1e-12);
    }

    @Test
    void aMissingDofIsTakenAsFixedInSilenceOnlyIfTheHostSaysSo() throws IOException {
        Job fixed = read(Map.of(Z, Map.of()), "1.x,1.y", ", geometry: slope.uff, modelAxes: global");
        Job unknown = read(Map.of(), "1.x,1.y", ", geometry: slope.uff, modelAxes: global");

        assertEquals(weights(fixed), weights(unknown));
        assertEquals(1, fixed.testWarnings().size());
        assertTrue(unknown.testWarnings().get(1).endsWith(": 1.y (1.3)"), unknown.testWarnings()::toString);
    }

    @Test
    void bareMatricesAskWhetherTheirNodesAreTurnedAsTheTestsAre() throws IOException {
        Job silent = read(Map.of(Z, Map.of()), "1.x,1.y", ", geometry: slope.uff");
        Job alike = read(Map.of(Z, Map.of()), "1.x,1.y", ", geometry: slope.uff, modelAxes: test");

        // The slope's y axis has the cosine 0.6 with the global one.
        assertEquals(0.6, weights(silent).get(1).get(Y), 1e-12);
        assertTrue(
                silent.testWarnings().toString().contains("\"modelAxes: test\": 1.y"), silent.testWarnings()::toString);
        assertEquals(Map.of(Y, 1.0), weights(alike).get(1));
    }

    @Test
    void theHostsRefusalNamesTheSensor() {
        String message = assertThrows(InputException.class, () -> read(Map.of(), "1.x,2.x", ""))
                .getMessage();

        assertTrue(message.contains("modes.csv") && message.endsWith("sensor \"2.x\": it is tied"), message);
    }

    private static List<Map<Dof, Double>> weights(Job job) {
        return job.test().orElseThrow().sensors().stream().map(Sensor::weights).toList();
    }

    private Job read(Map<Dof, Map<Dof, Double>> motions, String sensors, String keys) throws IOException {
        Files.writeString(folder.resolve("slope.uff"), SLOPE);
        Files.writeString(folder.resolve("modes.csv"), "mode,frequency_hz," + sensors + "\n1,2.5,0.5,1\n");
        Path job = Files.writeString(folder.resolve("job.yaml"), "test: {modes: modes.csv" + keys + "}");
        return new JobFileReader(List.of()).read(job, new Constrained(motions));
    }

    /** Bare matrices of two DOFs, and a node 2 that is tied in a way that it cannot state. */
    private record Constrained(Map<Dof, Map<Dof, Double>> motions) implements FileHost {
        @Override
        public String name() {
            return "roller";
        }

        @Override
        public ModelSnapshot snapshot() {
            return new ModelSnapshot(0, List.of(X, Y), SymmetricMatrix.zero(2), SymmetricMatrix.zero(2), List.of());
        }

        @Override
        public List<String> warnings() {
            return List.of("a doubt of the host");
        }

        @Override
        public Optional<Map<Dof, Double>> motionOf(Dof dof) {
            if (dof.label().startsWith("2.")) {
                throw new InputException("it is tied");
            }
            return Optional.ofNullable(motions.get(dof));
        }

        @Override
        public Receipt apply(long revision, Map<String, Double> values) {
            throw new AssertionError("reading changes no model");
        }

        @Override
        public ModelFiles export() {
            throw new AssertionError("reading writes no model");
        }
    }
}
