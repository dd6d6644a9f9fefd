package org.modetune.rest.state;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.modetune.formats.Names;
import org.modetune.rest.contract.LimitsDto;
import org.modetune.rest.contract.UploadDto;
import org.modetune.rest.contract.UploadedFileDto;
import org.modetune.rest.state.Refusal.Kind;

/** Files that a client sends, which become a job's when that is opened. Thread-safe. */
public final class Upload {
    private static final int CHUNK = 1 << 16;

    private enum Stage {
        FILLING,
        BEING_READ,
        OPENED,
        DELETED
    }

    private final String id = Ids.next();
    private final DataFolder data;
    private final LimitsDto limits;
    private final Path home;
    private final Map<String, Long> sizes = new TreeMap<>();
    private Stage stage = Stage.FILLING;
    private int writers;
    private Instant touched = Instant.now();

    Upload(DataFolder data, LimitsDto limits) throws IOException {
        this.data = data;
        this.limits = limits;
        this.home = data.newScratch();
        Files.createDirectories(folder());
    }

    String id() {
        return id;
    }

    /** Returns the folder above the files, in which the updated model may be written for a moment. */
    Path home() {
        return home;
    }

    Path folder() {
        return home.resolve("uploaded");
    }

    synchronized List<String> names() {
        return List.copyOf(sizes.keySet());
    }

    public synchronized UploadDto describe() {
        return new UploadDto(
                id,
                sizes.entrySet().stream()
                        .map(file -> new UploadedFileDto(file.getKey(), file.getValue()))
                        .toList());
    }

    /** Refuses a file for what is known of it before its first byte. */
    public synchronized void admit(String name, long bytes) {
        FileNames.resolve(folder(), name);
        requireFit(name, bytes);
        data.requireRoom(bytes);
    }

    /** Stores a file whole, or leaves the upload as it was. */
    public UploadedFileDto put(String name, InputStream body) throws IOException {
        Path target = FileNames.resolve(folder(), name);
        Path draft = data.newScratch();
        long room = begin(name);
        long reserved = 0;
        try {
            try (OutputStream out = Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW)) {
                byte[] chunk = new byte[CHUNK];
                for (int count = read(body, chunk); count >= 0; count = read(body, chunk)) {
                    if (reserved + count > room) {
                        throw tooLarge();
                    }
                    data.reserve(count);
                    reserved += count;
                    out.write(chunk, 0, count);
                }
            }
            UploadedFileDto stored = commit(name, draft, target, reserved);
            reserved = 0;
            return stored;
        } finally {
            end();
            data.count(-reserved);
            Files.deleteIfExists(draft);
        }
    }

    /** A client that goes away is not a fault of the server. */
    private static int read(InputStream body, byte[] chunk) {
        try {
            return body.read(chunk);
        } catch (IOException e) {
            throw Kind.BAD_REQUEST.because("the file broke off, and is not stored");
        }
    }

    private synchronized long begin(String name) {
        requireFit(name, 0);
        writers++;
        return roomFor(name);
    }

    private synchronized void end() {
        writers--;
        touched = Instant.now();
    }

    private synchronized UploadedFileDto commit(String name, Path draft, Path target, long bytes) throws IOException {
        requireFit(name, bytes);
        Files.createDirectories(target.resolveSibling(""));
        Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        data.count(-sizes.getOrDefault(name, 0L));
        sizes.put(name, bytes);
        return new UploadedFileDto(name, bytes);
    }

    private void requireFit(String name, long bytes) {
        requireFilling();
        if (bytes > roomFor(name)) {
            throw tooLarge();
        }
        if (!sizes.containsKey(name) && sizes.size() >= limits.getUploadFiles()) {
            throw Kind.TOO_LARGE.because("an upload may hold " + limits.getUploadFiles() + " files");
        }
        for (String other : sizes.keySet()) {
            if (other.startsWith(name + "/") || name.startsWith(other + "/")) {
                throw Kind.CONFLICT.because(Names.quote(name) + " and " + Names.quote(other)
                        + " would make one name both a file and a folder");
            }
        }
    }

    private long roomFor(String name) {
        return limits.getUploadBytes() - (bytes() - sizes.getOrDefault(name, 0L));
    }

    private long bytes() {
        return sizes.values().stream().mapToLong(Long::longValue).sum();
    }

    private Refusal tooLarge() {
        return Kind.TOO_LARGE.because("an upload's files may have " + limits.getUploadBytes() + " bytes together");
    }

    public synchronized void remove(String name) throws IOException {
        Path file = FileNames.resolve(folder(), name);
        requireFilling();
        if (!sizes.containsKey(name)) {
            throw Refusal.missing("file", name);
        }
        Files.delete(file);
        data.count(-sizes.remove(name));
        for (Path above = file.resolveSibling("");
                !above.equals(folder()) && DataFolder.list(above).isEmpty();
                above = above.resolveSibling("")) {
            Files.delete(above);
        }
    }

    private void requireFilling() {
        if (stage == Stage.BEING_READ) {
            throw Kind.CONFLICT.because("the upload is being opened as a job");
        }
        if (stage != Stage.FILLING) {
            throw Refusal.missing("upload", id);
        }
    }

    /** Keeps the files as they are until {@link #endReading}. */
    synchronized void beginReading() {
        requireIdle();
        stage = Stage.BEING_READ;
    }

    synchronized void endReading(boolean opened) {
        stage = opened ? Stage.OPENED : Stage.FILLING;
        touched = Instant.now();
    }

    private void requireIdle() {
        requireFilling();
        if (writers > 0) {
            throw Kind.CONFLICT.because("a file of the upload is still being sent");
        }
    }

    synchronized boolean isPending() {
        return stage == Stage.FILLING || stage == Stage.BEING_READ;
    }

    synchronized void discardIfIdleSince(Instant time) throws IOException {
        if (stage == Stage.FILLING && writers == 0 && touched.isBefore(time)) {
            delete();
        }
    }

    public synchronized void discard() throws IOException {
        requireIdle();
        delete();
    }

    synchronized void delete() throws IOException {
        stage = Stage.DELETED;
        data.count(-bytes());
        sizes.clear();
        DataFolder.deleteTree(home);
    }
}
