package org.modetune.updating;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.modetune.api.Bounds;
import org.modetune.api.host.ModelSnapshot;
import org.modetune.api.host.Parameter;
import org.modetune.api.host.SymmetricMatrix;
import org.modetune.api.update.MeasuredMode;
import org.modetune.api.update.ModalTest;
import org.modetune.api.update.Status;
import org.modetune.api.update.UpdateRequest;
import org.modetune.api.update.UpdateResult;
import org.modetune.api.update.Verification;
import org.modetune.linalg.Vectors;
import org.modetune.updating.objective.Misfit;
import org.modetune.updating.search.Starts;

class WeightedBoundTest {
    @Property(tries = 8, seed = "7", edgeCases = EdgeCasesMode.NONE)
    void springsInALongChainAreCertifiedAtFullOrder(@ForAll long seed) throws InterruptedException {
        Random random = new Random(seed);
        ModelSnapshot chain = Fixtures.chain(10 + random.nextInt(1500), 1e6, 1);
        int size = chain.dofs().size();
        List<Parameter> joints = IntStream.of(0, size / 3, size / 2)
                .mapToObj(chain.parameters()::get)
                .toList();
        SymmetricMatrix.Builder stiffness = SymmetricMatrix.builder(size).add(1, chain.stiffness());
        double share = 5.0 / size;
        joints.forEach(joint -> stiffness.add(share - 1, joint.stiffness()));
        ModelSnapshot model = new ModelSnapshot(
                0,
                chain.dofs(),
                stiffness.build(),
                chain.mass(),
                joints.stream()
                        .map(joint -> Parameter.ofStiffness(
                                joint.name(), 1, joint.stiffness().times(share)))
                        .toList());
        UpdateRequest request = noisy(model, IntStream.rangeClosed(1, 5).map(k -> k * size / 5), random);
        UpdateResult result = assertHolds(model, request, Status.CERTIFIED);
        Misfit misfit = Fixtures.misfit(model, request);
        for (double[] theta : Starts.within(Collections.nCopies(3, new Bounds(-0.5, 0.5)), 10, seed)) {
            assertTrue(misfit.at(theta, Fixtures.SERIAL).value() >= result.lowerBound());
        }
    }

    @Test
    void aSmallTrussIsCertifiedAtFullOrder() throws InterruptedException {
        ModelSnapshot truss = Fixtures.truss(3, 4);
        assertTrue(assertHolds(truss, noisy(truss, IntStream.of(2, 3, 6, 9, 12), new Random(1)), Status.CERTIFIED)
                .reduction()
                .isEmpty());
    }

    @Test
    void aPriorPullsItsParameterTowardsZeroAndIsPartOfTheProof() throws InterruptedException {
        ModelSnapshot chain = Fixtures.chain(5, 100, 1);
        UpdateRequest free = noisy(chain, IntStream.of(1, 3, 5), new Random(3));
        UpdateRequest held = UpdateRequest.of(
                free.unknowns().stream().map(unknown -> unknown.withPrior(1e-4)).toList(), free.test());
        assertTrue(Vectors.maxAbs(Fixtures.theta(assertHolds(chain, free, Status.CERTIFIED))) > 0.05);
        UpdateResult result = assertHolds(chain, held, Status.CERTIFIED);
        assertTrue(Vectors.maxAbs(Fixtures.theta(result)) < 1e-3);
        assertEquals(1e-4, result.parameters().get(0).standardDeviation().orElseThrow(), 1e-6);
    }

    @Test
    void unitsChangeNeitherTheValueNorTheStatus() throws InterruptedException {
        List<UpdateResult> results = new ArrayList<>();
        for (double unit : new double[] {1, 1e9, 1e-9}) {
            ModelSnapshot chain = Fixtures.chain(6, 100 * unit, unit);
            results.add(assertHolds(chain, noisy(chain, IntStream.of(1, 3, 4, 6), new Random(3)), Status.CERTIFIED));
            assertEquals(
                    1, results.get(results.size() - 1).value() / results.get(0).value(), 1e-8);
        }
    }

    private static UpdateRequest noisy(ModelSnapshot model, IntStream rows, Random random) {
        double[] theta = random.doubles(model.parameters().size(), -0.3, 0.3).toArray();
        return UpdateRequest.of(
                Fixtures.unknowns(model, -0.5, 0.5),
                Fixtures.measure(model, theta, Fixtures.sensors(rows), 3, 0.01, random));
    }

    private static UpdateResult assertHolds(ModelSnapshot model, UpdateRequest request, Status status)
            throws InterruptedException {
        UpdateResult result = Fixtures.update(model, request);
        assertEquals(status, result.status(), result.warnings().toString());
        Verification verification = new UpdatingComponent()
                .verify(model, request, result.certificate().orElseThrow());
        assertEquals(Optional.of(status), verification.status(), verification.explanation());
        return result;
    }

    @Test
    void tinyFrequencyErrorsDoNotTurnNoisyShapesIntoAnExactFit() {
        ModelSnapshot chain = Fixtures.chain(5, 100, 1);
        UpdateRequest noisy = noisy(chain, IntStream.of(1, 3, 5), new Random(3));
        List<MeasuredMode> modes = noisy.test().modes().stream()
                .map(mode -> mode.withFrequencyError(1e-13))
                .toList();
        UpdateRequest request =
                UpdateRequest.of(noisy.unknowns(), ModalTest.of(noisy.test().sensors(), modes));
        assertTrue(Fixtures.misfit(chain, request)
                        .at(new double[5], Fixtures.SERIAL)
                        .roundingLevel()
                <= 1e-6);
    }
}
