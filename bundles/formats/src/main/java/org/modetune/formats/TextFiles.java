package org.modetune.formats;

import java.io.OutputStreamWriter;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.UUID;
import org.modetune.api.InputException;

/** The one place where text files are decoded and written. */
public final class TextFiles {
    private static final int MEBIBYTE = 1 << 20;

    private TextFiles() {}

    /**
     * Returns a file's text, with {@code \n} for every line end and no byte-order mark. UTF-8, UTF-16 and UTF-32 are
     * recognised; other bytes are read as Windows-1252.
     *
     * @throws InputException if the file cannot be read, is not text, or is over the limit
     */
    public static String read(Path file, int maxMebibytes) {
        String text = decode(bytes(file, maxMebibytes));
        if (text.indexOf('\0') >= 0) {
            throw new InputException(file + ": this is not a text file");
        }
        return text.substring(text.startsWith("\uFEFF") ? 1 : 0)
                .replace("\r\n", "\n")
                .replace('\r', '\n');
    }

    /** Returns a file's first bytes, or none if it cannot be read. */
    static byte[] head(Path file, int count) {
        if (!Files.isRegularFile(file)) {
            return new byte[0];
        }
        try (InputStream in = Files.newInputStream(file)) {
            return in.readNBytes(count);
        } catch (IOException e) {
            return new byte[0];
        }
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
            throw new InputException(file + ": cannot be written: " + reason(e), e);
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

    private static byte[] bytes(Path file, int maxMebibytes) {
        if (Files.isDirectory(file)) {
            throw new InputException(file + ": this is a folder, not a file");
        }
        int limit = Math.multiplyExact(maxMebibytes, MEBIBYTE);
        try (InputStream in = Files.newInputStream(file)) {
            if (Files.size(file) <= limit) {
                byte[] bytes = in.readNBytes(limit + 1);
                if (bytes.length <= limit) {
                    return bytes;
                }
            }
            throw new InputException(file + ": the file is larger than the limit of " + maxMebibytes + " MiB");
        } catch (IOException e) {
            throw new InputException(file + ": " + reason(e), e);
        }
    }

    private static String reason(IOException e) {
        if (e instanceof NoSuchFileException) {
            return "no such file";
        }
        return e instanceof AccessDeniedException ? "permission denied" : String.valueOf(e.getMessage());
    }

    private static String decode(byte[] bytes) {
        try {
            return unicodeForm(bytes)
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
        } catch (CharacterCodingException e) {
            return new String(bytes, Charset.forName("windows-1252"));
        }
    }

    /** Without a byte-order mark, the zero bytes of the first character give the form away. */
    static Charset unicodeForm(byte[] bytes) {
        if (bytes.length < 4) {
            return StandardCharsets.UTF_8;
        }
        int head = ByteBuffer.wrap(bytes).getInt();
        if (head >>> 16 == 0) {
            return Charset.forName("UTF-32BE");
        }
        if ((head & 0xFFFF) == 0) {
            return Charset.forName("UTF-32LE");
        }
        if (head >>> 16 == 0xFEFF || bytes[0] == 0) {
            return StandardCharsets.UTF_16BE;
        }
        return head >>> 16 == 0xFFFE || bytes[1] == 0 ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_8;
    }

    /** Produces a file's text. */
    @FunctionalInterface
    public interface Content {
        void writeTo(Writer out) throws IOException;
    }
}
