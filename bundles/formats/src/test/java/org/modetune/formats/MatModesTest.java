package org.modetune.formats;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.modetune.formats.ModesSamples.assertRefused;
import static org.modetune.formats.ModesSamples.joined;
import static org.modetune.formats.ModesSamples.variable;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.modetune.api.Vector;
import org.modetune.testing.Reference;

class MatModesTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "FourStoryStructure, four-storey, ",
        "ExpModalInfo_18DOF, eighteen-storey, ",
        "ExpModeInfo_FEM, footbridge, SteelPedestrianBridgeExp"
    })
    void aRealFileGivesTheNumbersOfItsConvertedTable(String name, String converted, String withLabels) {
        Path file = Reference.file("formats/matlab/" + name + ".mat");
        List<String> labels =
                withLabels == null ? List.of() : ModesFile.labels(file.resolveSibling(withLabels + ".mat"), "measDOFs");
        ModesTable table = ModesFile.read(
                        file, new ModesFile.Choices(Optional.empty(), Optional.empty(), Optional.empty(), labels))
                .table();
        ModesTable expected = ModesTable.read(Reference.file("cases/" + converted + "/measured.csv"));

        assertTrue(ModesFile.recognises(file));
        assertEquals(
                expected.sensors().stream().map(ModesTable.Column::label).toList(),
                table.sensors().stream().map(ModesTable.Column::label).toList());
        assertEquals(expected.modes().size(), table.modes().size());
        for (int k = 0; k < table.modes().size(); k++) {
            ModesTable.Row row = table.modes().get(k);
            assertEquals(expected.modes().get(k).frequencyHz(), row.frequencyHz(), 1e-12);
            assertArrayEquals(
                    expected.modes().get(k).shape().toArray(), row.shape().toArray(), 1e-14);
        }
    }

    @Test
    void aNameGivesTheUnitAndTheSizesTheLayout() throws IOException {
        ModesFile file = ModesFile.read(
                file(variable("omega", 1, 2 * Math.PI, 4 * Math.PI), variable("Phi", 2, 1, 2, 3, 4, 5, 6)));

        assertEquals(List.of(1.0, 2.0), file.frequenciesHz());
        assertEquals(Vector.of(1, 3, 5), file.table().modes().get(0).shape());
        assertFalse(file.isLabelled());
    }

    @Test
    void variablesThatDisagreeMustBeNamed() throws IOException {
        Path file = file(variable("freq", 1, 3), variable("lambda", 1, 3), variable("phi", 2, 1, 2));
        ModesFile.Choices choices = new ModesFile.Choices(
                Optional.empty(), Optional.of(Map.entry("freq", ModesFile.Unit.HERTZ)), Optional.empty(), List.of());

        assertRefused("\"freq\" and \"lambda\" give different frequencies", () -> ModesFile.read(file));
        assertEquals(List.of(3.0), ModesFile.read(file, choices).frequenciesHz());
    }

    private Path file(byte[]... variables) throws IOException {
        return Files.write(folder.resolve("f.mat"), joined(variables));
    }
}
