package org.modetune.updating;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.modetune.api.Bounds;
import org.modetune.api.Vector;
import org.modetune.api.host.ModelSnapshot;
import org.modetune.api.solver.GlobalSolution;
import org.modetune.api.solver.GlobalSolver;
import org.modetune.api.solver.PolynomialProblem;
import org.modetune.api.solver.Relaxation;
import org.modetune.api.solver.SolverSettings;
import org.modetune.api.update.MeasuredMode;
import org.modetune.api.update.ModalTest;
import org.modetune.api.update.ModePair;
import org.modetune.api.update.Objective;
import org.modetune.api.update.ParameterEstimate;
import org.modetune.api.update.Status;
import org.modetune.api.update.Unknown;
import org.modetune.api.update.UpdateRequest;
import org.modetune.api.update.UpdateResult;
import org.modetune.testing.Reference;
import org.modetune.updating.objective.Fit;
import org.modetune.updating.objective.Misfit;
import org.modetune.updating.objective.residual.ResidualMisfit;
import org.modetune.updating.proof.minorant.ResidualPolynomial;
import org.modetune.updating.search.BoundedQp;
import org.modetune.updating.search.Descent;

/** The four-storey frame of Li, Dong and Wang (2018), section 4. */
class PaperTest {
    private static final ModelSnapshot FRAME = Fixtures.chain(4, 10, 12.060 / 386.088);
    private static final List<Unknown> STOREYS = Fixtures.unknowns(FRAME, -1, 1);

    @ParameterizedTest
    @EnumSource(names = {"AUTO", "DENSE"})
    void theSimulationGivesTableOne(Relaxation relaxation) throws InterruptedException {
        ModalTest test = Fixtures.measure(
                FRAME, new double[] {0, 0, 0, -0.1}, Fixtures.sensors(IntStream.of(1, 2, 3)), 1, 0, new Random(0));
        UpdateResult result =
                Fixtures.update(FRAME, residual(STOREYS.subList(3, 4), test).withRelaxation(relaxation));
        assertEquals(Status.CERTIFIED, result.status());
        assertEquals(-0.1, result.parameters().get(0).theta(), 1e-9);
        assertEquals(1.154, result.expandedShapes().get(0).get(3), 5e-4);
    }

    @Test
    void caseOneGivesTablesTwoAndThree() throws Exception {
        UpdateResult result = Fixtures.update(FRAME, residual(STOREYS, laboratory(4, 4)));
        assertEquals(Status.CERTIFIED, result.status());
        assertArrayEquals(
                new double[] {6.949, 8.103, 9.094, 14.650},
                result.parameters().stream()
                        .mapToDouble(ParameterEstimate::value)
                        .toArray(),
                5e-4);
        assertEquals(271.974, result.initialValue(), 1e-3);
        assertEquals(10.381, result.value(), 1e-3);
        assertArrayEquals(
                new double[] {0.99, 2.85, 4.36, 5.35},
                result.initialModes().stream().mapToDouble(ModePair::modelHz).toArray(),
                0.005);
        assertArrayEquals(
                new double[] {0.88, 2.74, 4.29, 5.53},
                result.updatedModes().stream().mapToDouble(ModePair::modelHz).toArray(),
                0.005);
    }

    @Test
    void caseOneIsABoundedQuadraticProgram() throws IOException {
        List<Unknown> narrow = Fixtures.unknowns(FRAME, -0.2, 0.2);
        Misfit misfit = Fixtures.misfit(FRAME, residual(narrow, laboratory(4, 4)));
        List<Bounds> box = misfit.problem().unknowns().bounds();
        Fit nominal = misfit.at(new double[4], Fixtures.SERIAL);
        double[] free = BoundedQp.minimise(nominal, Collections.nCopies(4, new Bounds(-1, 1)), Fixtures.SERIAL)
                .orElseThrow();
        assertArrayEquals(new double[] {-0.3051, -0.1897, -0.0906, 0.4650}, free, 1e-4);
        assertArrayEquals(
                new Descent(misfit, box, Fixtures.SERIAL)
                        .from(nominal.theta(), nominal, fit -> {})
                        .theta(),
                BoundedQp.minimise(nominal, box, Fixtures.SERIAL).orElseThrow(),
                1e-8);
    }

    @Test
    void inCaseTwoALocalSearchCanStopAtTheWrongMinimumAndSosCannot() throws Exception {
        ResidualMisfit misfit = (ResidualMisfit) Fixtures.misfit(FRAME, residual(STOREYS, laboratory(2, 3)));
        Descent descent = new Descent(misfit, misfit.problem().unknowns().bounds(), Fixtures.SERIAL);
        Random random = new Random(1);
        Fit trapped = Stream.generate(() -> random.doubles(4, -1, 1).toArray())
                .map(start -> descent.from(start, misfit.at(start, Fixtures.SERIAL), fit -> {}))
                .limit(200)
                .filter(fit -> Math.abs(fit.value() - 16.526) < 1e-3)
                .findFirst()
                .orElseThrow();

        ResidualPolynomial polynomial =
                ResidualPolynomial.of(misfit, trapped, Fixtures.SERIAL).orElseThrow();
        PolynomialProblem problem =
                polynomial.within(misfit.problem().unknowns().bounds());
        SolverSettings dense = SolverSettings.defaults().withRelaxation(Relaxation.DENSE);
        for (SolverSettings settings : List.of(
                dense,
                SolverSettings.defaults(),
                SolverSettings.defaults().withStart(Vector.of(polynomial.pointOf(trapped))))) {
            GlobalSolution solution = Fixtures.service().solver.solve(problem, settings, GlobalSolver.Monitor.NONE);
            assertEquals(
                    0.1609, problem.objectiveAt(solution.point().orElseThrow().toArray()), 5e-5);
            assertEquals(0.1609, solution.proof().orElseThrow().lowerBound(problem), 5e-5);
        }
    }

    private static UpdateRequest residual(List<Unknown> unknowns, ModalTest test) {
        return UpdateRequest.of(unknowns, test).withObjective(Objective.RESIDUAL);
    }

    private static ModalTest laboratory(int modes, int floors) throws IOException {
        Path table = Reference.file("cases/four-storey/measured.csv");
        List<MeasuredMode> measured = Files.readAllLines(table).stream()
                .skip(1)
                .limit(modes)
                .map(line -> Arrays.stream(line.split(",", -1))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .map(row ->
                        MeasuredMode.of(Integer.toString((int) row[0]), row[1], Arrays.copyOfRange(row, 2, 2 + floors)))
                .toList();
        return new ModalTest(
                Fixtures.sensors(IntStream.rangeClosed(1, floors)), measured, ModalTest.Normalization.NONE);
    }
}
