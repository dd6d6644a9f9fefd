package org.modetune.updating;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.modetune.api.InputException;
import org.modetune.api.Vector;
import org.modetune.api.host.ModelSnapshot;
import org.modetune.api.host.Parameter;
import org.modetune.api.host.SymmetricMatrix;
import org.modetune.api.update.ModelMode;
import org.modetune.api.update.PretestRequest;
import org.modetune.api.update.PretestResult;
import org.modetune.api.update.UpdatingService;

class SensitivitiesTest {
    private static final UpdatingService SERVICE = new UpdatingComponent();
    private static final double STEP = 1e-5;

    @Test
    void thoseOfStiffnessesMatchCentralDifferences() {
        assertMatchDifferences(Fixtures.truss(8, 5), 6);
    }

    @Test
    void thoseOfMassesMatchCentralDifferences() {
        ModelSnapshot frame = Fixtures.chain(5, 1000, 2);
        SymmetricMatrix roof = SymmetricMatrix.builder(5).add(4, 4, 2).build();
        List<Parameter> parameters =
                List.of(Parameter.ofMass("roof", 2, roof), Parameter.ofMass("all", 1, frame.mass()));

        PretestResult result = assertMatchDifferences(
                new ModelSnapshot(0, frame.dofs(), frame.stiffness(), frame.mass(), parameters), 5);

        // f goes with the inverse root of a factor on all mass.
        result.sensitivities().forEach(row -> assertEquals(-0.5, row.get(1), 1e-10));
    }

    @Test
    void thoseOfPowersAndProductsMatchCentralDifferences() {
        assertMatchDifferences(Columns.exact(), 4);
    }

    @Test
    void rigidBodyModesHaveZerosAndAreNotMeasured() {
        PretestResult result = pretest(ring(), 3);

        assertEquals(1, result.rigidModeCount());
        assertEquals(List.of(2, 3), result.measuredModes());
        assertArrayEquals(new double[2], result.sensitivities().get(0).toArray());
        assertTrue(assertThrows(InputException.class, () -> pretest(ring(), 1))
                .getMessage()
                .contains("rigid-body"));
    }

    /** Central differences would give both copies the mean of the two slopes. */
    @Test
    void repeatedModesHaveTheSlopesOfForwardDifferences() {
        ModelSnapshot ring = ring();
        PretestResult result = pretest(ring, 5);

        for (int j = 0; j < 2; j++) {
            Vector raised = frequencies(ring, j, STEP, 5);
            for (int k = 1; k < 5; k++) {
                double slope = Math.log(raised.get(k) / result.modes().get(k).frequencyHz()) / STEP;
                assertEquals(slope, result.sensitivities().get(k).get(j), 1e-5);
            }
        }
        assertTrue(String.join(" ", result.warnings()).contains("same frequency as each of modes 2, 3, 4, 5"));
    }

    @Test
    void aCountThatPartsTwoCopiesGivesTheFirstTheSameSlope() {
        assertArrayEquals(
                pretest(ring(), 3).sensitivities().get(1).toArray(),
                pretest(ring(), 2).sensitivities().get(1).toArray(),
                1e-9);
    }

    @Test
    void aSampledModelHasThoseOfItsTermsAndAWarning() {
        ModelSnapshot exact = Columns.exact();

        PretestResult result = pretest(exact.withSampler(values -> exact.at(0, values)), 3);

        assertEquals(pretest(exact, 3).sensitivities(), result.sensitivities());
        assertTrue(String.join(" ", result.warnings()).contains("only known from samples"));
    }

    /** Mode r of a fixed-free chain of n has the shape sin(a j) at mass j, with a = (2r − 1) π / (2n + 1). */
    @Test
    void theModesComeWithShapesOfUnitModalMass() {
        for (ModelMode mode : SERVICE.modes(Fixtures.chain(4, 100, 2), 3)) {
            double angle = (2 * mode.number() - 1) * Math.PI / 9;
            double scale = Math.signum(mode.shape().get(0)) / Math.sqrt(2 * 9 / 4.0);
            assertEquals(Math.sqrt(50) * Math.sin(angle / 2) / Math.PI, mode.frequencyHz(), 1e-10);
            assertArrayEquals(
                    IntStream.rangeClosed(1, 4)
                            .mapToDouble(j -> scale * Math.sin(angle * j))
                            .toArray(),
                    mode.shape().toArray(),
                    1e-8);
        }
    }

    /** Seven equal masses on a free ring of springs, two of which are parameters. Every elastic mode has a copy. */
    static ModelSnapshot ring() {
        ModelSnapshot all = Fixtures.model(
                IntStream.range(0, 7)
                        .mapToObj(i -> SymmetricMatrix.builder(7)
                                .add(i, i, 500)
                                .add((i + 1) % 7, (i + 1) % 7, 500)
                                .add(i, (i + 1) % 7, -500)
                                .build())
                        .toList(),
                500,
                1);
        return new ModelSnapshot(
                0, all.dofs(), all.stiffness(), all.mass(), all.parameters().subList(0, 2));
    }

    private static PretestResult assertMatchDifferences(ModelSnapshot model, int count) {
        PretestResult result = pretest(model, count);
        assertEquals(count, result.sensitivities().size());
        for (int j = 0; j < model.parameters().size(); j++) {
            Vector raised = frequencies(model, j, STEP, count);
            Vector lowered = frequencies(model, j, -STEP, count);
            for (int k = 0; k < count; k++) {
                assertEquals(
                        Math.log(raised.get(k) / lowered.get(k)) / (2 * STEP),
                        result.sensitivities().get(k).get(j),
                        1e-7);
            }
        }
        return result;
    }

    private static Vector frequencies(ModelSnapshot model, int j, double theta, int count) {
        Parameter parameter = model.parameters().get(j);
        return SERVICE.frequencies(model.at(0, Map.of(parameter.name(), parameter.valueAt(theta))), count);
    }

    private static PretestResult pretest(ModelSnapshot model, int count) {
        return SERVICE.pretest(
                model,
                PretestRequest.of(Fixtures.unknowns(model, -0.5, 0.5), List.of())
                        .withCount(count));
    }
}
