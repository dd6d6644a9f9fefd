package org.modetune.text.draft;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ContentsTest {
    private static final String DECK = """
            *NODE, NSET=NALL
            1, 0., 0., 0.
            2, 9., 0., 0.
            *ELEMENT, TYPE=T3D2, ELSET=EALL
            1, 1, 2
            *SOLID SECTION, ELSET=EALL, MATERIAL=STEEL
            *STEP
            *FREQUENCY, SOLVER=SPOOLES
            3, 0.01
            *END STEP
            """;

    @TempDir
    Path folder;

    @Test
    void aFrequencyDeckIsNoTableOfModesInAnyEncoding() throws IOException {
        for (String encoding : List.of("UTF-8", "UTF-16")) {
            Contents deck = Contents.of(Files.writeString(folder.resolve("model"), DECK, Charset.forName(encoding)));

            assertEquals(Contents.Kind.DECK, deck.kind());
            assertEquals(List.of("EALL"), deck.names());
        }
    }

    @Test
    void aTableWithAStarredTitleIsNoDeck() throws IOException {
        Path table = Files.writeString(folder.resolve("modes"), "*Node shapes\nmode,frequency_hz,1.x\n1,2.5,1\n");

        assertEquals(List.of(2.5), Contents.of(table).frequenciesHz());
    }
}
