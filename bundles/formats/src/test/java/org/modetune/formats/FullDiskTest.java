package org.modetune.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.modetune.testing.Texts.assertContains;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.modetune.testing.Commands;
import org.modetune.testing.Installed;
import org.modetune.testing.Program;

/** A limit on the size of files cuts a write short as a full disk does. It takes a process of its own. */
@EnabledOnOs({OS.LINUX, OS.MAC})
class FullDiskTest {
    @TempDir
    Path folder;

    /** The limit is 2 or 4 KiB, by the shell, so it falls within the text's only write. */
    @Test
    void aWriteThatIsCutShortFailsAndLeavesTheOldFile() throws Exception {
        Path file = Files.writeString(folder.resolve("report.html"), "old");
        ProcessBuilder command = Commands.in(
                folder,
                "sh",
                "-c",
                "ulimit -f 4 && exec \"$@\"",
                "sh",
                Installed.JAVA,
                "-XX:-UsePerfData",
                "-cp",
                System.getProperty("java.class.path"),
                Child.class.getName(),
                file);

        try (Program writer = new Program(command)) {
            assertNotEquals(0, writer.status());
            assertContains(writer.errors(), file + ": cannot be written");
        }
        assertEquals("old", Files.readString(file));
        try (Stream<Path> left = Files.list(folder)) {
            assertEquals(List.of(file), left.toList());
        }
    }

    static final class Child {
        private Child() {}

        public static void main(String[] arguments) {
            TextFiles.write(Path.of(arguments[0]), "x".repeat(6000));
        }
    }
}
