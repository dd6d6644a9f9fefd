package org.modetune.job.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.modetune.api.InputException;
import org.modetune.api.host.Dof;
import org.modetune.api.host.HostModel;
import org.modetune.api.host.ModelSnapshot;
import org.modetune.api.host.Receipt;
import org.modetune.api.host.SymmetricMatrix;
import org.modetune.formats.Node;
import org.modetune.job.JobReader;
import org.modetune.job.host.FileHost;
import org.modetune.job.host.HostProvider;
import org.modetune.job.host.PathResolver;

class ConfinementTest {
    private static final String MODES = "mode,frequency_hz,1,2\n1,1.5,0.1,0.2\n";

    /** A provider that does not say whether it is confinable, and a model that is open. */
    private static final class Plain implements HostProvider, HostModel {
        @Override
        public List<String> modelKeys() {
            return List.of("plain");
        }

        @Override
        public List<String> parameterKeys() {
            return List.of();
        }

        @Override
        public FileHost open(Node model, List<Node> parameters, PathResolver paths) {
            throw new AssertionError("it must not be given a stranger's files");
        }

        @Override
        public String name() {
            return "plain";
        }

        @Override
        public ModelSnapshot snapshot() {
            return new ModelSnapshot(0, Dof.rows(2), SymmetricMatrix.zero(2), SymmetricMatrix.zero(2), List.of());
        }

        @Override
        public Receipt apply(long revision, Map<String, Double> values) {
            throw new AssertionError("reading changes no model");
        }
    }

    @TempDir
    Path outer;

    private Path inner;
    private JobReader reader;

    @BeforeEach
    void confine() throws IOException {
        inner = Files.createDirectory(outer.toRealPath().resolve("inner"));
        Files.writeString(inner.resolve("modes.csv"), MODES);
        reader = new JobFileReader(List.of(new Plain())).confinedTo(inner);
    }

    private String refusal(String job) throws IOException {
        Files.writeString(inner.resolve("job.yaml"), job);
        return assertThrows(InputException.class, () -> reader.read(Path.of("job.yaml"), new Plain()))
                .getMessage();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "modes: 'FILE'",
                "modes: modes.csv, geometry: 'FILE'",
                "modes: modes.csv, nodes: 'FILE'",
                "modes: modes.csv, shapeError: 'FILE'",
                "modes: modes.csv, labels: 'FILE#dofs'"
            })
    void everyKeyThatNamesAFileGetsOneAnswerWhateverLiesOutside(String keys) throws IOException {
        Files.createSymbolicLink(inner.resolve("link.csv"), outer.resolve("other.csv"));
        Files.createSymbolicLink(inner.resolve("up"), outer);
        List<String> names = List.of(
                "../other.csv",
                "..\\other.csv",
                "a/../../other.csv",
                "../inner/modes.csv",
                "link.csv",
                "up/other.csv",
                outer.resolve("other.csv").toString(),
                inner.resolve("modes.csv").toString());
        for (boolean exists : List.of(false, true)) {
            if (exists) {
                Files.writeString(outer.resolve("other.csv"), MODES);
            }
            for (String name : names) {
                assertEquals(
                        "job.yaml, line 1: " + Scope.outside().getMessage(),
                        refusal("test: {" + keys.replace("FILE", name) + "}"),
                        name);
            }
        }
    }

    @Test
    void aJobInASubfolderMayGoUpAsFarAsTheFolder() throws IOException {
        Files.writeString(
                Files.createDirectory(inner.resolve("jobs")).resolve("a.yaml"), "test: {modes: ../modes.csv}");
        assertTrue(reader.read(Path.of("jobs/a.yaml"), new Plain()).test().isPresent());
    }

    @Test
    void errorsNameFilesFromTheFolder() throws IOException {
        assertEquals("job.yaml, line 1: the file a/b.csv does not exist", refusal("test: {modes: a/b.csv}"));
        assertEquals("job.yaml, line 1: . is not a file", refusal("test: {modes: ''}"));
        Files.writeString(inner.resolve("job.yaml"), "test: {modes: modes.csv}");
        String late = assertThrows(InputException.class, reader.read(Path.of("job.yaml"), new Plain())::request)
                .getMessage();
        assertFalse(late.contains("inner"), late);
    }

    @Test
    void aProviderMustSayThatItIsConfinable() throws IOException {
        Files.writeString(inner.resolve("job.yaml"), "model: {plain: x}");
        String message = assertThrows(InputException.class, () -> reader.read(Path.of("job.yaml")))
                .getMessage();
        assertTrue(message.contains("\"plain\" is not accepted"), message);
    }

    @Test
    void aConfinedReaderCannotBeWidenedOrGivenAJobOutside() throws IOException {
        Path job = Files.writeString(outer.resolve("job.yaml"), "test: {modes: inner/modes.csv}");
        assertThrows(InputException.class, () -> reader.read(job, new Plain()));
        assertThrows(InputException.class, () -> reader.relativeTo(outer));
    }
}
