package org.modetune.formats;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.UUID;
import org.modetune.api.InputException;
import org.modetune.formats.text.Decoder;
import org.modetune.formats.text.Words;

/** Reads text files in any common encoding, and writes them atomically. */
public final class TextFiles {
    private TextFiles() {}

    /**
     * Returns a file's text, with {@code \n} for every line end and no byte-order mark. UTF-8, UTF-16 and UTF-32 are
     * recognised; other bytes are read as Windows-1252.
     *
     * @throws InputException if the file cannot be read, is not text, or is over the limit
     */
    public static String read(Path file, int maxMebibytes) {
        return Decoder.read(file, maxMebibytes);
    }

    /**
     * Writes UTF-8 text and makes missing folders. The file ends up whole or stays as it was.
     *
     * @throws InputException if it cannot be written
     */
    public static void write(Path file, Content content) {
        Path target = file.toAbsolutePath();
        Path folder = target.getParent();
        if (folder == null || (Files.exists(target) && !Files.isRegularFile(target))) {
            throw new InputException(file + ": cannot be written, because it is a folder or a device");
        }
        Path draft = folder.resolve("." + UUID.randomUUID() + ".tmp");
        try {
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            try {
                try (FileChannel channel =
                                FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
                        Writer out = writer(channel)) {
                    content.writeTo(out);
                    out.flush();
                    channel.force(false);
                }
                Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException e) {
            throw new InputException(file + ": cannot be written: " + Words.reason(e), e);
        }
    }

    /** Writes a string as {@link #write(Path, Content)} does. */
    public static void write(Path file, String text) {
        write(file, out -> out.write(text));
    }

    /** On JDK 17, {@link Channels#newWriter} drops the rest of a short write, such as the one that fills a disk. */
    private static Writer writer(FileChannel channel) {
        return new BufferedWriter(
                new OutputStreamWriter(Channels.newOutputStream(channel), StandardCharsets.UTF_8.newEncoder()));
    }

    /** Produces a file's text. */
    @FunctionalInterface
    public interface Content {
        void writeTo(Writer out) throws IOException;
    }
}
