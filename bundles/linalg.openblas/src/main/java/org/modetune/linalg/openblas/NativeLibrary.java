package org.modetune.linalg.openblas;

import java.io.IOException;
import java.lang.invoke.MethodHandles;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.bytedeco.javacpp.DoublePointer;
import org.bytedeco.javacpp.IntPointer;
import org.bytedeco.javacpp.Loader;
import org.bytedeco.javacpp.Pointer;
import org.bytedeco.javacpp.PointerPointer;
import org.bytedeco.openblas.global.openblas_full;

/**
 * Loads OpenBLAS into the process, to run on its callers' threads alone.
 *
 * <p>JavaCPP's own loader is bypassed. It would unpack every binding, prefer libraries that it finds on the system,
 * and start a thread that holds this class loader for ever.
 */
final class NativeLibrary {
    /** JavaCPP has no settings but system properties. These hold while its classes are initialised. */
    private static final Map<String, String> PASSIVE_JAVACPP = Map.of(
            "org.bytedeco.javacpp.loadlibraries", "false",
            "org.bytedeco.javacpp.nopointergc", "true",
            "org.bytedeco.javacpp.mxbean", "false",
            "org.bytedeco.javacpp.logger", "");

    /** How many revisions of this bundle may wait for the garbage collector with their binding loaded. */
    private static final int COPIES = 16;

    private static boolean linked;
    private static boolean ready;

    private NativeLibrary() {}

    /** Does nothing once it has succeeded. A fault's message is meant for the user. */
    static synchronized void load() throws IOException {
        if (!linked) {
            NativeFiles files = new NativeFiles(NativeFiles.platform(), NativeFiles.cache());
            files.refuseOtherOpenBlas(Path.of("/proc/self/maps"));
            List<Path> libraries = files.libraries();
            initialiseJavaCpp();
            // One that another class loader has loaded serves us too.
            libraries.forEach(NativeLibrary::tryLoad);
            loadBinding(files);
            linked = true;
        }
        if (!ready) {
            stopThreads();
            ready = true;
        }
    }

    private static void initialiseJavaCpp() {
        List<Class<?>> classes = List.of(
                Loader.class,
                Pointer.class,
                DoublePointer.class,
                IntPointer.class,
                PointerPointer.class,
                openblas_full.class,
                openblas_full.openblas_dojob_callback.class);
        Map<String, String> before = new HashMap<>();
        PASSIVE_JAVACPP.forEach((key, value) -> before.put(key, System.setProperty(key, value)));
        try {
            for (Class<?> type : classes) {
                MethodHandles.lookup().ensureInitialized(type);
            }
        } catch (IllegalAccessException e) {
            throw new LinkageError("JavaCPP is not accessible", e);
        } finally {
            before.forEach((key, value) -> {
                if (value == null) {
                    System.clearProperty(key);
                } else {
                    System.setProperty(key, value);
                }
            });
        }
    }

    private static void loadBinding(NativeFiles files) throws IOException {
        for (int copy = 0; copy < COPIES; copy++) {
            if (tryLoad(files.binding(copy))) {
                return;
            }
            // The JVM unloads the copy of an earlier revision only after it has collected that class loader.
            System.gc();
        }
        throw new IOException(COPIES + " other class loaders have loaded it");
    }

    /** Returns false if the library belongs to another class loader, which only the message tells. */
    private static boolean tryLoad(Path library) {
        try {
            System.load(library.toString());
            return true;
        } catch (UnsatisfiedLinkError e) {
            if (String.valueOf(e.getMessage()).contains("another classloader")) {
                return false;
            }
            throw e;
        }
    }

    /** OpenBLAS starts a thread for each core as it loads, unless the environment forbids it. */
    private static void stopThreads() {
        if (openblas_full.openblas_get_num_threads() == 1) {
            return;
        }
        openblas_full.openblas_set_num_threads(1);
        Pointer shutdown =
                NativeFiles.platform().startsWith("linux") ? Loader.addressof("blas_thread_shutdown_") : null;
        if (shutdown != null) {
            call(shutdown);
        }
    }

    /**
     * Calls a C function without parameters that the binding lacks. To JavaCPP, a function pointer is a cell that
     * holds the address, and the C calling convention lets the function ignore the arguments.
     */
    private static void call(Pointer function) {
        Pointer cell = Pointer.malloc(Long.BYTES);
        try {
            new PointerPointer<Pointer>(cell).put(0, function);
            new openblas_full.openblas_dojob_callback(cell).call(0, null, 0);
        } finally {
            Pointer.free(cell);
        }
    }
}
