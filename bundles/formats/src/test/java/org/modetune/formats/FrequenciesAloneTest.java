package org.modetune.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.modetune.formats.ModesSamples.assertRefused;
import static org.modetune.formats.ModesSamples.joined;
import static org.modetune.formats.ModesSamples.variable;
import static org.modetune.formats.ModesSamples.workbook;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A tilde in a table is a line end. */
class FrequenciesAloneTest {
    private static final String SHEET = """
            <worksheet><sheetData>
            <row><c t="s"><v>0</v></c><c t="s"><v>1</v></c></row>
            <row><c><v>1</v></c><c><v>2.5</v></c></row>
            <row><c><v>2</v></c><c><v>4</v></c></row>
            </sheetData></worksheet>""";
    private static final String NUMBERS = "<worksheet><row><c><v>0.5</v></c></row></worksheet>";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "mode,frequency_hz~1,2.5~2,4",
                "Mode;Frequency (Hz);Damping (%);Kind~1;2,5;1;bending~2;4;2;torsion",
                "frequency_hz,mode~2.5,1~4,2",
                "mode,1,2~frequency_hz,2.5,4",
                "Bridge~~Frequency (Hz)~2.5~4",
                ",frequency_hz~0,2.5~1,4",
            })
    void aTableWithoutSensorsGivesItsFrequencies(String text) throws IOException {
        assertFrequenciesAlone(read(text));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            mode,frequency_hz~1,2.5,0.5,-1          | line 2: the row has 4 values
            mode,frequency_hz~1,2,5~2,4,25          | line 2: the row has 3 values
            mode,frequency_hz,,~1,2.5,0.5,-1        | line 2
            mode,frequency_hz~1.x,2.x~1,2.5,0.5,-1  | line 3: the row has 4 values
            mode,frequency_hz,1,2~1,2.5,1,1~2,4     | line 3: the row has 2 values
            mode,frequency_hz~1,2.5~2               | line 3: the row has 1 values
            Sensor,Mode 1,Mode 2~frequency_hz,2.5,4 | no sensor stands below "Sensor"
            frequency_hz~1,15~2,43                  | no header was found
            """)
    void aDamagedTableIsNotTakenForThem(String text, String cause) {
        assertRefused(cause, () -> read(text));
    }

    @Test
    void aRowOfEmptyCellsIsCountedAsAModeWithoutAShape() throws IOException {
        ModesFile file = read("mode,frequency_hz,1,2~1,2.5,1,1~2,4,,");

        assertEquals(List.of(2.5, 4.0), file.frequenciesHz());
        assertTrue(file.description().contains("1 mode without a shape"), file.description()::toString);
    }

    @Test
    void aSheetGivesThemUnlessAnotherMayHoldItsShapes() throws IOException {
        assertFrequenciesAlone(ModesFile.read(file(workbook(SHEET, "<worksheet/>"))));

        Path doubtful = file(workbook(SHEET, NUMBERS));
        assertRefused("the sheet \"Test1\" has numbers", () -> ModesFile.read(doubtful));
        assertFrequenciesAlone(ModesFile.read(
                doubtful, new ModesFile.Choices(Optional.of("Test0"), Optional.empty(), Optional.empty(), List.of())));
    }

    @Test
    void aMatFileGivesThemUnlessAVariableMayBeItsShapes() throws IOException {
        Path alone = file(joined(variable("freq", 1, 2.5, 4), variable("zeta", 1, 0.01, 0.02)));
        assertTrue(ModesFile.recognises(alone));
        assertFrequenciesAlone(ModesFile.read(alone));

        Path doubtful = file(joined(variable("freq", 1, 2.5, 4), variable("U", 2, 1, 2, 3, 4)));
        assertFalse(ModesFile.recognises(doubtful));
        assertRefused("no variable has a usual name for mode shapes", () -> ModesFile.read(doubtful));
    }

    private static void assertFrequenciesAlone(ModesFile file) {
        assertEquals(List.of(2.5, 4.0), file.frequenciesHz());
        assertEquals(List.of(), file.table().sensors());
        assertTrue(file.description().toString().contains("frequencies alone"));
    }

    private ModesFile read(String text) throws IOException {
        return ModesFile.read(Files.writeString(folder.resolve("f"), text.replace('~', '\n')));
    }

    private Path file(byte[] bytes) throws IOException {
        return Files.write(folder.resolve("f"), bytes);
    }
}
