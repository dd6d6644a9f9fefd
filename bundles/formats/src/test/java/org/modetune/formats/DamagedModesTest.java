package org.modetune.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.modetune.formats.ModesSamples.dataset;
import static org.modetune.formats.ModesSamples.joined;
import static org.modetune.formats.ModesSamples.normalMode;
import static org.modetune.formats.ModesSamples.variable;
import static org.modetune.formats.ModesSamples.workbook;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.modetune.api.InputException;

class DamagedModesTest {
    private static final int MUTANTS = 400;
    private static final String ALPHABET = "0123456789-+.eD ,;\t\n\"<>/#b";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"uff", "rows", "columns", "zip", "sheet", "mat"})
    void aDamagedFileIsReadOrRefusedInOneLine(String kind) throws IOException {
        Random random = new Random(kind.hashCode());
        byte[] sample = sample(kind);
        assertEquals(2.5, read(kind, sample).frequenciesHz().get(0));
        int refused = 0;
        for (int k = 0; k < MUTANTS; k++) {
            try {
                assertTrue(read(kind, mutant(sample, random)).frequenciesHz().stream()
                        .allMatch(Double::isFinite));
            } catch (InputException e) {
                assertTrue(e.getMessage().startsWith(folder.toString()), e.getMessage());
                assertEquals(1, e.getMessage().lines().count(), e.getMessage());
                refused++;
            }
        }
        assertTrue(refused > MUTANTS / 10, "refused " + refused);
    }

    /** Allocation stands in for time, because it does not depend on the machine's load. */
    @ParameterizedTest
    @ValueSource(strings = {"uff", "rows", "sheet"})
    void fourTimesTheFileTakesAboutFourTimesTheWork(String kind) throws IOException {
        long small = allocated(kind, 2000);

        assertTrue(allocated(kind, 8000) < 6 * small);
    }

    private long allocated(String kind, int count) throws IOException {
        String item = switch (kind) {
            case "uff" -> "#\n1 2 3\n";
            case "rows" -> "#,2.5,1,1\n";
            default -> "<row><c r='B1'><v>#</v></c><c><v>2</v></c><c><v>1</v></c></row>";
        };
        String body = IntStream.range(2, count)
                .mapToObj(k -> item.replace("#", Integer.toString(k)))
                .collect(Collectors.joining());
        String text = switch (kind) {
            case "uff" -> normalMode(body);
            case "rows" -> "mode,f_hz,a,b\n" + body;
            default -> ModesSamples.SHEET.replace("</sheetData>", body + "</sheetData>");
        };
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long before = threads.getCurrentThreadAllocatedBytes();
        assertFalse(read(kind, text.getBytes(StandardCharsets.UTF_8))
                .frequenciesHz()
                .isEmpty());
        return threads.getCurrentThreadAllocatedBytes() - before;
    }

    private ModesFile read(String kind, byte[] bytes) throws IOException {
        byte[] content = kind.equals("sheet") ? workbook(new String(bytes, StandardCharsets.UTF_8)) : bytes;
        return ModesFile.read(Files.write(folder.resolve("f"), content));
    }

    private static byte[] sample(String kind) throws IOException {
        return switch (kind) {
            case "zip" -> workbook(ModesSamples.SHEET);
            case "mat" -> joined(variable("f", 1, 2.5), variable("phi", 2, 1, 2), variable("dofs", 1, 3, 4));
            default -> text(kind).getBytes(StandardCharsets.UTF_8);
        };
    }

    private static String text(String kind) {
        return switch (kind) {
            case "rows" -> "Title\nmode,Frequency,zeta,1.x,a\n,Hz,,,\n1,2.5,1,0.5+1i,\"-1\"\n2,4,1,,1\n";
            case "columns" -> "node;dir;Mode 1;Mode 2\nf (Hz);;2,5;4\n1;x;1;2\n2;y;3;4\n";
            case "sheet" -> ModesSamples.SHEET;
            default ->
                dataset(164, "         5mm\n1.0D+03 1.0D+03 1.0\n273.15\n")
                        + dataset(18, "2 2 0 8 1\nA\n0 0 0 1 0 0\n0 0 1\n")
                        + dataset(2420, "1\nPart\n3 1 8\nB\n0 1 0\n-1 0 0\n0 0 1\n0 0 0\n")
                        + dataset(15, "7 2 2 8 1 2 3\n")
                        + dataset(2411, "8 0 3 8\n1 2 3\n")
                        + "    -1\n    58b 1 2 1 4\nNONE\nabcd    -1\n"
                        + normalMode("7\n1.0E+00-2.0E+00 3\n")
                        + dataset(
                                2414,
                                "1\nM\n1\n" + "NONE\n".repeat(5)
                                        + "1 2 3 8 2 6\n0 0 0 0 0 2 0 0\n0 0\n0 4 0 0 0 0\n0 0 0 0 0 0\n8\n1 2 3 4 5 6\n");
        };
    }

    /** Cuts the file short, removes a piece, or replaces a few bytes. */
    private static byte[] mutant(byte[] sample, Random random) {
        int at = random.nextInt(sample.length);
        int choice = random.nextInt(5);
        if (choice < 2) {
            int resume = choice == 0 ? sample.length : Math.min(sample.length, at + 1 + random.nextInt(20));
            return joined(Arrays.copyOf(sample, at), Arrays.copyOfRange(sample, resume, sample.length));
        }
        byte[] bytes = sample.clone();
        for (int k = random.nextInt(3); k >= 0; k--) {
            bytes[random.nextInt(bytes.length)] =
                    (byte) (choice == 2 ? random.nextInt() : ALPHABET.charAt(random.nextInt(ALPHABET.length())));
        }
        return bytes;
    }
}
