package org.modetune.host.frame;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MechanismTest {
    private static final String FEET = "supports: {1: pinned, 4: pinned}";
    private static final String BRACE = "bars: [{nodes: [1, 3], material: m, section: s}]";

    @TempDir
    Path folder;

    /** A portal whose girder has some ends. */
    private List<String> warnings(String ends, String... more) {
        return new Models(folder)
                .open(Models.STEEL + """
                plane: xy
                sections: {s: {area: 0.01, Iz: 1e-4}}
                nodes: {1: [0, 0], 2: [0, 3], 3: [4, 3], 4: [4, 0]}
                beams:
                  - {nodes: [1, 2], material: m, section: s}
                  - {nodes: [2, 3], material: m, section: s, ends: %s}
                  - {nodes: [4, 3], material: m, section: s}
                """.formatted(ends) + String.join("\n", more))
                .warnings();
    }

    @Test
    void aPortalWithFourHingesSways() {
        String warning = warnings("[pinned, pinned]", FEET).get(0);

        assertTrue(warning.matches(".*model.yaml: the frame is a mechanism.* node [23] in x.*"), warning);
    }

    @Test
    void aBraceOrOneHingeLessHoldsIt() {
        assertEquals(List.of(), warnings("[pinned, pinned]", FEET, BRACE));
        assertEquals(List.of(), warnings("[pinned, rigid]", FEET));
    }

    @Test
    void aFreeFrameIsAMechanismOnlyIfItsPartsCanMoveApart() {
        assertEquals(List.of(), warnings("[pinned, rigid]", BRACE));
        assertEquals(1, warnings("[pinned, rigid]").size());
    }
}
