package org.modetune.job;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.modetune.api.InputException;

class CertificateLimitsTest {
    @TempDir
    Path folder;

    /** The tests' heap is too small for so many vectors, so they must be counted before they are kept. */
    @Test
    void aFileWithTooManyTokensIsRefused() throws IOException {
        Path file = folder.resolve("proof.json");
        String basis = "[" + "[],".repeat(999_999) + "[]],\n";
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write("{\"reducedBases\": [\n");
            for (int k = 0; k < 20; k++) {
                out.write(basis);
            }
            out.write("[]]}");
        }
        String message = assertThrows(InputException.class, () -> CertificateFile.read(file))
                .getMessage();
        assertTrue(message.startsWith(file + ", line 21: this is over a limit"), message);
        assertTrue(message.contains("40000000"), message);
    }
}
