package org.modetune.rest.store;

import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.regex.Pattern;
import org.modetune.formats.Names;

/** The names under which files may be uploaded. */
public final class FileNames {
    private static final int MAX_BYTES = 1024;
    private static final int MAX_PART_BYTES = 255;
    private static final int MAX_PARTS = 16;
    private static final Pattern FORBIDDEN = Pattern.compile("[\\\\\\p{Cc}\\p{Cs}]");

    private FileNames() {}

    /** Returns the place of a name in a folder, which it cannot leave. */
    static Path resolve(Path folder, String name) {
        List<String> parts = List.of(name.split("/", -1));
        if (bytes(name) > MAX_BYTES
                || parts.size() > MAX_PARTS
                || parts.stream().anyMatch(part -> bytes(part) > MAX_PART_BYTES)) {
            throw refused(
                    name, "the limits are " + MAX_BYTES + " bytes, in " + MAX_PARTS + " parts of " + MAX_PART_BYTES);
        }
        if (FORBIDDEN.matcher(name).find() || parts.stream().anyMatch(List.of("", ".", "..")::contains)) {
            throw refused(name, "give a relative name such as model/K0.mtx, without .., \\ or control characters");
        }
        try {
            if (Path.of(name).getRoot() != null) {
                throw refused(name, "give a relative name");
            }
            return folder.resolve(name);
        } catch (InvalidPathException e) {
            throw refused(name, "the server's file system does not allow it");
        }
    }

    /** Returns the name by which a client knows a file. */
    public static String of(Path file, Path folder) {
        Path shown = file.startsWith(folder) ? folder.relativize(file.normalize()) : file.getFileName();
        return String.valueOf(shown).replace(File.separatorChar, '/');
    }

    /** Returns a name without its ending. A dot at the start of a file's own name begins no ending. */
    public static String stem(String name) {
        return name.replaceFirst("(?<=[^/])\\.[^./]*$", "");
    }

    /** Returns a name that is not taken, with a number between its stem and its ending if it needs one. */
    public static String free(String stem, String ending, Collection<String> taken) {
        String name = stem + ending;
        for (int copy = 2; taken.contains(name); copy++) {
            name = stem + "-" + copy + ending;
        }
        return name;
    }

    private static int bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8).length;
    }

    private static Refusal refused(String name, String reason) {
        return Refusal.Kind.BAD_REQUEST.because(Names.quote(name) + " cannot name a file: " + reason);
    }
}
