package org.modetune.rest.store;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.modetune.api.InputException;
import org.modetune.formats.Names;
import org.modetune.rest.contract.LimitsDto;
import org.modetune.rest.contract.UploadDto;
import org.modetune.rest.contract.UploadedFileDto;
import org.modetune.rest.store.Refusal.Kind;

/** Files that a client sends, which become a job's when that is opened. They outlast the server. Thread-safe. */
public final class Upload {
    private static final int CHUNK = 1 << 16;

    private enum Stage {
        FILLING,
        BEING_READ,
        OPENED,
        DELETED
    }

    private final String id;
    private final DataFolder data;
    private final LimitsDto limits;
    private final Path home;
    private final Map<String, Long> sizes = new TreeMap<>();
    private Stage stage = Stage.FILLING;
    private int writers;
    private Instant touched = Instant.now();

    Upload(DataFolder data, LimitsDto limits) throws IOException {
        this(data, limits, Ids.next());
    }

    /** Takes up the files that an earlier server left under this id, if there are any. */
    Upload(DataFolder data, LimitsDto limits, String id) throws IOException {
        this.id = id;
        this.data = data;
        this.limits = limits;
        this.home = data.uploads().resolve(id);
        try (Stream<Path> files = Files.walk(Files.createDirectories(folder()))) {
            files.filter(Files::isRegularFile)
                    .forEach(file -> sizes.put(
                            FileNames.of(file, folder()), file.toFile().length()));
        }
        data.count(bytes());
    }

    String id() {
        return id;
    }

    /** Returns the folder above the files, which holds the job's record, and for a moment the updated model. */
    public Path home() {
        return home;
    }

    /** Returns the file that says which job the upload was opened as. It is not there before. */
    public Path recordFile() {
        return home.resolve("opened.json");
    }

    public Path folder() {
        return home.resolve("uploaded");
    }

    public synchronized List<String> names() {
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
        requireFit(name, bytes, Stage.FILLING);
        data.requireRoom(bytes);
    }

    /** Stores a file whole, or leaves the upload as it was. */
    public UploadedFileDto put(String name, InputStream body) throws IOException {
        return store(name, body, Stage.FILLING);
    }

    /** Adds a copy of a file to those of a job that is open. */
    public void adopt(String name, Path file) throws IOException {
        try (InputStream body = Files.newInputStream(file)) {
            store(name, body, Stage.OPENED);
        }
    }

    private UploadedFileDto store(String name, InputStream body, Stage needed) throws IOException {
        Path target = FileNames.resolve(folder(), name);
        Path draft = data.newScratch();
        long room = begin(name, needed);
        long reserved = 0;
        try {
            try (FileChannel channel =
                            FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
                    OutputStream out = Channels.newOutputStream(channel)) {
                byte[] chunk = new byte[CHUNK];
                for (int count = read(body, chunk); count >= 0; count = read(body, chunk)) {
                    if (reserved + count > room) {
                        throw tooLarge();
                    }
                    data.reserve(count);
                    reserved += count;
                    out.write(chunk, 0, count);
                }
                channel.force(false);
            }
            UploadedFileDto stored = commit(name, draft, target, reserved, needed);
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

    private synchronized long begin(String name, Stage needed) {
        requireFit(name, 0, needed);
        writers++;
        return roomFor(name);
    }

    private synchronized void end() {
        writers--;
        touched = Instant.now();
    }

    private synchronized UploadedFileDto commit(String name, Path draft, Path target, long bytes, Stage needed)
            throws IOException {
        requireFit(name, bytes, needed);
        Files.createDirectories(target.resolveSibling(""));
        Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        data.count(-sizes.getOrDefault(name, 0L));
        sizes.put(name, bytes);
        return new UploadedFileDto(name, bytes);
    }

    private void requireFit(String name, long bytes, Stage needed) {
        require(needed);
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
        require(Stage.FILLING);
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

    private void require(Stage needed) {
        if (stage == Stage.BEING_READ) {
            throw Kind.CONFLICT.because("the upload is being opened as a job");
        }
        if (stage != needed) {
            throw Refusal.missing("upload", id);
        }
    }

    /** Keeps the files as they are until {@link #endReading}. */
    public synchronized void beginReading() {
        requireIdle();
        stage = Stage.BEING_READ;
    }

    public synchronized void endReading(boolean opened) {
        stage = opened ? Stage.OPENED : Stage.FILLING;
        touched = Instant.now();
    }

    private void requireIdle() {
        require(Stage.FILLING);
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

    public synchronized void delete() throws IOException {
        stage = Stage.DELETED;
        data.discard(home);
        data.count(-bytes());
        sizes.clear();
    }

    /** Does work whose complaint may name a file, which the client knows only by its name in the upload. */
    public <T> T showing(Supplier<T> work) {
        try {
            return work.get();
        } catch (InputException e) {
            throw new InputException(shown(String.valueOf(e.getMessage())), e);
        }
    }

    public String shown(String text) {
        return text.replace(folder() + File.separator, "");
    }
}
