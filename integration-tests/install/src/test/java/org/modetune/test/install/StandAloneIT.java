package org.modetune.test.install;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.modetune.testing.Checkout;
import org.modetune.testing.Commands;
import org.modetune.testing.Installed;
import org.modetune.testing.Program;

/** The two ways to get the command line: the zip, and a clone. */
class StandAloneIT {
    private static final String SAMPLE = "samples/shear-frame/job.yaml";

    @TempDir
    Path folder;

    @Test
    void theZipRunsASampleInAPathWithSpacesWithoutMavenOrNetwork() throws Exception {
        Path place = Files.createDirectory(folder.resolve("Program Files (x86)"));
        Program.run(Commands.in(place, "unzip", "-q", Built.archive(".zip")));
        Path home = place.resolve("modetune-" + Built.VERSION);
        Path path = Files.createDirectory(folder.resolve("path"));
        Files.copy(Installed.program("dirname"), path.resolve("dirname"), StandardCopyOption.COPY_ATTRIBUTES);

        ProcessBuilder command = Commands.in(home, "bin/modetune", "update", SAMPLE);
        command.command().addAll(0, withoutNetwork());
        command.environment().keySet().retainAll(List.of("JAVA_HOME"));
        command.environment().put("PATH", path.toString());
        command.environment().put("HOME", folder.toString());

        Built.assertShearFrameUpdated(Program.run(command));
    }

    @Test
    void aPreparedZipStartsFromItsArchiveOfClassesAndStillRunsWhenItIsMoved() throws Exception {
        Path place = Files.createDirectory(folder.resolve("my programs"));
        Program.run(Commands.in(place, "unzip", "-q", Built.archive(".zip")));
        Path home = place.resolve("modetune-" + Built.VERSION);
        Program.run(Commands.in(folder, home.resolve("bin/prepare")));

        ProcessBuilder logged = Commands.in(home, "bin/modetune", "update", SAMPLE);
        logged.environment().put("MODETUNE_OPTS", "-Xlog:class+load:file=classes.log");
        Built.assertShearFrameUpdated(Program.run(logged));
        assertTrue(
                Files.readString(home.resolve("classes.log")).contains("engine.Analysis source: shared objects file"));

        Path moved = Files.move(home, folder.resolve("moved"));
        Built.assertShearFrameUpdated(Program.run(Commands.in(moved, "bin/modetune", "update", SAMPLE)));
    }

    @Test
    void aFreshCloneBuildsAndRunsASample() throws Exception {
        assumeTrue(Files.exists(Checkout.ROOT.resolve(".git")), "the sources are not a git checkout");
        Path clone = folder.resolve("a clone");
        Program.run(
                Commands.in(folder, "git", "clone", "-q", commitWorkingTree().toUri(), clone));

        ProcessBuilder command = Commands.in(clone, "./modetune", "update", SAMPLE);
        // The libraries that this build has downloaded need not be downloaded again.
        Files.writeString(
                clone.resolve(".mvn/maven.config"),
                "-Dmaven.repo.local=" + System.getProperty("modetune.localRepository"),
                StandardOpenOption.APPEND);

        Built.assertShearFrameUpdated(Program.run(command));
        assertFalse(Files.exists(clone.resolve("features/archives/target")), "the first run packs no archives");
        assertTrue(Files.exists(clone.resolve("features/distribution/target/modetune/lib/classes.jsa")));
    }

    /** Commits the files under test to a new repository, whatever the state of their own. */
    private Path commitWorkingTree() throws IOException {
        Path origin = folder.resolve("origin.git");
        Program.run(Commands.in(folder, "git", "init", "-q", "--bare", origin));
        for (String step : List.of("add --all", "commit -q --no-verify --no-gpg-sign -m Snapshot")) {
            ProcessBuilder git = Commands.in(Checkout.ROOT, "git", "--git-dir=" + origin, "--work-tree=.");
            git.command().addAll(List.of("-c", "user.name=Test", "-c", "user.email=test@example.org"));
            git.command().addAll(List.of(step.split(" ")));
            Program.run(git);
        }
        return origin;
    }

    /** Returns what to put before a command to cut it off, or nothing where the system gives no network namespaces. */
    private List<String> withoutNetwork() throws IOException {
        try (Program trial = new Program(Commands.in(folder, "sh", "-c", "unshare -rn true"))) {
            return trial.status() == 0 ? List.of(Installed.program("unshare").toString(), "-rn") : List.of();
        }
    }
}
