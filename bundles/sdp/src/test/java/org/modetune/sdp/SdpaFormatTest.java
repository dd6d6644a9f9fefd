package org.modetune.sdp;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SdpaFormatTest {
    private static final String DECORATED =
            "\uFEFF\"a title;* a remark;2 = mDIM\r;2=nBLOCK;(2, -2) = bLOCKsTRUCT;{+1.0, 2D1};0 1 1 2 0.1;2 1 2 1 -3e-1;1 2 2 2 7";

    @Test
    void readsRemarksPunctuationAndDiagonalBlocksAndWritesThemBackExactly() throws IOException {
        StringBuilder written = new StringBuilder();
        SdpaFormat.write(SdpSolverTest.read(DECORATED), "two\nlines", written);
        SdpProblem problem = SdpSolverTest.read(written.toString());
        assertEquals(20, problem.cost(1));
        assertEquals(3, problem.blockCount());
        assertArrayEquals(new double[] {0, 0.1, 0.1, 0}, problem.constantMatrix(0));
        assertArrayEquals(new double[] {0, -0.3, -0.3, 0}, problem.coefficientMatrix(1, 0));
        assertArrayEquals(new double[] {7}, problem.coefficientMatrix(0, 2));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "2000000000;1 | line 1: the number of variables is",
                "1;1;99999;1 | line 3: a block's size is",
                "2;1;2;1 | line 4: the file ends where a cost should be",
                "1;1;2;1 2 | line 4: there are more costs",
                "1;1;2;1;1 1 3 1 1 | line 5: an entry's row is",
                "1;1;2;1;1 1 1 1 NaN | line 5: an entry's value is \"NaN\"",
                "1;1;2;1;1 1 1 1 1,5 | line 5: an entry has more than five",
                "1;1;2;1;1 1 1 1;1 1 2 2 1 | line 5: an entry needs five",
                "1;1;-2;1;1 1 1 2 1 | line 5: an entry lies off the diagonal",
                "1;1;2;1;1 1 1 2 1;1 1 2 1 1 | line 6: this entry or its mirror image"
            })
    void namesTheLineAndCauseOfAFault(String text, String expected) {
        String message = assertThrows(SdpaFormatException.class, () -> SdpSolverTest.read(text))
                .getMessage();
        assertTrue(message.startsWith(expected), message);
    }

    @Property(tries = 500, seed = "3")
    void aDamagedFileIsReadOrRefusedByLine(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        StringBuilder text = new StringBuilder(DECORATED);
        random.ints(3, 0, text.length()).forEach(at -> text.setCharAt(at, "09-.e ;*=x\0".charAt(random.nextInt(11))));
        text.setLength(text.length() - random.nextInt(2) * random.nextInt(text.length()));
        try {
            assertTrue(SdpSolverTest.read(text.toString()).blockCount() > 0);
        } catch (SdpaFormatException refused) {
            assertTrue(refused.getMessage().matches("line \\d+: .+"), refused.getMessage());
        }
    }
}
