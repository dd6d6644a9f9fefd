package org.modetune.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.util.HexFormat;
import org.modetune.report.page.Sha256;

/**
 * A file that went into an update.
 *
 * @param name what the report calls it
 * @param sha256 its checksum, in hexadecimal digits
 */
public record InputFile(String name, long bytes, String sha256) {
    /** Takes a file's checksum. Do so when the file is read, since it may change while the update runs. */
    public static InputFile read(Path file, String name) throws IOException {
        MessageDigest digest = Sha256.digest();
        try (InputStream in = new DigestInputStream(Files.newInputStream(file), digest)) {
            long bytes = in.transferTo(OutputStream.nullOutputStream());
            return new InputFile(name, bytes, HexFormat.of().formatHex(digest.digest()));
        }
    }

    /** Takes the checksum of a file that is in memory. */
    public static InputFile of(byte[] content, String name) {
        return new InputFile(
                name, content.length, HexFormat.of().formatHex(Sha256.digest().digest(content)));
    }
}
