package org.modetune.archives;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.jar.JarFile;
import org.modetune.distribution.Folders;

/** Zip files and lists of checksums. */
final class Archives {
    private Archives() {}

    /** Lists the files of a folder in its {@code SHA256SUMS}, as {@code sha256sum} would. */
    static void writeChecksums(Path folder) throws IOException {
        StringBuilder lines = new StringBuilder();
        for (String name : names(folder)) {
            lines.append(sha256(folder.resolve(name))).append("  ").append(name).append('\n');
        }
        Files.writeString(folder.resolve("SHA256SUMS"), lines);
    }

    /** Packs a folder under a top folder, which may be empty. What lies in {@code bin} is executable. */
    static void zip(Path folder, String topFolder, Path archive) throws IOException {
        List<String> names = new ArrayList<>(names(folder));
        // JarInputStream finds a manifest only at the start.
        names.sort(Comparator.comparing(name -> !name.equals(JarFile.MANIFEST_NAME)));
        try (FileSystem zip =
                FileSystems.newFileSystem(archive, Map.of("create", true, "enablePosixFileAttributes", true))) {
            for (String name : names) {
                Path entry = zip.getPath("/", topFolder, name);
                Files.createDirectories(entry.getParent());
                Files.copy(folder.resolve(name), entry);
                Files.setPosixFilePermissions(
                        entry, PosixFilePermissions.fromString(name.startsWith("bin/") ? "rwxr-xr-x" : "rw-r--r--"));
            }
        }
    }

    private static List<String> names(Path folder) throws IOException {
        return Folders.files(folder).stream()
                .map(file -> folder.relativize(file).toString().replace(File.separatorChar, '/'))
                .toList();
    }

    static String sha256(Path file) throws IOException {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(file)));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every JVM has SHA-256", e);
        }
    }
}
