package org.modetune.formats;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.modetune.api.InputException;
import org.modetune.api.host.SymmetricMatrix;

class ReadersTest {
    private static final String GENERAL = "%%MatrixMarket matrix coordinate real general\n";

    @TempDir
    Path folder;

    @Test
    void everyEncodingGivesTheSameText() throws IOException {
        for (String charset : List.of("UTF-8", "UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "UTF-32", "windows-1252")) {
            Path file = Files.write(folder.resolve("f"), "Br\u00fccke\r\n".getBytes(Charset.forName(charset)));
            assertEquals("Br\u00fccke\n", TextFiles.read(file, 1));
        }
    }

    @Test
    void aFailedWriteLeavesTheOldFile() {
        Path file = file("old");
        assertThrows(
                InputException.class,
                () -> TextFiles.write(file, out -> {
                    throw new IOException("full");
                }));
        assertEquals("old", TextFiles.read(file, 1));
        assertEquals(1, folder.toFile().list().length);
    }

    @Test
    void jsonMayUseTabsAndEscapedSlashes() {
        assertEquals(
                "a/b", Documents.read(file("{\n\t\"k\":\"a\\/b\"\n}")).get("k").text());
    }

    @Test
    void aDocumentsFaultsNameTheirLine() {
        refused(Documents::read, "a: 1\na: 2", "line 2: the key \"a\" is given twice");
        refused(file -> Documents.read(file).allowKeys("bounds"), "bonds: 1", "did you mean \"bounds\"?");
        refused(Documents::read, "[".repeat(99), "nested deeper");
        refused(Documents::read, "- &a [1]\n" + "- &a [*a, *a]\n".repeat(40), "over the limit");
    }

    @Test
    void everyLayoutGivesTheSameMatrix() {
        SymmetricMatrix matrix =
                SymmetricMatrix.builder(2).add(0, 0, 2).add(1, 0, -0.1).build();
        assertEquals(matrix, matrix(file(GENERAL + "2 2 3\n1 1 2\n1 2 -.1\n2 1 -1D-1")));
        assertEquals(matrix, matrix(file("%%MatrixMarket matrix array real symmetric\n2 2\n2\n-.1\n0")));
        MatrixMarket.write(folder.resolve("m"), matrix);
        assertEquals(matrix, matrix(folder.resolve("m")));
    }

    private static SymmetricMatrix matrix(Path file) {
        return MatrixFile.read(file).matrices().get(0).symmetric();
    }

    @Test
    void aMatrixsFaultsNameTheirLine() {
        refused(ReadersTest::matrix, GENERAL + "2 2 2\n1 2 1\n2 1 2", "line 3: the matrix is not symmetric");
        refused(ReadersTest::matrix, GENERAL + "2 2 1\n1 1 NaN", "line 3: \"NaN\" is not a finite");
        refused(ReadersTest::matrix, GENERAL + "2 2 200000000\n1 1 1", "ends after 1 of");
        refused(ReadersTest::matrix, GENERAL + "2 2 1\n3 1 1", "line 3: the row is \"3\"");
    }

    @Test
    void aModesTableMayBeSavedInTheUsualWays() {
        for (String text : List.of(
                "mode,frequency_hz,a\n1.0,2.5,-1",
                "Test\n\nMode;Frequency (Hz);a;\n;;\n1;2,5;-1;",
                "\"mode\"\t\"frequency_hz\"\ta\n1\t2.5\t-1",
                "mode  frequency_hz  a\n 1  2.5  -1")) {
            ModesTable.Row mode = ModesTable.read(file(text)).modes().get(0);
            assertEquals("1", mode.name());
            assertEquals(2.5, mode.frequencyHz());
            assertArrayEquals(new double[] {-1}, mode.shape().toArray());
        }
    }

    @Test
    void aTablesFaultsNameTheirCell() {
        refused(
                ModesTable::read,
                "mode,frequency_hz,1.z,1.3\n1,2,1,1",
                "line 1, column 4: sensor \"1.3\" is listed twice");
        refused(ModesTable::read, "mode,frequency_hz,a\n\n1,2,NaN", "line 3, column 3");
        refused(ModesTable::read, "mode;frequency_hz;a\n1;1,234;1", "ambiguous");
    }

    private void refused(Function<Path, ?> reader, String text, String expected) {
        String message = assertThrows(InputException.class, () -> assertEquals("refused", reader.apply(file(text))))
                .getMessage();
        assertTrue(message.contains(expected), message);
    }

    private Path file(String text) {
        TextFiles.write(folder.resolve("f"), text);
        return folder.resolve("f");
    }
}
