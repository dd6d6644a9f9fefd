package org.modetune.updating;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.modetune.api.InputException;
import org.modetune.api.host.Dof;
import org.modetune.api.host.ModelSnapshot;
import org.modetune.api.update.MeasuredMode;
import org.modetune.api.update.ModalTest;
import org.modetune.api.update.Sensor;
import org.modetune.linalg.SparseMatrix;
import org.modetune.linalg.Vectors;

/** A measured mode in the model's terms: its sensors as a matrix on the DOFs, and its shape normalised. */
final class TestMode {
    final String name;
    final double frequencyHz;

    /** λ = ω². */
    final double eigenvalue;

    /** Those that have a reading of this mode. */
    final List<Sensor> sensors;

    /** C, which takes a shape at all DOFs to the sensors' readings. */
    final SparseMatrix observation;

    /** ψ. */
    final double[] shape;

    /** σ_λ, relative to λ, and σ_ψ for each reading. */
    final double eigenvalueError;

    final double[] shapeErrors;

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

    static List<TestMode> all(ModalTest test, ModelSnapshot model) {
        Map<Dof, Integer> rows = new HashMap<>();
        model.dofs().forEach(dof -> rows.put(dof, rows.size()));
        for (Sensor sensor : test.sensors()) {
            for (Dof dof : sensor.weights().keySet()) {
                if (!rows.containsKey(dof)) {
                    String reads = sensor.weights().size() == 1 && new Dof(sensor.name()).equals(dof)
                            ? ""
                            : " reads \"" + dof + "\", which";
                    throw new InputException("sensor \"" + sensor.name() + "\"" + reads
                            + " is not a free DOF of the model (" + model.dofs().get(0) + " to "
                            + model.dofs().get(rows.size() - 1) + ")");
                }
            }
        }
        return test.modes().stream().map(mode -> new TestMode(mode, test, rows)).toList();
    }

    static int largestEntry(double[] shape) {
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

    double macOfReadings(double[] readings) {
        double length = Vectors.norm(readings) * Vectors.norm(shape);
        return length == 0 ? 0 : Math.min(1, Math.pow(Vectors.dot(readings, shape) / length, 2));
    }

    /** Returns ‖ψ / σ_ψ‖². */
    double signalToNoise() {
        return IntStream.range(0, shape.length)
                .mapToDouble(s -> Math.pow(shape[s] / shapeErrors[s], 2))
                .sum();
    }

    /** Returns a unit force along each sensor that any of the modes uses. */
    static List<double[]> sensorForces(List<TestMode> test) {
        Map<Sensor, double[]> forces = new LinkedHashMap<>();
        for (TestMode mode : test) {
            for (int s = 0; s < mode.shape.length; s++) {
                double[] unit = new double[mode.shape.length];
                unit[s] = 1;
                forces.computeIfAbsent(mode.sensors.get(s), sensor -> mode.observation.transposedTimes(unit));
            }
        }
        return List.copyOf(forces.values());
    }
}
