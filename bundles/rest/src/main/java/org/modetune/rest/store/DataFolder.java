package org.modetune.rest.store;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.Stream;
import org.modetune.api.InputException;

/** The folder that one server has to itself, and the count of the bytes in it. Thread-safe. */
public final class DataFolder implements AutoCloseable {
    private static final String LOCK = "modetune.lock";

    private final Path root;
    private final FileChannel lock;
    private final long limit;
    private long used;

    private DataFolder(Path root, FileChannel lock, long limit) {
        this.root = root;
        this.lock = lock;
        this.limit = limit;
    }

    /**
     * Takes a folder that is new, empty or an earlier server's, and clears what that one had only for the time being.
     *
     * @throws InputException if it is another's, or cannot be written
     */
    public static DataFolder open(Path folder, long limit) {
        try {
            prepare(folder);
            FileChannel lock =
                    FileChannel.open(folder.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            try {
                // The system frees the lock when the process ends, however it does.
                if (lock.tryLock() == null) {
                    throw new OverlappingFileLockException();
                }
                DataFolder data = new DataFolder(folder.toRealPath(), lock, limit);
                deleteTree(data.scratch());
                for (Path part : List.of(data.scratch(), data.runs(), data.uploads(), data.models())) {
                    Files.createDirectories(part);
                }
                return data;
            } catch (IOException | RuntimeException e) {
                lock.close();
                throw e;
            }
        } catch (OverlappingFileLockException e) {
            throw new InputException(
                    folder + ": another server keeps its runs here: stop it, or choose another folder", e);
        } catch (IOException e) {
            String reason = e instanceof AccessDeniedException ? "permission denied" : e.getMessage();
            throw new InputException(folder + ": runs cannot be kept here: " + reason, e);
        }
    }

    private static void prepare(Path folder) throws IOException {
        if (!Files.exists(folder)) {
            Files.createDirectories(folder);
            if (folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwx------"));
            }
        } else if (!Files.isDirectory(folder)) {
            throw new InputException(folder + ": this is not a folder");
        } else if (!Files.exists(folder.resolve(LOCK)) && !list(folder).isEmpty()) {
            throw new InputException(
                    folder + ": this folder holds other files: choose an empty or a new one for the runs");
        }
    }

    public Path runs() {
        return root.resolve("runs");
    }

    Path uploads() {
        return root.resolve("uploads");
    }

    /** Returns the folder with the values that were applied to models. */
    public Path models() {
        return root.resolve("models");
    }

    private Path scratch() {
        return root.resolve("scratch");
    }

    /** Returns a path that nothing has yet, that no client knows, and that a restart clears. */
    public Path newScratch() {
        return scratch().resolve(Ids.next());
    }

    /** Counts bytes that are about to be written, unless they do not fit. */
    synchronized void reserve(long bytes) {
        requireRoom(bytes);
        used += bytes;
    }

    public synchronized void requireRoom(long bytes) {
        if (bytes > limit - used) {
            throw Refusal.Kind.FULL.because(
                    "the limit of " + limit + " bytes on disk is reached: delete runs or uploads, or close jobs");
        }
    }

    /** Counts bytes that are there already or, if negative, are gone. */
    public synchronized void count(long bytes) {
        used += bytes;
    }

    public static List<Path> list(Path folder) throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.sorted().toList();
        }
    }

    /** Moves a folder away before it deletes it, so that no half of it is ever found. */
    public void discard(Path folder) throws IOException {
        if (Files.exists(folder)) {
            deleteTree(Files.move(folder, newScratch(), StandardCopyOption.ATOMIC_MOVE));
        }
    }

    /** Follows no link. */
    public static void deleteTree(Path tree) throws IOException {
        if (Files.isDirectory(tree, LinkOption.NOFOLLOW_LINKS)) {
            for (Path entry : list(tree)) {
                deleteTree(entry);
            }
        }
        Files.deleteIfExists(tree);
    }

    @Override
    public void close() throws IOException {
        try (lock) {
            deleteTree(scratch());
        }
    }
}
