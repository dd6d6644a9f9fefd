package org.modetune.host.frame;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import org.junit.jupiter.api.function.Executable;
import org.modetune.api.InputException;
import org.modetune.formats.Documents;
import org.modetune.formats.TextFiles;
import org.modetune.linalg.DenseKernels;

/** Opens models from their text. */
record Models(Path folder) {
    static final double MODULUS = 210e9;
    static final double SHEAR_MODULUS = MODULUS / 2.6;
    static final double DENSITY = 7850;
    static final String STEEL = "\nmaterials: {m: {E: 210e9, poisson: 0.3, density: 7850}}\n";

    static FrameHost open(Path file) {
        return new FrameHost(file, List.of(), DenseKernels.pureJava());
    }

    FrameHost open(String text) {
        return open(text, "[]");
    }

    FrameHost open(String text, String jobParameters) {
        TextFiles.write(folder.resolve("model.yaml"), text);
        TextFiles.write(folder.resolve("job.yaml"), jobParameters);
        return new FrameHost(
                folder.resolve("model.yaml"),
                Documents.read(folder.resolve("job.yaml")).list(),
                DenseKernels.pureJava());
    }

    /** Returns the circular frequencies. */
    double[] omegas(String text) {
        return Mode.allOf(open(text).snapshot()).stream()
                .mapToDouble(mode -> 2 * Math.PI * mode.frequencyHz())
                .toArray();
    }

    /** Returns the text of the model that a host exports. */
    String written(FrameHost host) {
        Path file = folder.resolve("written.yaml");
        host.export().files().get("frame.yaml").accept(file);
        return TextFiles.read(file, 1);
    }

    void assertRefused(String text, String cause) {
        assertFails(() -> open(text), "model.yaml, line ", cause);
    }

    static void assertFails(Executable action, String... parts) {
        String message = assertThrows(InputException.class, action).getMessage();
        for (String part : parts) {
            assertTrue(message.contains(part), message);
        }
    }

    /** Returns the nodes 0 to {@code count} and the beams between them, of material m and section s, each with further keys. */
    static String line(Point span, int count, IntFunction<String> keys) {
        StringBuilder nodes = new StringBuilder("\nnodes:\n  0: [0, 0, 0]");
        StringBuilder beams = new StringBuilder("\nbeams:");
        for (int i = 1; i <= count; i++) {
            Point at = span.times((double) i / count);
            nodes.append("\n  " + i + ": " + List.of(at.x(), at.y(), at.z()));
            beams.append("\n  - {nodes: " + List.of(i - 1, i) + ", material: m, section: s" + keys.apply(i) + "}");
        }
        return nodes + beams.toString() + "\n";
    }
}
