package org.modetune.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.modetune.api.InputException;

/** The files that a command will write. Each is checked before the work, against the inputs and the others. */
final class Destinations {
    private final List<Path> inputs;
    private final Map<Path, String> options = new LinkedHashMap<>();

    Destinations(List<Path> inputs) {
        this.inputs = List.copyOf(inputs);
    }

    /** Claims the file that an option names, if it names one. */
    void claim(String option, @Nullable Path file) throws IOException {
        if (file == null) {
            return;
        }
        Path folder = file.toAbsolutePath().getParent();
        if (file.toString().equals("-")) {
            throw new InputException(option + " cannot write to standard output; give it a file name");
        }
        if (folder == null || Files.isDirectory(file)) {
            throw new InputException(file + ": this is a folder; give " + option + " a file name");
        }
        if (!Files.isDirectory(folder)) {
            throw new InputException(file + ": the folder " + folder + " does not exist");
        }
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            throw new InputException(file + ": this is not a regular file; only --json - writes to standard output");
        }
        for (Path input : inputs) {
            if (Files.exists(file) && Files.isSameFile(file, input)) {
                throw new InputException(file + ": this is an input; give " + option + " another name");
            }
        }
        if (!Files.isWritable(folder)) {
            throw new InputException(file + ": the folder " + folder + " cannot be written to");
        }
        reserve(option, file);
    }

    /** Claims some files in the folder that an option names. The folder need not exist yet. */
    void claimIn(String option, Path folder, List<String> names) throws IOException {
        if (folder.toString().equals("-")) {
            throw new InputException(option + " cannot write to standard output; give it a folder");
        }
        Path existing = folder.toAbsolutePath();
        while (!Files.exists(existing, LinkOption.NOFOLLOW_LINKS) && existing.getParent() != null) {
            existing = existing.getParent();
        }
        if (!Files.isDirectory(existing)) {
            throw new InputException(existing + ": this is not a folder; give " + option + " a folder, old or new");
        }
        if (!Files.isWritable(existing)) {
            throw new InputException(folder + ": the folder " + existing + " cannot be written to");
        }
        for (String name : names) {
            if (Files.isDirectory(folder)) {
                claim(option, folder.resolve(name));
            } else {
                reserve(option, folder.resolve(name));
            }
        }
    }

    /** Keeps other options from a file that has been checked elsewhere, and whose folder may not exist yet. */
    void reserve(String option, Path file) throws IOException {
        Path real = real(file.toAbsolutePath());
        for (Map.Entry<Path, String> other : options.entrySet()) {
            if (real.startsWith(other.getKey()) || other.getKey().startsWith(real)) {
                throw new InputException(file + ": both " + other.getValue() + " and " + option
                        + " would write here; give them different names");
            }
        }
        options.put(real, option);
    }

    /** Follows the links in as much of a path as exists. */
    private static Path real(Path path) throws IOException {
        Path parent = path.getParent();
        return parent == null || Files.exists(path)
                ? path.toRealPath()
                : real(parent).resolve(path.getFileName()).normalize();
    }
}
