package org.modetune.test.install;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.modetune.testing.Texts.assertContains;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.modetune.distribution.Folders;
import org.modetune.testing.Checkout;
import org.modetune.testing.Commands;
import org.modetune.testing.Program;

class ArchivesIT {
    @TempDir
    Path folder;

    @Test
    void everyFileOfTheReleaseHasItsChecksum() throws Exception {
        assertChecksums(Built.RELEASE);
    }

    @ParameterizedTest
    @ValueSource(strings = {".zip", ".kar", "-repository.zip", "-p2.zip"})
    void anArchiveHoldsItsChecksumsAndTheLicencesOfWhatItEmbeds(String ending) throws Exception {
        Built.unzip(Built.archive(ending), folder);
        Path top = ending.equals(".zip") ? folder.resolve("modetune-" + Built.VERSION) : folder;

        assertChecksums(top);
        assertEquals(-1, Files.mismatch(top.resolve("LICENSE"), Checkout.ROOT.resolve("LICENSE")));
        String summary = Files.readString(top.resolve("licenses/THIRD-PARTY.txt"));
        for (String work : List.of("EJML", "ojAlgo", "JavaCPP", "OpenBLAS", "LAPACK", "wrap.jackson/NOTICE")) {
            assertTrue(summary.contains(work), work);
        }
        // Another build of OpenBLAS has other GNU libraries, whose source must be found and named anew.
        assertContains(summary, "from org.bytedeco:openblas:" + System.getProperty("modetune.openblas.version"));
        for (String line : summary.lines().map(String::strip).toList()) {
            if (line.startsWith("See ")) {
                assertTrue(Files.size(top.resolve("licenses").resolve(line.substring(4))) > 0, line);
            }
        }
    }

    private static void assertChecksums(Path top) throws IOException {
        String checked = Program.run(Commands.in(top, "sha256sum", "--check", "--strict", "SHA256SUMS"));
        assertEquals(Folders.files(top).size() - 1, checked.lines().count());
    }
}
