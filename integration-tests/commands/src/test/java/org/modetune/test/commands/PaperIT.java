package org.modetune.test.commands;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.modetune.testing.Checkout;

/**
 * The figures of Li, Dong and Wang (2018) that follow from what the paper prints. It only draws the laboratory frame's
 * shapes, so {@link ReferenceCasesIT} has the figures that need those.
 */
class PaperIT extends InResident {
    /** The paper rounds section 4.1's mode too far to give its results. The sample has that mode in full. */
    private static final Path EXACT_MODE = Checkout.SAMPLES.resolve("shear-frame/modes.csv");

    /** 12.060 lb over 386.088 in/s², with the digits from which the sample's mode was computed. */
    private static final double FLOOR_MASS = 0.0312364;

    private static final double[] NOMINAL = {10, 10, 10, 10};
    private static final double[] TABLE_2 = {6.949, 8.103, 9.094, 14.650};

    @Test
    void theFrameAsBuiltHasTheModeOfSectionFourOne() throws Exception {
        assertEquals(6.196, 2 * Math.PI * frequencies(10, 10, 10, 9)[0], 5e-4);

        double[] sample = Arrays.stream(Files.readAllLines(EXACT_MODE).get(1).split(",", -1))
                .mapToDouble(Double::parseDouble)
                .toArray();
        assertEquals(6.196, 2 * Math.PI * sample[1], 5e-4);
        assertArrayEquals(new double[] {0.395, 0.742, 1.000}, Arrays.copyOfRange(sample, 2, 5), 5e-4);
    }

    /** Nine points on a grid fix a polynomial that is quadratic in each of two variables. */
    @Test
    void theObjectiveIsThePolynomialOfEquationSix() throws Exception {
        for (double t : new double[] {-1, 0, 1}) {
            for (double p : new double[] {-1, 0, 1}) {
                double printed = (229.584 + 427.670 * t + 200 * t * t)
                        + (-403.687 - 803.687 * t - 400 * t * t) * p
                        + (177.455 + 376.017 * t + 200 * t * t) * p * p;
                // Six coefficients are rounded to three decimals.
                assertEquals(printed, objectiveAt(t, p), 6 * 5e-4, "at " + t + ", " + p);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"dense", "auto"})
    void sosFindsTheGlobalMinimumOfTableOne(String relaxation) throws Exception {
        JsonNode result = simulation("[-1, 1]", "[-2, 2]", relaxation);

        assertEquals("CERTIFIED", result.required("status").asText());
        assertEquals(-0.100, result.requiredAt("/parameters/0/theta").asDouble(), 5e-4);
        assertEquals(1.154, result.requiredAt("/expandedShapes/0/4.1").asDouble(), 5e-4);
        assertEquals(0.000, result.requiredAt("/objective/value").asDouble(), 5e-4);
    }

    /** The objective's slope in ψ₄ is 2.4 at the first point, whose rounding so moves it by up to 0.0012. */
    @ParameterizedTest(name = "{0}")
    @CsvSource({"Gauss-Newton, 0.827, 2.898, 0.0017", "trust region, 0.000, 1.914, 0.0005"})
    void theLocalSearchesOfTableOneStopAtTheirValues(String method, double top, double value, double rounding)
            throws Exception {
        assertEquals(value, objectiveAt(-1, top), rounding);
    }

    @Test
    void theInitialModelHasTheFrequenciesOfTableThree() throws Exception {
        assertArrayEquals(new double[] {0.99, 2.85, 4.36, 5.35}, frequencies(NOMINAL), 0.005);
    }

    @Test
    void theStiffnessesOfTableTwoGiveTheFrequenciesAndErrorsOfTableThree() throws Exception {
        double[] initial = frequencies(NOMINAL);
        double[] updated = frequencies(TABLE_2);
        assertArrayEquals(new double[] {0.88, 2.74, 4.29, 5.53}, updated, 0.005);

        // The initial errors give the measured frequencies more digits than their own column has.
        double[] initialPercent = {12.02, 3.64, 1.47, -3.21};
        double[] measured = IntStream.range(0, 4)
                .mapToDouble(mode -> initial[mode] / (1 + initialPercent[mode] / 100))
                .toArray();
        assertArrayEquals(new double[] {0.88, 2.75, 4.30, 5.53}, measured, 0.005);
        double[] updatedPercent = IntStream.range(0, 4)
                .mapToDouble(mode -> 100 * Math.abs(updated[mode] / measured[mode] - 1))
                .toArray();
        // Both columns of errors are rounded.
        assertArrayEquals(new double[] {0.70, 0.45, 0.13, 0.04}, updatedPercent, 2 * 0.005);
    }

    private double objectiveAt(double theta, double topFloor) throws Exception {
        return simulation(only(theta), only(topFloor), "none")
                .requiredAt("/objective/value")
                .asDouble();
    }

    private static String only(double value) {
        return "[" + value + ", " + value + "]";
    }

    /** Solves equation (19). */
    private JsonNode simulation(String theta, String topFloor, String relaxation) throws Exception {
        writeFrame(NOMINAL);
        Files.writeString(folder.resolve("modes.csv"), Files.readString(EXACT_MODE));
        Files.writeString(folder.resolve("job.yaml"), """
                model: {frame: frame.yaml}
                parameters: [{name: k4, bounds: %s}]
                test: {modes: modes.csv}
                objective: residual
                unmeasuredBounds: %s
                solver: {relaxation: %s}
                """.formatted(theta, topFloor, relaxation));
        return run("update", "job.yaml", "--json", "-").json();
    }

    private double[] frequencies(double... storeys) throws Exception {
        writeFrame(storeys);
        Files.writeString(folder.resolve("job.yaml"), "model: {frame: frame.yaml}");
        return Run.numbers(run("modes", "job.yaml", "--json", "-").json().required("frequenciesHz"));
    }

    /** The storeys are in lbf/in. */
    private void writeFrame(double[] storeys) throws IOException {
        Files.writeString(folder.resolve("frame.yaml"), """
                directions: [x]
                nodes: {1: [0, 1], 2: [0, 2], 3: [0, 3], 4: [0, 4]}
                springs:
                  - {nodes: [1], direction: x, stiffness: %s}
                  - {nodes: [1, 2], direction: x, stiffness: %s}
                  - {nodes: [2, 3], direction: x, stiffness: %s}
                  - {nodes: [3, 4], direction: x, stiffness: %s, group: top}
                masses: [{node: 1, mass: &m %s}, {node: 2, mass: *m}, {node: 3, mass: *m}, {node: 4, mass: *m}]
                parameters: {k4: {stiffness: top}}
                """.formatted(
                        storeys[0], storeys[1], storeys[2], storeys[3], FLOOR_MASS));
    }
}
