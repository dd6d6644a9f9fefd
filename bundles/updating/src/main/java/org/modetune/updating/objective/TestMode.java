package org.modetune.updating.objective;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.modetune.api.InputException;
import org.modetune.api.host.Dof;
import org.modetune.api.update.MeasuredMode;
import org.modetune.api.update.ModalTest;
import org.modetune.api.update.Sensor;
import org.modetune.linalg.SparseMatrix;
import org.modetune.linalg.Vectors;

/** A measured mode in the model's terms: its sensors as a matrix on the DOFs, and its shape normalised. */
public final class TestMode {
    private final String name;
    private final double frequencyHz;
    private final double eigenvalue;
    private final List<Sensor> sensors;
    private final SparseMatrix observation;
    private final double[] shape;
    private final double eigenvalueError;
    private final double[] shapeErrors;

    private TestMode(MeasuredMode mode, ModalTest test, Map<Dof, Integer> rows) {
        name = mode.name();
        frequencyHz = mode.frequencyHz();
        double omega = 2 * Math.PI * frequencyHz;
        eigenvalue = omega * omega;
        eigenvalueError = 2 * mode.frequencyError();
        int[] read = IntStream.range(0, test.sensors().size())
                .filter(s -> !Double.isNaN(mode.shape().get(s)))
                .toArray();
        sensors = Arrays.stream(read).mapToObj(test.sensors()::get).toList();
        shapeErrors = Arrays.stream(read).mapToDouble(mode.shapeErrors()::get).toArray();
        observation = SparseMatrix.of(sensors.size(), rows.size(), entries -> {
            for (int s = 0; s < sensors.size(); s++) {
                for (Map.Entry<Dof, Double> share : sensors.get(s).weights().entrySet()) {
                    entries.visit(s, Objects.requireNonNull(rows.get(share.getKey())), share.getValue());
                }
            }
        });
        double[] given = Arrays.stream(read).mapToDouble(mode.shape()::get).toArray();
        double unit = test.normalization() == ModalTest.Normalization.MAX ? given[largestEntry(given)] : 1;
        shape = Arrays.stream(given).map(entry -> entry / unit).toArray();
    }

    public static List<TestMode> all(ModalTest test, List<Dof> dofs) {
        Map<Dof, Integer> rows = new HashMap<>();
        dofs.forEach(dof -> rows.put(dof, rows.size()));
        for (Sensor sensor : test.sensors()) {
            for (Dof dof : sensor.weights().keySet()) {
                if (!rows.containsKey(dof)) {
                    String reads = sensor.weights().size() == 1 && new Dof(sensor.name()).equals(dof)
                            ? ""
                            : " reads \"" + dof + "\", which";
                    throw new InputException("sensor \"" + sensor.name() + "\"" + reads
                            + " is not a free DOF of the model (" + dofs.get(0) + " to "
                            + dofs.get(rows.size() - 1) + ")");
                }
            }
        }
        return test.modes().stream().map(mode -> new TestMode(mode, test, rows)).toList();
    }

    public String name() {
        return name;
    }

    public double frequencyHz() {
        return frequencyHz;
    }

    /** Returns λ = ω². */
    public double eigenvalue() {
        return eigenvalue;
    }

    /** Returns σ_λ, relative to λ. */
    public double eigenvalueError() {
        return eigenvalueError;
    }

    /** Returns the sensors that have a reading of this mode. */
    public List<Sensor> sensors() {
        return sensors;
    }

    /** Returns C, which takes a shape at all DOFs to the sensors' readings. */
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
    double mac(double[] fullShape) {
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
            for (int s = 0; s < mode.shape().length; s++) {
                double[] unit = new double[mode.shape().length];
                unit[s] = 1;
                forces.computeIfAbsent(
                        mode.sensors().get(s), sensor -> mode.observation().transposedTimes(unit));
            }
        }
        return List.copyOf(forces.values());
    }
}
