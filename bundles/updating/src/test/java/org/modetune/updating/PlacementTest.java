package org.modetune.updating;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.modetune.api.InputException;
import org.modetune.api.host.Dof;
import org.modetune.api.host.ModelSnapshot;
import org.modetune.api.host.Parameter;
import org.modetune.api.host.SymmetricMatrix;
import org.modetune.api.update.PlannedTest;
import org.modetune.api.update.PretestRequest;
import org.modetune.api.update.PretestResult;
import org.modetune.api.update.Sensor;
import org.modetune.api.update.Unknown;
import org.modetune.api.update.UpdatingService;
import org.modetune.linalg.DenseKernels;
import org.modetune.testing.SensorSets;
import org.modetune.updating.engine.Engine;

class PlacementTest {
    private static final UpdatingService SERVICE = new UpdatingComponent();
    private static final ModelSnapshot TRUSS = Fixtures.truss(5, 6);

    /** Two frequencies leave four of the six parameters open, so the information is singular until three sensors stand. */
    @ParameterizedTest
    @ValueSource(ints = {3, 4})
    void theChoiceIsTheBestOfAllSets(int count) {
        SensorSets sets = differences(TRUSS, 6, 0, 2);

        int[] placed = rows(TRUSS, SERVICE.pretest(TRUSS, request(TRUSS, 2, count)));

        assertEquals(bestOfAll(sets, 20, count), sets.logDeterminant(placed), 1e-4);
    }

    @Test
    void itIsTheBestForAFreeStructure() {
        ModelSnapshot free = Fixtures.model(
                Fixtures.chain(12, 100, 1).parameters().stream()
                        .skip(1)
                        .map(Parameter::stiffness)
                        .toList(),
                100,
                1);
        ModelSnapshot few = new ModelSnapshot(
                0, free.dofs(), free.stiffness(), free.mass(), free.parameters().subList(1, 6));
        SensorSets sets = differences(few, 5, 1, 4);

        int[] placed = rows(few, SERVICE.pretest(few, request(few, 4, 4)));

        assertEquals(bestOfAll(sets, 12, 4), sets.logDeterminant(placed), 1e-4);
    }

    @Test
    void itIsTheBestForPowersOfAParameterThatAlsoHasMass() {
        ModelSnapshot model = Columns.exact();
        List<Unknown> unknowns = Fixtures.unknowns(model, -0.5, 0.5).subList(0, 2);
        SensorSets sets = differences(model, 2, 0, 2);

        PretestResult result = SERVICE.pretest(
                model, PretestRequest.of(unknowns, List.of()).withCount(2).withPlacement(3));

        assertEquals(bestOfAll(sets, 6, 3), sets.logDeterminant(rows(model, result)), 1e-4);
    }

    /** Its 1,200 candidates go through a shortlist. 1% of the determinant is what a further shortlist must gain. */
    @Test
    void amongManyCandidatesNoSingleExchangeGainsMuch() {
        ModelSnapshot tower = Fixtures.truss(300, 4);
        SensorSets sets = differences(tower, 4, 0, 3);

        int[] placed = rows(tower, SERVICE.pretest(tower, request(tower, 3, 5)));

        for (int slot = 0; slot < placed.length; slot++) {
            for (int other = 0; other < 1200; other++) {
                int[] changed = placed.clone();
                changed[slot] = other;
                assertTrue(Arrays.stream(changed).distinct().count() < 5
                        || sets.logDeterminant(changed) < sets.logDeterminant(placed) + 0.01);
            }
        }
    }

    @Test
    void aParameterThatNoSensorCanSeeDoesNotChangeTheChoice() {
        List<Parameter> more = new ArrayList<>(TRUSS.parameters());
        more.add(Parameter.ofStiffness("idle", 1, SymmetricMatrix.zero(20)));
        ModelSnapshot model = new ModelSnapshot(0, TRUSS.dofs(), TRUSS.stiffness(), TRUSS.mass(), more);

        assertEquals(
                SERVICE.pretest(TRUSS, request(TRUSS, 2, 4)).sensors(),
                SERVICE.pretest(model, request(model, 2, 4)).sensors());
    }

    @Test
    void theChoiceDoesNotDependOnTheThreads() {
        ModelSnapshot tower = Fixtures.truss(150, 4);
        Engine engine = Engine.on(DenseKernels.pureJava());

        assertEquals(
                engine.withResources(1, 1L << 28)
                        .prepare(tower)
                        .pretest(request(tower, 3, 6))
                        .sensors(),
                engine.withResources(3, 1L << 28)
                        .prepare(tower)
                        .pretest(request(tower, 3, 6))
                        .sensors());
    }

    /** Two readings of a pair of copies only tell which mixture was measured. */
    @Test
    void repeatedModesGetSensorsThatDetermineTheParameters() {
        ModelSnapshot ring = SensitivitiesTest.ring();

        PretestResult result = SERVICE.pretest(ring, request(ring, 5, 4));

        assertEquals(4, result.sensors().size());
        result.parameters()
                .forEach(estimate -> assertTrue(estimate.standardDeviation().orElseThrow() < 0.1));
    }

    /** Two chains that share their parameters stand for a tower's two directions. Either alone would give the larger determinant. */
    @ParameterizedTest
    @ValueSource(doubles = {1, 1.5})
    void everyModeGetsASensorThatFindsIt(double stiffnessRatio) {
        List<SymmetricMatrix> storeys = new ArrayList<>();
        for (Parameter storey : Fixtures.chain(5, 100, 1).parameters()) {
            SymmetricMatrix.Builder both = SymmetricMatrix.builder(10);
            storey.stiffness()
                    .forEachEntry((i, j, value) -> both.add(i, j, value).add(i + 5, j + 5, stiffnessRatio * value));
            storeys.add(both.build());
        }
        ModelSnapshot tower = Fixtures.model(storeys, 100, 1);

        PretestResult result = SERVICE.pretest(tower, request(tower, 4, 4));

        assertEquals(List.of(1, 2, 3, 4), result.measuredModes());
        assertEquals(
                2,
                Arrays.stream(rows(tower, result))
                        .map(row -> row / 5)
                        .distinct()
                        .count());
    }

    @Test
    void rotationsAreNoCandidatesButATestsSensorsAre() {
        List<Dof> labels = IntStream.range(0, 20)
                .mapToObj(i -> Dof.of("n" + i / 2, i % 2 == 0 ? 1 : 6))
                .toList();
        ModelSnapshot model = new ModelSnapshot(0, labels, TRUSS.stiffness(), TRUSS.mass(), TRUSS.parameters());
        List<Sensor> mounted = Stream.of("n1.6", "n4.6", "n9.6").map(Sensor::at).toList();
        PretestRequest among = PretestRequest.of(Fixtures.unknowns(model, -0.5, 0.5), List.of(PlannedTest.at(mounted)));

        PretestResult open = SERVICE.pretest(model, request(model, 3, 4));

        assertEquals(10, open.candidateCount());
        assertTrue(open.sensors().stream().allMatch(sensor -> sensor.name().endsWith(".1")));
        assertEquals(mounted, SERVICE.pretest(model, among.withPlacement(3)).sensors());
        assertThrows(InputException.class, () -> SERVICE.pretest(model, among.withPlacement(4)));
    }

    private static PretestRequest request(ModelSnapshot model, int modes, int sensors) {
        return PretestRequest.of(Fixtures.unknowns(model, -0.5, 0.5), List.of())
                .withCount(modes)
                .withPlacement(sensors);
    }

    private static int[] rows(ModelSnapshot model, PretestResult result) {
        return result.sensors().stream()
                .mapToInt(sensor -> model.dofs().indexOf(new Dof(sensor.name())))
                .toArray();
    }

    /** Takes the first parameters and the modes from one index to another, with the default error levels. */
    private static SensorSets differences(ModelSnapshot model, int parameters, int from, int to) {
        return new SensorSets(
                parameters,
                0.005,
                0.02,
                theta -> Fixtures.modesAt(model, theta, to).stream()
                        .skip(from)
                        .map(mode -> new SensorSets.Mode(mode.frequencyHz(), mode.shape()))
                        .toList());
    }

    private static double bestOfAll(SensorSets sets, int candidates, int count) {
        return IntStream.range(0, 1 << candidates)
                .filter(set -> Integer.bitCount(set) == count)
                .mapToDouble(set -> sets.logDeterminant(IntStream.range(0, candidates)
                        .filter(c -> (set >> c & 1) == 1)
                        .toArray()))
                .max()
                .orElseThrow();
    }
}
