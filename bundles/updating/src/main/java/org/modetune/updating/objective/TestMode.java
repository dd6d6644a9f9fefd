package org.modetune.updating.objective;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.modetune.api.host.Dof;
import org.modetune.api.update.MeasuredMode;
import org.modetune.api.update.ModalTest;
import org.modetune.api.update.Sensor;
import org.modetune.linalg.SparseMatrix;
import org.modetune.linalg.Vectors;

/** A measured mode in the model's terms: its sensors as a matrix on the DOFs, and its shape normalised. */
public final class TestMode {
    private final MeasuredMode measured;
    private final String name;
    private final int test;
    private final Configuration configuration;
    private final List<Sensor> sensors;
    private final SparseMatrix observation;
    private final double[] shape;
    private final double[] shapeErrors;

    /** Takes the readings of the sensors that have one. The name is as the user is to see it. */
    TestMode(
            MeasuredMode measured,
            String name,
            int test,
            Configuration configuration,
            ModalTest from,
            Map<Dof, Integer> rows) {
        this.measured = measured;
        this.name = name;
        this.test = test;
        this.configuration = configuration;
        int[] read = IntStream.range(0, measured.shape().size())
                .filter(s -> !Double.isNaN(measured.shape().get(s)))
                .toArray();
        sensors = Arrays.stream(read).mapToObj(from.sensors()::get).toList();
        shapeErrors =
                Arrays.stream(read).mapToDouble(measured.shapeErrors()::get).toArray();
        observation = observation(sensors, rows);
        double[] given = Arrays.stream(read).mapToDouble(measured.shape()::get).toArray();
        boolean scaled = given.length > 0 && from.normalization() == ModalTest.Normalization.MAX;
        double unit = scaled ? given[largestEntry(given)] : 1;
        shape = Arrays.stream(given).map(entry -> entry / unit).toArray();
    }

    private TestMode(TestMode original, SparseMatrix observation, double[] shape, double[] shapeErrors) {
        measured = original.measured;
        name = original.name;
        test = original.test;
        configuration = original.configuration;
        sensors = original.sensors;
        this.observation = observation;
        this.shape = shape;
        this.shapeErrors = shapeErrors;
    }

    /** Returns this mode without a shape as one with a single reading of 1, which has a weight for each DOF. */
    TestMode withReading(double[] weights) {
        SparseMatrix reading = SparseMatrix.of(
                1,
                weights.length,
                entries -> IntStream.range(0, weights.length)
                        .filter(dof -> weights[dof] != 0)
                        .forEach(dof -> entries.visit(0, dof, weights[dof])));
        return new TestMode(this, reading, new double[] {1}, new double[] {eigenvalueError()});
    }

    /** Returns this mode as if the same sensors had given other readings, with other errors. */
    public TestMode withShape(double[] readings, double[] errors) {
        return new TestMode(this, observation, readings, errors);
    }

    static SparseMatrix observation(List<Sensor> sensors, Map<Dof, Integer> rows) {
        return SparseMatrix.of(sensors.size(), rows.size(), entries -> {
            for (int s = 0; s < sensors.size(); s++) {
                for (Map.Entry<Dof, Double> share : sensors.get(s).weights().entrySet()) {
                    entries.visit(s, Objects.requireNonNull(rows.get(share.getKey())), share.getValue());
                }
            }
        });
    }

    public MeasuredMode measured() {
        return measured;
    }

    public String name() {
        return name;
    }

    /** Returns the place of its test among the request's. */
    public int test() {
        return test;
    }

    public Configuration configuration() {
        return configuration;
    }

    public double frequencyHz() {
        return measured.frequencyHz();
    }

    /** Returns λ = ω². */
    public double eigenvalue() {
        double omega = 2 * Math.PI * frequencyHz();
        return omega * omega;
    }

    /** Returns σ_λ, relative to λ. */
    public double eigenvalueError() {
        return 2 * measured.frequencyError();
    }

    /** Tells whether a shape was measured. If not, any reading that this has only sets a scale. */
    public boolean hasShape() {
        return measured.hasShape();
    }

    /** Returns the sensors that have a reading of this mode. */
    public List<Sensor> sensors() {
        return sensors;
    }

    /** Returns C, which takes a shape at all DOFs to the readings. */
    public SparseMatrix observation() {
        return observation;
    }

    /** Returns the readings ψ, which the caller must not change. */
    public double[] shape() {
        return shape;
    }

    /** Returns σ_ψ for each reading, which the caller must not change. */
    public double[] shapeErrors() {
        return shapeErrors;
    }

    /** Returns the number that is the mode's name, if it is one. */
    public OptionalInt number() {
        return measured.name().matches("[1-9]\\d{0,5}")
                ? OptionalInt.of(Integer.parseInt(measured.name()))
                : OptionalInt.empty();
    }

    /** Tells whether the user lets this be the model's mode of an index, which is one less than its number. */
    public boolean mayBe(int index) {
        return measured.modelMode().orElse(index + 1) == index + 1
                && !measured.forbiddenModes().contains(index + 1);
    }

    /** Returns the DOFs that have a share in any reading. */
    public BitSet dofsRead() {
        BitSet read = new BitSet();
        observation.forEachEntry((sensor, dof, weight) -> {
            if (weight != 0) {
                read.set(dof);
            }
        });
        return read;
    }

    public static int largestEntry(double[] shape) {
        int largest = 0;
        for (int s = 1; s < shape.length; s++) {
            largest = Math.abs(shape[s]) > Math.abs(shape[largest]) ? s : largest;
        }
        return largest;
    }

    /** Returns the modal assurance criterion between this mode and a shape at all DOFs. */
    public double mac(double[] fullShape) {
        return macOfReadings(observation.times(fullShape));
    }

    public double macOfReadings(double[] readings) {
        double length = Vectors.norm(readings) * Vectors.norm(shape);
        return length == 0 ? 0 : Math.min(1, Math.pow(Vectors.dot(readings, shape) / length, 2));
    }

    /** Returns ‖ψ / σ_ψ‖². */
    public double signalToNoise() {
        return IntStream.range(0, shape.length)
                .mapToDouble(s -> Math.pow(shape[s] / shapeErrors[s], 2))
                .sum();
    }

    /** Returns a unit force along each sensor that any of the modes uses. */
    public static List<double[]> sensorForces(List<TestMode> test) {
        Map<Sensor, double[]> forces = new LinkedHashMap<>();
        for (TestMode mode : test) {
            for (int s = 0; s < mode.sensors.size(); s++) {
                double[] unit = new double[mode.shape.length];
                unit[s] = 1;
                forces.computeIfAbsent(mode.sensors.get(s), sensor -> mode.observation.transposedTimes(unit));
            }
        }
        return List.copyOf(forces.values());
    }
}
