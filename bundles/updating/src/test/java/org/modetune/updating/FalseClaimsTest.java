package org.modetune.updating;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.modetune.api.Bounds;
import org.modetune.api.host.Dof;
import org.modetune.api.host.ModelSnapshot;
import org.modetune.api.host.Parameter;
import org.modetune.api.host.SymmetricMatrix;
import org.modetune.api.solver.GlobalSolution;
import org.modetune.api.solver.GlobalSolver;
import org.modetune.api.solver.Proof;
import org.modetune.api.solver.SolverSettings;
import org.modetune.api.update.EnergyMetric;
import org.modetune.api.update.MeasuredMode;
import org.modetune.api.update.ModalTest;
import org.modetune.api.update.Objective;
import org.modetune.api.update.Sensor;
import org.modetune.api.update.Status;
import org.modetune.api.update.Unknown;
import org.modetune.api.update.UpdateRequest;
import org.modetune.api.update.UpdateResult;
import org.modetune.api.update.Verification;
import org.modetune.linalg.DenseKernels;
import org.modetune.sos.SosSolver;
import org.modetune.updating.objective.Fit;
import org.modetune.updating.objective.residual.ResidualMisfit;
import org.modetune.updating.proof.minorant.ResidualPolynomial;

/** Inputs on which rounding, a tolerance or a careless solver could lead to a claim that is not true. */
class FalseClaimsTest {
    /** The minimum is that of exact arithmetic. Double precision puts it at 3.028. */
    @Test
    void aLinkTenToTheThirteenTimesStifferThanTheRestSpoilsNeitherValueNorBound() throws InterruptedException {
        ModelSnapshot model = springs(new double[] {3, 1e13, 2, 1}, new double[] {1, 1, 1, 1}, 2);
        ModalTest test = ModalTest.of(
                Fixtures.sensors(IntStream.of(1, 3, 4)),
                List.of(
                        MeasuredMode.of("1", 0.10312375080896563, 0.3069472255866054, 0.545671150978449, 1.0),
                        MeasuredMode.of("2", 0.2109194967989105, -0.9097287867617825, -0.7439989716082128, 1.0)));
        UpdateRequest request =
                UpdateRequest.of(List.of(Unknown.of("k", -0.5, 0.5)), test).withMetric(EnergyMetric.NOMINAL);
        UpdateResult result = Fixtures.update(model, request);
        assertEquals(Status.CERTIFIED, result.status());
        assertEquals(2.99341, result.value(), 5e-6);
        assertTrue(result.lowerBound() < 2.993413);
        assertEquals(
                Optional.of(Status.CERTIFIED), verify(model, request, result).status());
    }

    /** The mode is the exact one at θ = −0.9, where the objective is therefore 0. */
    @Test
    void aSpringThatSharesItsParameterWithAStiffLinkIsNotDropped() throws InterruptedException {
        ModelSnapshot model = springs(new double[] {4, 0x1p46, 0.125}, new double[] {1, 1, 0.5}, 0, 1);
        MeasuredMode mode = MeasuredMode.of("1", 0.09829105098670932, -0.5256246098625185, 1.0)
                .withFrequencyError(1e-5)
                .withShapeError(0.1);
        UpdateRequest request = UpdateRequest.of(
                List.of(Unknown.of("k", -0.95, 0)), ModalTest.of(Fixtures.sensors(IntStream.of(1, 3)), List.of(mode)));
        UpdateResult result = Fixtures.update(model, request);
        assertEquals(Status.CERTIFIED, result.status());
        assertEquals(-0.9, Fixtures.theta(result)[0], 1e-7);
        assertEquals(0, result.lowerBound());

        // Without a search, only the boxes can lead away from the local minimum at 0.
        UpdateResult unaided = Fixtures.update(model, request.withStarts(1).withMetric(EnergyMetric.NOMINAL));
        assertEquals(-0.9, Fixtures.theta(unaided)[0], 1e-6);
    }

    /** The drifts are those of the exact mode at θ = 0.3, whose entries are far above 2. */
    @Test
    void unmeasuredBoundsDoNotHoldEntriesThatACombinedSensorReads() throws InterruptedException {
        ModelSnapshot model = springs(new double[] {1, 4, 4}, new double[] {1, 1, 1}, 1);
        List<Sensor> drifts = List.of(
                new Sensor("S0", Map.of(new Dof("1"), -1.0, new Dof("2"), 1.0)),
                new Sensor("S1", Map.of(new Dof("2"), -1.0, new Dof("3"), 1.0)));
        ModalTest test =
                ModalTest.of(drifts, List.of(MeasuredMode.of("1", 0.08680807109608071, 1.0, 0.6751050636915772)));
        UpdateResult result = Fixtures.update(
                model,
                UpdateRequest.of(List.of(Unknown.of("k", -0.5, 0.5)), test).withObjective(Objective.RESIDUAL));
        assertEquals(Status.CERTIFIED, result.status());
        assertEquals(0.3, Fixtures.theta(result)[0], 1e-9);
        assertFalse(result.warnings().toString().contains("unmeasuredBounds"));
    }

    /** Beside 2⁶⁰, K − λM as rounded has no mass, and its least residual is 128². */
    @Test
    void theResidualKeepsAMassThatRoundingWouldLoseAndPaysForItsCoefficients() {
        ModelSnapshot model = springs(new double[] {256, 0x1p60}, new double[] {1, 1}, 0);
        ModalTest test = ModalTest.of(Fixtures.sensors(IntStream.of(1, 2)), List.of(MeasuredMode.of("1", 1.2, 1, 1)));
        UpdateRequest request =
                UpdateRequest.of(List.of(Unknown.of("k", -0.5, 0.5)), test).withObjective(Objective.RESIDUAL);
        ResidualMisfit misfit = (ResidualMisfit) Fixtures.misfit(model, request);
        Fit lowest = misfit.at(new double[] {-0.5}, Fixtures.SERIAL);
        double eigenvalue = Math.pow(2 * Math.PI * 1.2, 2);
        assertEquals(Math.pow(128 - eigenvalue, 2) + Math.pow(eigenvalue, 2), lowest.value(), 1e-9);

        List<Bounds> box = misfit.problem().unknowns().bounds();
        ResidualPolynomial polynomial =
                ResidualPolynomial.of(misfit, lowest, Fixtures.SERIAL).orElseThrow();
        Proof proof = new SosSolver(DenseKernels.pureJava())
                .solve(polynomial.within(box), SolverSettings.defaults(), GlobalSolver.Monitor.NONE)
                .proof()
                .orElseThrow();
        double bound = polynomial.check(box, proof);
        assertTrue(bound < proof.lowerBound(polynomial.within(box)));
        assertEquals((1 - 1e-6) * lowest.value(), bound, 1e-6 * lowest.value());
    }

    @Test
    void aSolverThatGivesNoAccountOfItsRelaxationChangesNoClaim() throws InterruptedException {
        ModelSnapshot truss = Fixtures.truss(40, 2);
        ModalTest test = Fixtures.measure(
                truss,
                new double[] {0.1, -0.2},
                Fixtures.sensors(IntStream.rangeClosed(1, 5).map(k -> 32 * k)),
                2,
                0.01,
                new Random(1));
        UpdateRequest request = UpdateRequest.of(Fixtures.unknowns(truss, -0.5, 0.5), test);
        GlobalSolver talkative = new SosSolver(DenseKernels.pureJava());
        UpdatingComponent service = new UpdatingComponent();
        service.solver = (problem, settings, monitor) -> {
            GlobalSolution solution = talkative.solve(problem, settings, monitor);
            return new GlobalSolution(solution.outcome(), solution.point(), solution.proof(), Optional.empty());
        };
        UpdateResult result = service.start(Fixtures.host(truss), request).await();
        assertEquals(Fixtures.update(truss, request).status(), result.status());
        assertEquals(
                Optional.of(result.status()), verify(truss, request, result).status());
    }

    private static Verification verify(ModelSnapshot model, UpdateRequest request, UpdateResult result) {
        return new UpdatingComponent()
                .verify(model, request, result.certificate().orElseThrow());
    }

    /** A chain on the ground, in which the parameter k scales some of the springs. */
    private static ModelSnapshot springs(double[] stiffnesses, double[] masses, int... scaled) {
        List<Parameter> unit = Fixtures.chain(masses.length, 1, 1).parameters();
        SymmetricMatrix.Builder stiffness = SymmetricMatrix.builder(masses.length);
        SymmetricMatrix.Builder mass = SymmetricMatrix.builder(masses.length);
        SymmetricMatrix.Builder part = SymmetricMatrix.builder(masses.length);
        for (int i = 0; i < masses.length; i++) {
            stiffness.add(stiffnesses[i], unit.get(i).stiffness());
            mass.add(i, i, masses[i]);
        }
        Arrays.stream(scaled).forEach(i -> part.add(stiffnesses[i], unit.get(i).stiffness()));
        return new ModelSnapshot(
                0,
                Dof.rows(masses.length),
                stiffness.build(),
                mass.build(),
                List.of(Parameter.ofStiffness("k", 1, part.build())));
    }
}
