package org.modetune.linalg.openblas;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Properties;
import org.jspecify.annotations.Nullable;

/** The native libraries of this platform, unpacked into the user's cache, which any number of processes may share. */
final class NativeFiles {
    /** The system property that names another folder for the cache. */
    static final String CACHE = "modetune.openblas.cache";

    private static final String VERSION = "/META-INF/maven/org.bytedeco/openblas/pom.properties";
    private static final String BINDING = System.mapLibraryName("jniopenblas_full");

    /** Each platform has some of these. A library comes after those that it needs. */
    private static final List<String> LIBRARIES = List.of(
            "libquadmath.so.0",
            "libgfortran.so.5",
            "libopenblas.so.0",
            "libgcc_s.1.1.dylib",
            "libquadmath.0.dylib",
            "libgfortran.5.dylib",
            "libopenblas.0.dylib",
            "libopenblas.dll");

    private final String platform;
    private final Path folder;

    NativeFiles(String platform, Path cache) throws IOException {
        this.platform = platform;
        if (resource(BINDING) == null) {
            throw new IOException("this build has no native libraries for " + platform);
        }
        folder = cache.toAbsolutePath().resolve("openblas-" + version() + "-" + platform);
    }

    /** Returns the name that the natives' jars give to this platform. */
    static String platform() {
        String system =
                System.getProperty("os.name", "").toLowerCase(Locale.ROOT).replace(" ", "");
        String processor = System.getProperty("os.arch", "");
        return (system.startsWith("windows") ? "windows" : system) + "-"
                + switch (processor) {
                    case "amd64" -> "x86_64";
                    case "aarch64" -> "arm64";
                    default -> processor;
                };
    }

    /** Returns the folder that the user chose, or else the one in which this system keeps a user's caches. */
    static Path cache() throws IOException {
        String chosen = System.getProperty(CACHE, "");
        if (!chosen.isEmpty()) {
            return Path.of(chosen);
        }
        String platform = platform();
        Path caches = Path.of(
                System.getenv().getOrDefault(platform.startsWith("windows") ? "LOCALAPPDATA" : "XDG_CACHE_HOME", ""));
        if (!caches.isAbsolute()) {
            caches = Path.of(
                    System.getProperty("user.home", ""), platform.startsWith("mac") ? "Library/Caches" : ".cache");
        }
        if (!caches.isAbsolute()) {
            throw new IOException("the user has no home folder; name a cache folder with -D" + CACHE);
        }
        return caches.resolve("modetune");
    }

    /**
     * Linux would link the binding to an OpenBLAS that the application has loaded, whose threads are not ours to stop.
     *
     * @param maps the list of the files mapped into this process, where the system keeps one
     */
    void refuseOtherOpenBlas(Path maps) throws IOException {
        if (Files.isReadable(maps)) {
            for (String line : Files.readAllLines(maps, StandardCharsets.ISO_8859_1)) {
                if (line.contains("/libopenblas") && !line.contains("/" + folder.getFileName() + "/")) {
                    throw new IOException("the application has loaded its own, " + line.substring(line.indexOf('/')));
                }
            }
        }
    }

    /** Returns OpenBLAS and what it needs, in the order of loading. */
    List<Path> libraries() throws IOException {
        List<Path> files = new ArrayList<>();
        for (String name : LIBRARIES) {
            if (resource(name) != null) {
                files.add(unpack(name, name));
            }
        }
        return files;
    }

    /** Returns a copy of the JNI binding. Each class loader needs one of its own. */
    Path binding(int copy) throws IOException {
        return unpack(BINDING, copy == 0 ? BINDING : copy + "-" + BINDING);
    }

    private Path unpack(String name, String target) throws IOException {
        URL source = resource(name);
        if (source == null) {
            throw new IOException("this build lacks " + name);
        }
        Path file = folder.resolve(target);
        try {
            long size = source.openConnection().getContentLengthLong();
            if (!isWhole(file, size)) {
                write(source, file, size);
            }
            return file;
        } catch (IOException e) {
            throw new IOException("cannot write to " + folder + " (" + e + "); name another folder with -D" + CACHE, e);
        }
    }

    /** Loading a truncated library ends the process. Not every framework tells a resource's size. */
    private static boolean isWhole(Path file, long size) throws IOException {
        return Files.isRegularFile(file) && (size < 0 || Files.size(file) == size);
    }

    private void write(URL source, Path file, long size) throws IOException {
        if (folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            Files.createDirectories(
                    folder, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
        } else {
            Files.createDirectories(folder);
        }
        Path part = Files.createTempFile(folder, "unpacking-", ".part");
        try {
            // Unlike a channel, a stream is not closed when a cancel interrupts the thread.
            try (InputStream in = source.openStream();
                    FileOutputStream out = new FileOutputStream(part.toFile())) {
                in.transferTo(out);
                out.getFD().sync();
            }
            Files.move(part, file, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            // Windows does not replace a library that a quicker process has unpacked and loaded.
            if (!isWhole(file, size)) {
                throw e;
            }
        } finally {
            Files.deleteIfExists(part);
        }
    }

    private @Nullable URL resource(String name) {
        return NativeFiles.class.getResource("/org/bytedeco/openblas/" + platform + "/" + name);
    }

    private static String version() throws IOException {
        try (InputStream in = NativeFiles.class.getResourceAsStream(VERSION)) {
            if (in == null) {
                throw new IOException("this build lacks " + VERSION);
            }
            Properties properties = new Properties();
            properties.load(in);
            return properties.getProperty("version", "");
        }
    }
}
