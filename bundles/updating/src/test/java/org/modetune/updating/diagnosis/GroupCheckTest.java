package org.modetune.updating.diagnosis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.modetune.api.update.MeasuredMode;
import org.modetune.api.update.ModalTest;
import org.modetune.api.update.SpareGroup;
import org.modetune.api.update.Unknown;
import org.modetune.api.update.UpdateRequest;
import org.modetune.api.update.UpdateResult;
import org.modetune.updating.Fixtures;

class GroupCheckTest {
    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 5})
    void aDamagedGroupThatIsNoParameterComesFirstAndFallsAsARefitDoes(int damaged) {
        double[] truth = {0.1, -0.1, 0, 0, 0, 0};
        truth[damaged] = -0.3;
        ModalTest test = Trusses.measure(truth, damaged);
        String name = "k" + (damaged + 1);
        UpdateResult result = Trusses.update(test, "k1", "k2");
        SpareGroup first = result.spareGroups().get(0);

        assertEquals(List.of(name), Trusses.suggested(result));
        assertEquals(name, first.name());
        assertEquals(1 - Trusses.update(test, "k1", "k2", name).value() / result.value(), first.fall(), 0.05);
        assertEquals(-0.3, first.theta(), 0.05);
        assertEquals(List.of(), Trusses.findings(result));
        assertTrue(result.warnings().toString().contains("Updating " + name + " too"), result.warnings()::toString);
    }

    @Test
    void theEnergiesOfGroupsThatMakeUpTheStructureAddUp() {
        UpdateRequest request = Trusses.request(List.of(Trusses.measure(new double[] {0, 0, -0.3}, 1)), "k1");
        // Only the energy of k1 is missing from the sum, and that of k2 when the two change places.
        List<SpareGroup> withoutFirst = Trusses.update(request.withUnknowns(List.of(Unknown.of("k1", 0, 0))))
                .spareGroups();
        List<SpareGroup> withoutSecond = Trusses.update(request.withUnknowns(List.of(Unknown.of("k2", 0, 0))))
                .spareGroups();

        assertEquals(
                1,
                Stream.concat(
                                withoutFirst.stream(),
                                withoutSecond.stream()
                                        .filter(group -> group.name().equals("k1")))
                        .mapToDouble(SpareGroup::energyShare)
                        .sum(),
                1e-6);
    }

    @Test
    void threeFrequenciesAloneCanShowAMissingGroup() {
        List<MeasuredMode> modes = Fixtures.modesAt(Trusses.MODEL, new double[] {-0.2}, 3).stream()
                .map(mode -> MeasuredMode.ofFrequency("f" + mode.frequencyHz(), mode.frequencyHz()))
                .toList();

        UpdateResult result = Trusses.update(ModalTest.of(List.of(), modes), "k6");

        assertEquals("k1", result.spareGroups().get(0).name());
        assertTrue(result.spareGroups().get(0).isSuggested(), result.spareGroups()::toString);
    }

    @Test
    void noneIsSuggestedForARightModel() {
        for (int draw = 0; draw < 20; draw++) {
            UpdateResult result = Trusses.update(Trusses.measure(new double[] {0.1, -0.1}, draw), "k1", "k2");

            assertEquals(4, result.spareGroups().size());
            assertEquals(List.of(), Trusses.suggested(result), "draw " + draw);
        }
    }

    @Test
    void aFaultySensorIsNotTakenForAMissingParameter() {
        ModalTest test = Trusses.spoilt(Trusses.measure(new double[] {0.1, -0.1}, 1), shape -> shape[11] *= 1.5);
        UpdateResult result = Trusses.update(test, "k1", "k2");

        assertEquals(List.of("23.y scaled by 1.5"), Trusses.findings(result));
        assertEquals(List.of(), Trusses.suggested(result));
    }
}
