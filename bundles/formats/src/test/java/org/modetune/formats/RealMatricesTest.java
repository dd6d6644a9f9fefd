package org.modetune.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.modetune.api.host.Dof;
import org.modetune.api.host.SymmetricMatrix;
import org.modetune.testing.Reference;

/** Files as real programs wrote them, against the readings in the reference data's formats/SOURCES.tsv. */
class RealMatricesTest {
    private static final Pattern READING = Pattern.compile(
            "(\\d+)x(\\d+), nnz\\(full, zeros dropped\\) (\\d+), Frobenius ([-+.e\\d]+)(?:, trace ([-+.e\\d]+))?");

    @Test
    void everyMatrixGivesItsListedReading() throws IOException {
        int checked = 0;
        for (String line : Files.readAllLines(Reference.file("formats/SOURCES.tsv"))) {
            String name = line.substring(0, line.indexOf('\t'));
            Matcher listed = READING.matcher(line);
            for (int index = 0; listed.find(); index++, checked++) {
                StoredMatrix matrix = read("formats/" + name).matrices().get(index);
                StoredMatrix.Summary summary = matrix.summary();
                assertEquals(
                        listed.group(1) + " " + listed.group(2) + " " + listed.group(3),
                        matrix.rows() + " " + matrix.columns() + " " + summary.nonzeros(),
                        name);
                assertEquals(1, summary.frobenius() / Double.parseDouble(listed.group(4)), 1e-9, name);
                if (listed.group(5) != null) {
                    assertEquals(1, summary.trace() / Double.parseDouble(listed.group(5)), 1e-9, name);
                }
            }
        }
        assertEquals(22, checked);
    }

    @Test
    void theBridgesMatFilesHoldTheMatricesOfTheirConvertedCases() {
        assertSame("SteelPedestrianBridge.mat", "steel-bridge", "E_t2");
        assertSame("SteelPedestrianBridgeExp.mat", "footbridge", "K_y1");
    }

    @Test
    void ansyssMappingsNameTheNodesInTheOrderOfTheEquations() {
        assertEquals("[3.1, 3.2, 3.3, 31.1]", firstDofs("mm/ansys_rotor_M.txt", "mm/ansys_rotor_nodemap.txt"));
        assertEquals("[1.1, 1.2, 1.3, 5.1]", firstDofs("hb/ansys_solid_K.hb", "hb/ansys_solid_K.mapping"));
    }

    private static String firstDofs(String matrix, String mapping) {
        List<Dof> dofs = MappingFile.read(Reference.file("formats/" + mapping))
                .dofs(read("formats/" + matrix).matrices().get(0));
        return dofs.subList(0, 4).toString();
    }

    private static void assertSame(String mat, String converted, String part) {
        MatrixFile original = read("formats/matlab/" + mat);
        for (List<String> names : List.of(List.of("M0", "M"), List.of(part, part))) {
            SymmetricMatrix expected = read("cases/" + converted + "/model/" + names.get(1) + ".mtx")
                    .matrices()
                    .get(0)
                    .symmetric();
            SymmetricMatrix found = original.get(names.get(0)).symmetric();
            assertEquals(expected.entryCount(), found.entryCount());
            expected.forEachEntry((row, column, value) -> assertEquals(1, found.get(row, column) / value, 1e-12));
        }
    }

    private static MatrixFile read(String name) {
        return MatrixFile.read(Reference.file(name));
    }
}
