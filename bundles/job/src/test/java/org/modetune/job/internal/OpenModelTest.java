package org.modetune.job.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.modetune.api.InputException;
import org.modetune.api.host.Dof;
import org.modetune.api.host.HostModel;
import org.modetune.api.host.ModelSnapshot;
import org.modetune.api.host.Parameter;
import org.modetune.api.host.Receipt;
import org.modetune.api.host.SymmetricMatrix;
import org.modetune.api.update.Unknown;
import org.modetune.job.Job;

class OpenModelTest {
    private static final String JOB = """
            parameters:
              - {name: deck, bounds: [-0.5, 0.5], prior: 0.1}
            test: {modes: modes.csv}
            """;

    private final HostModel host = new HostModel() {
        @Override
        public String name() {
            return "bridge";
        }

        @Override
        public ModelSnapshot snapshot() {
            SymmetricMatrix zero = SymmetricMatrix.zero(2);
            List<Parameter> parameters =
                    List.of(Parameter.ofStiffness("deck", 1, zero), Parameter.ofStiffness("pier", 1, zero));
            return new ModelSnapshot(7, Dof.rows(2), zero, zero, parameters);
        }

        @Override
        public Receipt apply(long revision, Map<String, Double> values) {
            throw new AssertionError("reading changes no model");
        }
    };

    @TempDir
    Path folder;

    private Job read(String text) throws IOException {
        Files.writeString(folder.resolve("modes.csv"), "mode,frequency_hz,1,2\n1,1.5,0.1,0.2\n");
        Files.writeString(folder.resolve("far.csv"), "mode,frequency_hz,1,9\n1,1.5,0.1,0.2\n");
        return new JobFileReader(List.of()).read(Files.writeString(folder.resolve("job.yaml"), text), host);
    }

    @Test
    void aJobChoosesAmongTheHostsParametersWithNoKindOfModelInstalled() throws IOException {
        Job job = read(JOB);

        assertSame(host, job.host());
        assertEquals(7, job.model().revision());
        assertEquals(
                List.of(Unknown.of("deck", -0.5, 0.5).withPrior(0.1)),
                job.request().unknowns());
        assertEquals(List.of(folder.resolve("job.yaml"), folder.resolve("modes.csv")), job.inputs());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            deck      | dek                       | line 2: bridge has no parameter "dek": did you mean "deck"?
            prior     | elset                     | line 2: unknown key "elset"
            test:     | model: {frame: a}\\ntest: | line 3: a job for the open model "bridge" names no model
            modes.csv | far.csv                   | sensor "9"
            """)
    void whatDoesNotFitTheHostIsRefusedAtItsLine(String from, String to, String expected) {
        String message = assertThrows(InputException.class, () -> read(JOB.replace(from, to.translateEscapes())))
                .getMessage();
        assertTrue(message.contains(expected), message);
    }
}
