package org.modetune.updating;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.modetune.api.InputException;
import org.modetune.api.host.ModelSnapshot;
import org.modetune.api.host.SymmetricMatrix;
import org.modetune.api.solver.Relaxation;
import org.modetune.api.update.MeasuredMode;
import org.modetune.api.update.ModalTest;
import org.modetune.api.update.ModePair;
import org.modetune.api.update.ModeShare;
import org.modetune.api.update.Sensor;
import org.modetune.api.update.Unknown;
import org.modetune.api.update.UpdateRequest;
import org.modetune.api.update.UpdateResult;
import org.modetune.linalg.Vectors;

/** What the analyst is told of measured modes that are not what they seem. */
class PairingTest {
    private static final ModelSnapshot CHAIN = Fixtures.chain(8, 100, 1);
    private static final List<Sensor> FLOORS = Fixtures.sensors(IntStream.rangeClosed(1, 8));
    private static final List<Unknown> UNKNOWNS = List.of(Unknown.of("k1", -0.3, 0.3), Unknown.of("k4", -0.3, 0.3));

    private static List<MeasuredMode> modes() {
        return new ArrayList<>(Fixtures.measure(CHAIN, new double[8], FLOORS, 3, 0.01, new Random(3))
                .modes());
    }

    private static UpdateResult update(List<MeasuredMode> modes) throws InterruptedException {
        return Fixtures.update(
                CHAIN, UpdateRequest.of(UNKNOWNS, ModalTest.of(FLOORS, modes)).withRelaxation(Relaxation.NONE));
    }

    private static void assertWarns(UpdateResult result, String words) {
        assertTrue(
                result.warnings().stream().anyMatch(warning -> warning.contains(words)),
                result.warnings().toString());
    }

    @Test
    void aModeThatTheModelLacksIsUnpairedAndNamedAsTheOutlier() throws InterruptedException {
        List<MeasuredMode> modes = modes();
        modes.add(MeasuredMode.of("stray", 0.6, 0, 0, 0, 1, 0, 0, 0, 0));
        UpdateResult result = update(modes);
        assertEquals(ModePair.unpaired("stray", 0.6), result.updatedModes().get(3));
        assertEquals(0, Vectors.maxAbs(result.updatedShapes().get(3).toArray()));
        assertEquals(
                List.of(false, false, false, true),
                result.modeShares().stream().map(ModeShare::isOutlier).toList());
        assertEquals(
                result.value(),
                result.modeShares().stream().mapToDouble(ModeShare::misfit).sum(),
                1e-7 * result.value());
        assertWarns(result, "no counterpart to measured mode stray");
        assertWarns(result, "Measured mode stray is an outlier");
    }

    @Test
    void aPoleThatWasIdentifiedTwiceIsNamed() throws InterruptedException {
        List<MeasuredMode> modes = modes();
        modes.add(MeasuredMode.of(
                "2b", 1.004 * modes.get(1).frequencyHz(), modes.get(1).shape().toArray()));
        UpdateResult result = update(modes);
        assertWarns(result, "modes 2 and 2b have nearly the same frequency and shape");
        assertEquals(
                3, result.updatedModes().stream().filter(ModePair::isPaired).count());
    }

    @Test
    void aPairThatTheUserFixesIsShownAndTheFitsOwnChoiceIsNamed() throws InterruptedException {
        List<MeasuredMode> modes = modes();
        modes.set(2, modes.get(2).withModelMode(4));
        UpdateResult result = update(modes);
        assertEquals(4, result.updatedModes().get(2).modelMode());
        assertWarns(result, "took measured mode 3 for the model's mode 3, but the table shows it beside mode 4");
    }

    @Test
    void aPairThatTheUserForbidsIsNotMade() {
        List<MeasuredMode> modes = modes();
        modes.set(1, modes.get(1).withForbiddenModes(Set.of(2)));
        assertEquals(
                List.of(1, 0, 3),
                Fixtures.service().correlate(CHAIN, ModalTest.of(FLOORS, modes)).stream()
                        .map(ModePair::modelMode)
                        .toList());
    }

    @Test
    void twoModesFixedToOneAreRefused() {
        List<MeasuredMode> modes =
                modes().stream().map(mode -> mode.withModelMode(2)).toList();
        assertTrue(assertThrows(InputException.class, () -> update(modes))
                .getMessage()
                .startsWith("the pairs that are fixed or forbidden leave none"));
    }

    /** Two equal chains stand for the two directions in which a square tower sways. */
    @Test
    void repeatedModesMatchInAnyRotation() throws InterruptedException {
        SymmetricMatrix.Builder both = SymmetricMatrix.builder(6);
        ModelSnapshot single = Fixtures.chain(3, 100, 1);
        single.stiffness().forEachEntry((i, j, value) -> both.add(i, j, value).add(i + 3, j + 3, value));
        ModelSnapshot tower = Fixtures.model(List.of(both.build()), 1, 1);
        MeasuredMode sway = Fixtures.measure(
                        single,
                        new double[] {0.1, 0.1, 0.1},
                        Fixtures.sensors(IntStream.of(1, 2, 3)),
                        1,
                        0,
                        new Random(0))
                .modes()
                .get(0);
        List<MeasuredMode> modes = Stream.of(0.7, 0.7 + Math.PI / 2)
                .map(angle -> MeasuredMode.of(
                        "at " + angle,
                        sway.frequencyHz(),
                        IntStream.range(0, 6)
                                .mapToDouble(s -> sway.shape().get(s % 3) * (s < 3 ? Math.cos(angle) : Math.sin(angle)))
                                .toArray()))
                .toList();
        UpdateResult result = Fixtures.update(
                tower,
                UpdateRequest.of(
                        Fixtures.unknowns(tower, -0.5, 0.5),
                        ModalTest.of(Fixtures.sensors(IntStream.rangeClosed(1, 6)), modes)));
        result.updatedModes().forEach(pair -> assertEquals(1, pair.mac(), 1e-7));
        assertEquals(List.of(), result.warnings());
    }
}
