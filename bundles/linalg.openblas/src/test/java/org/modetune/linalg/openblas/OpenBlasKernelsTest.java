package org.modetune.linalg.openblas;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

final class OpenBlasKernelsTest {
    private final List<String> notices = new ArrayList<>();
    private final OpenBlasKernels kernels = OpenBlasKernels.reportingTo(notices::add);

    @AfterEach
    void reset() {
        kernels.close();
        System.clearProperty(OpenBlasKernels.SWITCH);
    }

    @Test
    void openBlasLoadsWithoutANoticeAThreadOrASystemProperty() {
        assertSumsOfOnes(40);
        assertEquals("OpenBLAS", kernels.name());
        assertEquals(List.of(), notices);
        assertTrue(Thread.getAllStackTraces().keySet().stream()
                .noneMatch(t -> t.getName().contains("JavaCPP")));
        assertTrue(System.getProperties().stringPropertyNames().stream().noneMatch(key -> key.contains("bytedeco")));
    }

    @Test
    void switchedOffThereIsOneNoticeAtTheFirstLargeOperation() {
        System.setProperty(OpenBlasKernels.SWITCH, "false");
        assertSumsOfOnes(7);
        assertTrue(kernels.cholesky(5000, 0, new double[0]));
        assertEquals(List.of(), notices);
        assertSumsOfOnes(40);
        assertSumsOfOnes(50);
        assertEquals("pure Java", kernels.name());
        assertEquals(1, notices.size());
        assertTrue(notices.get(0).endsWith("modetune.openblas is false"), notices.get(0));
    }

    @Test
    void aPlatformWithoutNativesIsNamed(@TempDir Path cache) {
        var fault = assertThrows(IOException.class, () -> new NativeFiles("aix-ppc64", cache));
        assertEquals("this build has no native libraries for aix-ppc64", fault.getMessage());
    }

    @Test
    void aTruncatedLibraryIsUnpackedAgain(@TempDir Path cache) throws IOException {
        NativeFiles files = new NativeFiles(NativeFiles.platform(), cache);
        long whole = Files.size(files.binding(0));
        Files.write(files.binding(0), new byte[100]);
        assertEquals(whole, Files.size(files.binding(0)));
    }

    @Test
    void theOpenBlasOfTheApplicationIsLeftAlone(@TempDir Path cache) throws IOException {
        NativeFiles files = new NativeFiles(NativeFiles.platform(), cache);
        Path maps =
                Files.writeString(cache.resolve("maps"), "7f00-7f80 r-xp 00000000 08:01 42 /opt/fe/libopenblas.so.0");
        var fault = assertThrows(IOException.class, () -> files.refuseOtherOpenBlas(maps));
        assertEquals("the application has loaded its own, /opt/fe/libopenblas.so.0", fault.getMessage());
    }

    private void assertSumsOfOnes(int n) {
        double[] ones = new double[n * n];
        double[] expected = new double[n * n];
        double[] product = new double[n * n];
        Arrays.fill(ones, 1);
        Arrays.fill(expected, n);
        kernels.multiplyTransposed(n, n, n, ones, ones, product);
        assertArrayEquals(expected, product);
    }
}
