package org.modetune.updating.proof.boxes;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.modetune.api.Bounds;

class BoxesTest {
    private static final Bounds UNIT = new Bounds(0, 1);

    @Property(tries = 40, seed = "9")
    void thePartsOfABoxCoverItUntilOneIsMissingOrAnUlpShort(@ForAll long seed) {
        Random random = new Random(seed);
        List<Bounds> whole = List.of(UNIT, new Bounds(2, 2), UNIT, UNIT);
        List<List<Bounds>> parts = new ArrayList<>(List.of(whole));
        for (int cut = 0; cut < 40; cut++) {
            List<Bounds> part = parts.remove(random.nextInt(parts.size()));
            int j = List.of(0, 2, 3).get(random.nextInt(3));
            double at = part.get(j).lower()
                    + (part.get(j).upper() - part.get(j).lower()) * (0.1 + 0.8 * random.nextDouble());
            parts.add(Boxes.with(part, j, new Bounds(part.get(j).lower(), at)));
            parts.add(Boxes.with(part, j, new Bounds(at, part.get(j).upper())));
        }
        assertEquals(Optional.empty(), Boxes.gapIn(whole, parts));

        List<Bounds> missing = parts.remove(random.nextInt(parts.size()));
        List<Bounds> gap = Boxes.gapIn(whole, parts).orElseThrow();
        assertEquals(missing, Boxes.hull(missing, gap));

        parts.add(Boxes.with(
                missing,
                0,
                new Bounds(missing.get(0).lower(), Math.nextDown(missing.get(0).upper()))));
        assertTrue(Boxes.gapIn(whole, parts).isPresent());
    }

    @Test
    void aBoxAtAnotherValueOfAFixedParameterCoversNothing() {
        assertTrue(Boxes.gapIn(List.of(UNIT, new Bounds(2, 2)), List.of(List.of(UNIT, new Bounds(3, 3))))
                .isPresent());
    }

    @Test
    void aFaceCoversNothing() {
        assertTrue(Boxes.gapIn(List.of(UNIT, UNIT), List.of(List.of(UNIT, new Bounds(1, 1))))
                .isPresent());
    }
}
