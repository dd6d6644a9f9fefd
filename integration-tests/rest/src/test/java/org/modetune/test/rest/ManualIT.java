package org.modetune.test.rest;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ManualIT {
    @Test
    void theCommandsOfTheManualRunAsWritten(@TempDir Path folder) throws Exception {
        Browser.onPath("curl");
        String script = Pattern.compile("(?s)```sh\n(.*?)```")
                .matcher(Files.readString(Server.ROOT.resolve("docs/rest.md")))
                .results()
                .map(block -> block.group(1))
                .collect(Collectors.joining());
        Files.createSymbolicLink(folder.resolve("modetune"), Server.HOME.resolve("bin/modetune"));
        Files.createSymbolicLink(folder.resolve("samples"), Server.ROOT.resolve("samples"));
        Path log = folder.resolve("log");
        String leavingNoServer = "trap 'kill $server 2>/dev/null || :; wait' EXIT\n" + script;
        ProcessBuilder builder = new ProcessBuilder("sh", "-ec", leavingNoServer)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        builder.environment().put("no_proxy", "127.0.0.1");
        Process shell = builder.start();
        try {
            assertTrue(shell.waitFor(Server.PATIENCE.toSeconds(), TimeUnit.SECONDS), "the commands hang");
        } finally {
            shell.descendants().forEach(ProcessHandle::destroyForcibly);
            shell.destroyForcibly();
        }
        String printed = Files.readString(log);
        assertEquals(0, shell.exitValue(), printed);
        for (String part : List.of(
                "\"status\": \"CERTIFIED\"", "\"frequenciesHz\"", "\"applied\": true", "The certificate holds")) {
            Client.assertContains(printed, part);
        }
        Client.assertContains(Files.readString(folder.resolve("target/report.html")), "Truss");
        try (ZipFile model = new ZipFile(folder.resolve("target/updated.zip").toFile())) {
            assertNotNull(model.getEntry("frame.yaml"));
        }
    }
}
