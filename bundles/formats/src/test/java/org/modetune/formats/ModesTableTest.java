package org.modetune.formats;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.modetune.formats.ModesSamples.assertRefused;
import static org.modetune.formats.ModesSamples.workbook;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.modetune.api.Vector;

class ModesTableTest {
    @TempDir
    Path folder;

    /** Each table has the modes 2.5 Hz (0.5, -1) and 4 Hz (1, 0.25), and a tilde for a line end. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "mode,frequency_hz,1,2~1,2.5,0.5,-1~2,4,1,0.25",
                "Frequency (Hz), mode shapes \"A~~;MODE NO.;Natural Frequency [HZ];1;2~;;;;~;1;2,5;0,5;-1~;2;4;1;0,25",
                "# mode frequency_hz 1 2~1.0e0 2.5 0.5 -1~2.0e0 4 1 0.25",
                "Mode  Frequency (Hz)  1  2~1  2.5  0.5  -1~2  4  1  0.25",
                "1,f (Hz),2,Mode~0.5,2.5,-1,1~1,4,0.25,2",
                "frequency_hz,1,2~2.50,0.5,-1~4,1,0.25",
                ",frequency_hz,1,2~0,2.5,0.5,-1~1,4,1,0.25",
                "mode,f_hz,Damping (%),1,2,Quality,Comment~1,2.5,1.2,0.5,-1,good,\"a, b\"~2,4,2%,1,0.25",
                "Mode,Frequency,1,2~-,[Hz],mm,mm~1,2.5,0.5,-1~2,4,1,0.25",
                "mode,Frequency (rad/s),1,2~1,15.707963267949,0.5,-1~2,25.132741228718,1,0.25",
                "mode,\u03c9\u00b2,1,2~1,246.74011002723,0.5,-1~2,631.65468166972,1,0.25",
                "mode,Eigenvalue (rad/s)^2,1,2~1,246.74011002723,0.5,-1~2,631.65468166972,1,0.25",
                "mode,Period (s),omega,Freq. Hz,1,2~1,0.4,15.7,2.5,0.5,-1~2,0.25,25.1,4,1,0.25",
                "mode,1,2~frequency_hz,2.5,4~1,0.5,1~2,-1,0.25",
                "Title~Sensor;Mode 1;Mode 2~Damping;1;2~Frequency (Hz);2,5;4~1;0,5;1~2;-1;0,25",
                ",Mode 1,Mode 2~Frequency (Hz),2.5,4~1,0.5,1~2,-1,0.25",
                "frequency_hz,2.50,4~1,0.5,1~2,-1,0.25",
                "mode,unit,1,2~frequency,Hz,2.5,4~1,mm,0.5,1~2,mm,-1,0.25",
            })
    void everyLayoutGivesTheSameModes(String text) throws IOException {
        ModesTable table = read(text);

        assertTrue(ModesFile.recognises(folder.resolve("f")));
        assertEquals(List.of("1", "2"), labels(table));
        assertEquals(
                List.of("1", "2"),
                table.modes().stream().map(ModesTable.Row::name).toList());
        assertArrayEquals(
                new double[] {2.5, 4},
                table.modes().stream().mapToDouble(ModesTable.Row::frequencyHz).toArray(),
                1e-11);
        assertEquals(
                List.of(Vector.of(0.5, -1), Vector.of(1, 0.25)),
                table.modes().stream().map(ModesTable.Row::shape).toList());
    }

    @Test
    void aNodeAndADirectionMakeOneLabel() throws IOException {
        assertEquals(List.of("7.x", "7.Z"), labels(read("Node,Direction,Mode 1~Frequency (Hz),,2.5~7,x,1~7,Z,2")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            mode,frequency,1~1,2.5,1                | "frequency" does not state one unit
            mode,frequency_hz,1~,rad/s,~1,2.5,1     | does not state one unit
            frequency_hz,1,2~3,1,1~4,1,-1           | in rows or in columns
            mode,f_hz,omega,1~1,2.5,2.5,1           | line 2, column 3: the frequency is ambiguous
            mode,f_hz,1,2~1,2,5,0,5,1               | line 2: the row has 6 values
            mode,f_hz,1,2~1,2.5,1                   | line 2: the row has 3 values
            mode,f_hz,1,,2~1,2.5,1,1,1              | no sensor's label
            mode,1,2~f_hz,2.5,4~1,1,x               | line 3, column 3: "x" is not
            mode,1,2~f_hz,2.5,4~1,1                 | line 3: the row has 2 values
            1,2.5,1                                 | no header was found
            """)
    void anAmbiguousTableNamesTheCause(String text, String cause) {
        assertRefused(cause, () -> read(text));
    }

    @Test
    void aWorkbookGivesItsStoredValuesFromTheSheetThatHasATable() throws IOException {
        ModesTable table = ModesTable.read(file(workbook("<worksheet/>", ModesSamples.SHEET)));

        assertEquals(List.of("12.3", "13.z"), labels(table));
        assertEquals(2.5, table.modes().get(0).frequencyHz());
        assertArrayEquals(
                new double[] {Double.NaN, -1e-3}, table.modes().get(0).shape().toArray());
    }

    @Test
    void twoSheetsWithTablesNeedAChoice() throws IOException {
        Path file = file(workbook(ModesSamples.SHEET, ModesSamples.SHEET.replace("2.5", "3.5")));
        ModesFile.Choices second =
                new ModesFile.Choices(Optional.of("Test1"), Optional.empty(), Optional.empty(), List.of());

        assertRefused("\"Test0\" and \"Test1\"", () -> ModesFile.read(file));
        assertEquals(List.of(3.5), ModesFile.read(file, second).frequenciesHz());
    }

    @Test
    void aWorkbooksFaultsAndLimitsAreNamed() throws IOException {
        refusedSheet("row 4, column C: \"=5/2\"", ModesSamples.SHEET.replace("<v>2.5</v>", ""));
        refusedSheet("has a DTD", "<!DOCTYPE a [<!ENTITY e 'text'>]>" + ModesSamples.SHEET);
        refusedSheet("over the limit", "<a>" + "<row><c r='XFD1'/></row>".repeat(700) + "</a>");

        byte[] bytes = workbook(ModesSamples.SHEET);
        int firstEntry = new String(bytes, StandardCharsets.ISO_8859_1).indexOf("PK\1\2");
        ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).putInt(firstEntry + 24, 2_000_000_000);
        assertRefused("larger than the limit", () -> ModesFile.read(file(bytes)));
    }

    private void refusedSheet(String cause, String sheet) {
        assertRefused(cause, () -> ModesFile.read(file(workbook(sheet))));
    }

    private static List<String> labels(ModesTable table) {
        return table.sensors().stream().map(ModesTable.Column::label).toList();
    }

    private ModesTable read(String text) throws IOException {
        return ModesTable.read(file(text.replace('~', '\n').getBytes(StandardCharsets.UTF_8)));
    }

    private Path file(byte[] bytes) throws IOException {
        return Files.write(folder.resolve("f"), bytes);
    }
}
