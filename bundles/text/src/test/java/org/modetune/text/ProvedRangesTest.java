package org.modetune.text;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.modetune.api.Bounds;
import org.modetune.api.host.Dof;
import org.modetune.api.host.ModelSnapshot;
import org.modetune.api.host.Parameter;
import org.modetune.api.host.SymmetricMatrix;
import org.modetune.api.update.Unknown;

class ProvedRangesTest {
    private static List<String> row(double nominal, Bounds range) {
        SymmetricMatrix zero = SymmetricMatrix.zero(1);
        ModelSnapshot model =
                new ModelSnapshot(0, Dof.rows(1), zero, zero, List.of(Parameter.ofStiffness("k", nominal, zero)));
        return ProvedRanges.rows(List.of(range), List.of(Unknown.of("k", -0.5, 0.5)), model)
                .cells()
                .get(0);
    }

    /** To the nearest, each of these ends would move inwards. */
    @Test
    void theEndsAreRoundedOutwards() {
        Bounds range = new Bounds(-0.10000001, 0.20000001);

        assertEquals(List.of("k", "89.9999", "120.001", "-0.1001", "0.2001", ""), row(100, range));
        assertEquals(List.of("-120.001", "-89.9999"), row(-100, range).subList(1, 3));
    }

    @Test
    void anEndThatIsOnlyABoundIsNamed() {
        assertEquals("reaches a bound", row(100, new Bounds(0, 0.5)).get(5));
        assertEquals("as wide as its bounds", row(100, new Bounds(-0.5, 0.5)).get(5));
    }
}
