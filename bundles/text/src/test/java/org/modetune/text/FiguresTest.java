package org.modetune.text;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;

class FiguresTest {
    @Test
    void aPrintedLowerBoundIsNeverAboveTheProvedOne() {
        assertEquals("0.199999", Figures.lowerBound(0.19999999));
    }

    @Test
    void whatIsNoNumberIsSaidInWords() {
        assertEquals(
                List.of("-", "-", "-", "infinite"),
                List.of(
                        Figures.significant(Double.NaN),
                        Figures.fixed(Double.NaN),
                        Figures.percent(Double.NaN),
                        Figures.significant(Double.POSITIVE_INFINITY)));
    }

    @Test
    void aFigureThatRoundsToZeroHasNoSign() {
        assertEquals("0.00%", Figures.percent(-1e-9));
        assertEquals("-0.01%", Figures.percent(-1e-4));
        assertEquals("0.0000", Figures.fixed(-1e-9));
    }
}
