package org.modetune.test.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.concurrent.Callable;
import java.util.concurrent.Executors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.modetune.testing.Reference;

/** The distribution gives the same answer with OpenBLAS and without. */
final class OpenBlasIT {
    private static final String CACHE = "-Dmodetune.openblas.cache=cache";
    private static final int ROWS = 40;

    @TempDir
    Path folder;

    /** The least t for which tI − A is semidefinite, where A is the adjacency matrix of a path. */
    @BeforeEach
    void writeProblem() throws IOException {
        StringBuilder text = new StringBuilder("1\n1\n" + ROWS + "\n1\n");
        for (int i = 1; i <= ROWS; i++) {
            text.append("1 1 " + i + " " + i + " 1\n");
            if (i < ROWS) {
                text.append("0 1 " + i + " " + (i + 1) + " 1\n");
            }
        }
        Files.writeString(folder.resolve("path.dat-s"), text);
    }

    @Test
    void processesThatShareANewCacheAllLoadOpenBlasInSilence() throws Exception {
        Callable<Run> run = () -> solve(CACHE);
        var threads = Executors.newFixedThreadPool(3);
        try {
            for (var result : threads.invokeAll(Collections.nCopies(3, run))) {
                assertEquals("", result.get().err());
            }
        } finally {
            threads.shutdown();
        }
        assertTrue(Files.isDirectory(folder.resolve("cache")));
    }

    @Test
    void switchedOffPureJavaTakesOverWithOneLine() throws Exception {
        assertNotice(solve(CACHE + " -Dmodetune.openblas=false"), "modetune.openblas is false");
        assertFalse(Files.exists(folder.resolve("cache")));
    }

    @Test
    void aCacheThatCannotBeWrittenIsNamedInOneLine() throws Exception {
        Files.createFile(folder.resolve("cache"));
        assertNotice(solve(CACHE), "cannot write to " + folder.toRealPath().resolve("cache"));
    }

    @Test
    void anotherPlatformIsNamedInOneLine() throws Exception {
        assertNotice(solve(CACHE + " -Dos.arch=riscv64"), "riscv64");
    }

    @Test
    void aSmallJobNeverLoadsOpenBlas() throws Exception {
        Run run = Run.withOptions(CACHE, folder, "update", Reference.file("cases/four-storey/partial.yaml"));
        assertEquals(0, run.status(), run.err());
        assertFalse(run.err().contains("OpenBLAS"), run.err());
        assertFalse(Files.exists(folder.resolve("cache")));
    }

    /** The largest eigenvalue of a path of n vertices is 2 cos(π / (n + 1)). */
    private Run solve(String options) throws Exception {
        Run run = Run.withOptions(options, folder, "sdp", "path.dat-s", "--json", "-");
        assertEquals(
                2 * Math.cos(Math.PI / (ROWS + 1)),
                run.json().required("objective").asDouble(),
                1e-6);
        return run;
    }

    private static void assertNotice(Run run, String cause) {
        assertEquals(1, run.err().lines().count(), run.err());
        assertTrue(run.err().contains("pure Java takes over") && run.err().contains(cause), run.err());
    }
}
