package org.modetune.test.install;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.modetune.distribution.Folders;
import org.modetune.testing.Checkout;

/** What the build has made, and what its samples must give. */
final class Built {
    static final String VERSION = System.getProperty("modetune.version");
    static final Path RELEASE = Checkout.ROOT.resolve("features/archives/target/release");
    static final Path DOWNLOADS = Checkout.ROOT.resolve("integration-tests/install/target/dependency");

    /** An application's bundles: a host, and a caller that updates it. */
    static final List<Path> APPLICATION = List.of(
            Checkout.ROOT.resolve("examples/host/target/example-host.jar"),
            Checkout.ROOT.resolve("integration-tests/install/target/probe.jar"));

    private Built() {}

    static Path archive(String ending) {
        return RELEASE.resolve("modetune-" + VERSION + ending);
    }

    static Path unzip(Path archive, Path folder) throws IOException {
        try (FileSystem zip = FileSystems.newFileSystem(archive)) {
            Path top = zip.getPath("/");
            for (Path entry : Folders.files(top)) {
                Path file = folder.resolve(top.relativize(entry).toString());
                Files.createDirectories(file.getParent());
                Files.copy(entry, file);
            }
        }
        return folder;
    }

    /** The example's modes are those of storeys of 0.8, 1 and 1.1 times 2e7 N/m, to six digits. */
    static void assertExampleUpdated(Path result) throws IOException {
        List<String> lines = Files.readAllLines(result);
        assertEquals("CERTIFIED", lines.get(0));
        assertArrayEquals(
                new double[] {1.6e7, 2e7, 2.2e7},
                lines.stream().skip(1).mapToDouble(Double::parseDouble).toArray(),
                2e3);
    }

    /** The shear frame's top storey is 10% softer than the model's 10 lbf/in. */
    static void assertShearFrameUpdated(String output) {
        assertTrue(output.contains("CERTIFIED: "), output);
        assertTrue(output.lines().anyMatch(line -> line.matches("k4 +10\\.0000 +9\\.00000 .*")), output);
    }
}
