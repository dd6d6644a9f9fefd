package org.modetune.test.install;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.modetune.test.probe.Probe;
import org.modetune.testing.Checkout;
import org.modetune.testing.Commands;
import org.modetune.testing.Program;

/** Karaf's own distribution, with no repository to download from and no port open, driven from its console. */
class KarafIT {
    @TempDir
    Path home;

    private int typed;

    @Test
    void theArchiveInstallsTheCoreAndOffersTheOtherFeatures() throws Exception {
        assumeTrue(Runtime.version().feature() < 24, "Karaf 4.4.10 needs the security manager, which Java 24 disabled");
        Path result = home.resolve("result");
        ProcessBuilder command =
                Commands.in(unpackKaraf(), home.resolve("bin/karaf")).redirectErrorStream(true);
        command.environment().put("EXTRA_JAVA_OPTS", Commands.QUICK_COMPILER + " -D" + Probe.RESULT + "=" + result);
        try (Program karaf = new Program(command)) {
            karaf.await(() -> karaf.output().contains("karaf@root"));
            // The console opens before all its commands are there.
            for (int tries = 0; !enter(karaf, "bundle:id 0; kar:list").contains("KAR Name"); tries++) {
                assertTrue(tries < 600, karaf::toString);
                Thread.sleep(100);
            }

            enter(karaf, "kar:install " + Built.archive(".kar").toUri());
            String bundles = enter(karaf, "bundle:list -t 0 -s --no-format");
            assertTrue(bundles.contains("org.modetune.updating"), karaf::toString);
            for (String unwanted : List.of("openblas", "org.modetune.job", "org.apache.felix.log")) {
                assertFalse(bundles.contains(unwanted), bundles);
            }
            for (Path jar : Built.APPLICATION) {
                enter(karaf, "bundle:install -s " + jar.toUri());
            }
            karaf.await(() -> Files.exists(result));
            Built.assertExampleUpdated(result);

            enter(karaf, "feature:install modetune-shell modetune-openblas");
            bundles = enter(karaf, "bundle:list -t 0 -s --no-format");
            assertTrue(bundles.contains("org.modetune.linalg.openblas"), karaf::toString);
            assertFalse(bundles.contains("gogo") || bundles.contains("org.apache.felix.log"), bundles);
            Path job = Checkout.ROOT.resolve("samples/shear-frame/job.yaml");
            Built.assertShearFrameUpdated(enter(karaf, "modetune:update '" + job + "'"));
            enter(karaf, "modetune:apply shear-frame");
            String applied = enter(karaf, "modetune:parameters shear-frame");
            assertTrue(applied.contains("9.00000"), applied);
            enter(karaf, "modetune:revert shear-frame");
            String reverted = enter(karaf, "modetune:parameters shear-frame");
            assertTrue(reverted.contains("10.0000") && !reverted.contains("9.00000"), reverted);

            karaf.type("system:shutdown -f");
            assertEquals(0, karaf.status());
        }
    }

    /** Types a command, and returns what the console printed until it was done. */
    private String enter(Program karaf, String command) throws IOException, InterruptedException {
        int start = karaf.output().length();
        typed++;
        karaf.type(command);
        // The quotes keep the console's echo of this line from looking like its answer.
        karaf.type("echo done-'" + typed + "'-done");
        karaf.await(() -> karaf.output().contains("done-" + typed + "-done"));
        return karaf.output().substring(start);
    }

    private Path unpackKaraf() throws IOException {
        Program.run(Commands.in(
                home, "tar", "-xzf", Built.DOWNLOADS.resolve("apache-karaf.tar.gz"), "--strip-components=1"));
        Path features = home.resolve("etc/org.apache.karaf.features.cfg");
        Files.writeString(features, Files.readString(features).replaceAll("(?m)^ +(ssh|management)/.*\\R", ""));
        append("custom.properties", "karaf.shutdown.port=-1");
        append("org.ops4j.pax.url.mvn.cfg", "org.ops4j.pax.url.mvn.offline=true");
        append("org.ops4j.pax.url.mvn.cfg", "org.ops4j.pax.url.mvn.repositories=");
        append("org.ops4j.pax.url.mvn.cfg", "org.ops4j.pax.url.mvn.localRepository=" + home.resolve("empty"));
        return home;
    }

    private void append(String file, String setting) throws IOException {
        Files.writeString(home.resolve("etc").resolve(file), "\n" + setting + "\n", StandardOpenOption.APPEND);
    }
}
