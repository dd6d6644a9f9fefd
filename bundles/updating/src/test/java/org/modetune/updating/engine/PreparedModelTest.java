package org.modetune.updating.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.modetune.api.host.ModelSnapshot;
import org.modetune.api.update.ModalTest;
import org.modetune.api.update.UpdateRequest;
import org.modetune.api.update.UpdateResult;
import org.modetune.linalg.DenseKernels;
import org.modetune.sos.SosSolver;
import org.modetune.updating.Fixtures;
import org.modetune.updating.objective.Reference;

class PreparedModelTest {
    private static final ModelSnapshot TRUSS = Fixtures.truss(3, 3);
    private static final Engine ENGINE =
            Engine.on(DenseKernels.pureJava()).withSolver(new SosSolver(DenseKernels.pureJava()));

    @Test
    void aResultDependsNeitherOnEarlierTestsNorOnThoseThatRunBesideIt() {
        PreparedModel shared = ENGINE.prepare(TRUSS);
        List<UpdateRequest> requests =
                IntStream.of(4, 2, 3, 2).mapToObj(PreparedModelTest::request).toList();
        List<UpdateResult> together =
                requests.parallelStream().map(shared::update).toList();
        for (int k = 0; k < requests.size(); k++) {
            UpdateResult alone = ENGINE.prepare(TRUSS).update(requests.get(k));
            assertEquals(alone.parameters(), together.get(k).parameters());
            assertEquals(alone.lowerBound(), together.get(k).lowerBound());
        }
    }

    @Test
    void theNominalModesAndTheFactorAreComputedOnce() {
        PreparedModel model = ENGINE.prepare(TRUSS);
        Reference first = Reference.of(model.problem(request(3)), Fixtures.SERIAL);
        Reference second = Reference.of(model.problem(request(3)), Fixtures.SERIAL);
        assertSame(first.metric(), second.metric());
        assertSame(first.pairing().partnerOf(0), second.pairing().partnerOf(0));
    }

    private static UpdateRequest request(int modes) {
        ModalTest test = Fixtures.measure(
                TRUSS,
                new double[] {0.1, -0.2, 0.15},
                Fixtures.sensors(IntStream.of(2, 3, 6, 9, 12)),
                modes,
                0.01,
                new Random(modes));
        return UpdateRequest.of(Fixtures.unknowns(TRUSS, -0.5, 0.5), test);
    }
}
