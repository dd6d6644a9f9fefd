package org.modetune.updating.diagnosis;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChanceTest {
    /** The falls are the tabulated upper quantiles of χ². */
    @ParameterizedTest
    @CsvSource({"3.841, 1, 0.05", "10.828, 1, 0.001", "20.515, 5, 0.001"})
    void withStatedErrorsItIsTheTailOfChiSquare(double fall, int figures, double chance) {
        assertEquals(chance, Chance.byStatedErrors(fall, figures), 0.03 * chance);
    }

    /** The ratios are the tabulated upper quantiles of F. */
    @ParameterizedTest
    @CsvSource({"161.45, 1, 1, 0.05", "21.04, 1, 10, 0.001", "4.938, 3, 20, 0.01"})
    void withAnEstimatedVarianceItIsTheTailOfF(double ratio, int figures, int freedom, double chance) {
        assertEquals(chance, Chance.byScatter(7 * figures * ratio, figures, 7, freedom), 0.01 * chance);
    }
}
