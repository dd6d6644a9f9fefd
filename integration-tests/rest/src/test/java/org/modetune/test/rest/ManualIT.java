package org.modetune.test.rest;

import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.modetune.testing.Texts.assertContains;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.modetune.testing.Checkout;
import org.modetune.testing.Commands;
import org.modetune.testing.Installed;
import org.modetune.testing.Program;

class ManualIT {
    @Test
    void theCommandsOfTheManualRunAsWritten(@TempDir Path folder) throws Exception {
        Installed.program("curl");
        String script = Pattern.compile("(?s)```sh\n(.*?)```")
                .matcher(Files.readString(Checkout.ROOT.resolve("docs/rest.md")))
                .results()
                .map(block -> block.group(1))
                .collect(Collectors.joining());
        Files.createSymbolicLink(folder.resolve("modetune"), Checkout.HOME.resolve("bin/modetune"));
        Files.createSymbolicLink(folder.resolve("samples"), Checkout.SAMPLES);
        String leavingNoServer = "trap 'kill $server 2>/dev/null || :; wait' EXIT\n" + script;
        ProcessBuilder shell = Commands.in(folder, "sh", "-ec", leavingNoServer);
        shell.environment().put("no_proxy", "127.0.0.1");
        shell.environment().put("MODETUNE_OPTS", Commands.QUICK_COMPILER);
        assertContains(
                Program.run(shell),
                "\"status\": \"CERTIFIED\"",
                "\"frequenciesHz\"",
                "\"applied\": true",
                "The certificate holds");
        assertContains(Files.readString(folder.resolve("target/report.html")), "Truss");
        try (ZipFile model = new ZipFile(folder.resolve("target/updated.zip").toFile())) {
            assertNotNull(model.getEntry("frame.yaml"));
        }
    }
}
