package org.modetune.api.host;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleBinaryOperator;
import org.junit.jupiter.api.Test;
import org.modetune.api.InputException;

class HostValuesTest {
    @Test
    void aMatrixSumsEntriesFromEitherTriangleAndDropsZeros() {
        SymmetricMatrix matrix = SymmetricMatrix.builder(3)
                .add(0, 2, 1)
                .add(2, 0, 2)
                .add(1, 1, 5)
                .add(1, 1, -5)
                .build();
        assertEquals(3, matrix.get(0, 2));
        assertEquals(1, matrix.entryCount());
        assertEquals(SymmetricMatrix.zero(3), matrix.plus(-1, matrix));
        assertThrows(InputException.class, () -> SymmetricMatrix.builder(2).add(0, 2, 1));
        assertThrows(InputException.class, () -> SymmetricMatrix.builder(2).add(0, 0, Double.NaN));
    }

    @Test
    void aDirectionMayBeNamedOrNumbered() {
        assertEquals(Dof.of("12", 3), new Dof(" 12.Z "));
        assertEquals(Dof.of("a.b", 5), new Dof("a.b.roty"));
    }

    @Test
    void aSnapshotRefusesSizesThatDisagree() {
        String message = assertThrows(
                        InputException.class,
                        () -> new ModelSnapshot(
                                0, Dof.rows(2), SymmetricMatrix.zero(2), SymmetricMatrix.zero(3), List.of()))
                .getMessage();
        assertEquals("the mass matrix has 3 rows, but the model has 2 DOFs", message);
    }

    @Test
    void differencesGiveEachParametersShareOfTheMatrix() {
        Map<String, SymmetricMatrix> influences = differences((a, b) -> 7 + 2 * a + b);
        assertEquals(6, influences.get("a").get(0, 0));
        assertEquals(5, influences.get("b").get(0, 0));
    }

    @Test
    void differencesNameAParameterThatIsNotAffineAloneOrWithAnother() {
        assertTrue(assertThrows(InputException.class, () -> differences((a, b) -> a + b * b * b))
                .getMessage()
                .contains("parameter \"b\":"));
        assertTrue(assertThrows(InputException.class, () -> differences((a, b) -> a * b))
                .getMessage()
                .contains("\"b\" together with [a]"));
    }

    private static Map<String, SymmetricMatrix> differences(DoubleBinaryOperator stiffness) {
        return InfluenceMatrices.byDifferences(
                new TreeMap<>(Map.of("a", 3.0, "b", 5.0)),
                values -> SymmetricMatrix.builder(1)
                        .add(0, 0, stiffness.applyAsDouble(values.get("a"), values.get("b")))
                        .build());
    }
}
