package org.modetune.host.calculix;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.modetune.api.InputException;
import org.modetune.formats.Documents;
import org.modetune.formats.Names;
import org.modetune.formats.Node;
import org.modetune.job.host.PathResolver;

/** Passes the files that a deck includes through the job's resolver, which records them and may refuse them. */
final class IncludedFiles {
    private IncludedFiles() {}

    static Path admit(Path file, PathResolver paths) {
        Node name = asValue(file.toAbsolutePath().toString());
        try {
            return paths.resolve(name);
        } catch (InputException e) {
            throw new InputException(String.valueOf(e.getMessage()).replace(name.place() + ": ", ""), e);
        }
    }

    /** The resolver takes only a document's values, and documents come only from files. */
    private static Node asValue(String text) {
        if (text.chars().anyMatch(Character::isISOControl)) {
            throw new InputException(Names.quote(text) + " is not a file's name");
        }
        try (Scratch scratch = Scratch.create()) {
            Path document = scratch.file("include.yaml");
            Files.writeString(document, "file: '" + text.replace("'", "''") + "'\n");
            return Documents.read(document).get("file");
        } catch (IOException e) {
            throw new InputException("cannot write to the temporary folder: " + e.getMessage(), e);
        }
    }
}
