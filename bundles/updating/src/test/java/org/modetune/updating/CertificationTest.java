package org.modetune.updating;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.modetune.api.Bounds;
import org.modetune.api.Vector;
import org.modetune.api.host.ModelSnapshot;
import org.modetune.api.solver.Proof;
import org.modetune.api.solver.Relaxation;
import org.modetune.api.update.Certificate;
import org.modetune.api.update.ModalTest;
import org.modetune.api.update.Objective;
import org.modetune.api.update.Sensor;
import org.modetune.api.update.Status;
import org.modetune.api.update.UpdateRequest;
import org.modetune.api.update.UpdateResult;
import org.modetune.api.update.Verification;
import org.modetune.linalg.Vectors;
import org.modetune.updating.objective.Misfit;
import org.modetune.updating.search.Descent;

class CertificationTest {
    private static final ModelSnapshot CHAIN = Fixtures.chain(5, 10, 1);

    @Test
    void aNoisyTrussWithFiveParametersAndTwentyUnmeasuredEntriesIsCertified() throws InterruptedException {
        ModelSnapshot truss = Fixtures.truss(5, 5);
        List<Sensor> vertical = Fixtures.sensors(IntStream.rangeClosed(1, 10).map(node -> 2 * node));
        ModalTest test =
                Fixtures.measure(truss, new double[] {-0.2, 0.1, 0.15, -0.1, 0.05}, vertical, 2, 0.01, new Random(1));
        UpdateRequest request =
                UpdateRequest.of(Fixtures.unknowns(truss, -0.3, 0.3), test).withObjective(Objective.RESIDUAL);
        UpdateResult result = Fixtures.update(truss, request);
        assertEquals(Status.CERTIFIED, result.status(), result.warnings().toString());
        assertTrue(result.lowerBound() > 0);
        assertEquals(
                Optional.of(Status.CERTIFIED),
                verify(truss, request, result.certificate().orElseThrow()).status());
    }

    @Property(tries = 30, seed = "6", edgeCases = EdgeCasesMode.NONE)
    void noFeasiblePointLiesBelowTheBoundAndDenseAndSparseAgree(@ForAll long seed) throws InterruptedException {
        Trial trial = Trial.random(seed);
        UpdateResult dense = Fixtures.update(trial.model, trial.request.withRelaxation(Relaxation.DENSE));
        UpdateResult sparse = Fixtures.update(trial.model, trial.request.withRelaxation(Relaxation.SPARSE));
        assertEquals(
                List.of(Status.CERTIFIED, Status.CERTIFIED),
                List.of(dense.status(), sparse.status()),
                sparse.warnings().toString());
        assertEquals(dense.value(), sparse.value(), 1e-4 * dense.value());
        List<Double> minima = trial.localMinima();
        assertTrue(Math.max(dense.lowerBound(), sparse.lowerBound()) <= minima.get(0) * (1 + 1e-12));
        boolean several = minima.get(minima.size() - 1) > 1.01 * minima.get(0);
        Statistics.collect(several);
        Statistics.coverage(cases -> cases.check(true).count(count -> count >= 4));
    }

    @Test
    void anAlteredGramMatrixARaisedBoundAndAnotherTestAreEachRejected() throws InterruptedException {
        UpdateRequest request = request(0.02, 1);
        Certificate good = Fixtures.update(CHAIN, request).certificate().orElseThrow();
        assertEquals(Optional.of(Status.CERTIFIED), verify(CHAIN, request, good).status());

        Proof proof = good.proof().orElseThrow();
        List<Proof.Term> terms = new ArrayList<>(proof.terms());
        List<Vector> roots = new ArrayList<>(terms.get(0).roots());
        roots.set(0, Vector.of(Vectors.scale(roots.get(0).toArray(), 1.01)));
        terms.set(0, new Proof.Term(Proof.Multiplier.ONE, 0, terms.get(0).basis(), roots));
        assertFalse(verify(
                        CHAIN, request, with(good, good.lowerBound(), new Proof(proof.centre(), proof.scale(), terms)))
                .holds());
        assertFalse(verify(CHAIN, request, with(good, good.lowerBound() * 1.00001, proof))
                .holds());
        assertFalse(verify(CHAIN, request(0.02, 2), good).holds());
        assertFalse(verify(Fixtures.chain(5, 10.01, 1), request, good).holds());
    }

    @Test
    void theCertificateOfAnExactFitHoldsOnlyForItsOwnTest() throws InterruptedException {
        Certificate exact = Fixtures.update(CHAIN, request(0, 1)).certificate().orElseThrow();
        assertEquals(
                Optional.of(Status.CERTIFIED),
                verify(CHAIN, request(0, 1), exact).status());
        assertFalse(verify(CHAIN, request(1e-6, 1), exact).holds());
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.02})
    void theRelaxationIsExportedOnRequest(double noise) throws InterruptedException {
        assertTrue(Fixtures.update(CHAIN, request(noise, 1).withExport(true))
                .relaxationSdpa()
                .orElseThrow()
                .startsWith("* Modetune"));
        assertTrue(Fixtures.update(CHAIN, request(noise, 1)).relaxationSdpa().isEmpty());
    }

    private static Certificate with(Certificate old, double bound, Proof proof) {
        return new Certificate(
                old.objective(), old.theta(), old.value(), bound, Optional.of(proof), old.reducedBases());
    }

    /** The service has no solver here. */
    private static Verification verify(ModelSnapshot model, UpdateRequest request, Certificate certificate) {
        return new UpdatingComponent().verify(model, request, certificate);
    }

    private static UpdateRequest request(double noise, long seed) {
        ModalTest test = Fixtures.measure(
                CHAIN,
                new double[] {0.1, -0.2, 0, 0.15, -0.1},
                Fixtures.sensors(IntStream.of(1, 3, 5)),
                3,
                noise,
                new Random(seed));
        return UpdateRequest.of(Fixtures.unknowns(CHAIN, -0.5, 0.5), test).withObjective(Objective.RESIDUAL);
    }

    /** A chain or a truss with wide bounds and very noisy modes, small enough for the dense relaxation. */
    private record Trial(ModelSnapshot model, UpdateRequest request) {
        static Trial random(long seed) {
            Random random = new Random(seed);
            ModelSnapshot model = random.nextBoolean()
                    ? Fixtures.chain(3 + random.nextInt(2), 10, 1)
                    : Fixtures.truss(1 + random.nextInt(2), 3);
            int size = model.dofs().size();
            int hidden = 1 + random.nextInt(size);
            double[] theta = random.doubles(model.parameters().size(), -0.8, 2).toArray();
            ModalTest test = Fixtures.measure(
                    model,
                    theta,
                    Fixtures.sensors(IntStream.rangeClosed(1, size).filter(row -> row != hidden)),
                    3,
                    0.2,
                    random);
            return new Trial(
                    model,
                    UpdateRequest.of(Fixtures.unknowns(model, -0.9, 2), test).withObjective(Objective.RESIDUAL));
        }

        List<Double> localMinima() {
            Misfit misfit = Fixtures.misfit(model, request);
            List<Bounds> box = misfit.problem().unknowns().bounds();
            Descent descent = new Descent(misfit, box, Fixtures.SERIAL);
            Random random = new Random(0);
            return Stream.generate(() -> box.stream()
                            .mapToDouble(bounds -> bounds.clamp(-2.5 + 5 * random.nextDouble()))
                            .toArray())
                    .limit(25)
                    .map(start -> descent.from(start, misfit.at(start, Fixtures.SERIAL), fit -> {})
                            .value())
                    .sorted()
                    .toList();
        }
    }
}
