package org.modetune.updating.pretest;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.modetune.api.Vector;
import org.modetune.api.host.Dof;
import org.modetune.api.update.Sensor;
import org.modetune.linalg.SparseMatrix;
import org.modetune.linalg.Vectors;
import org.modetune.updating.model.NaturalMode;
import org.modetune.updating.objective.Problem;

/** Some sensors on a structure, and what they read. */
final class Channels {
    /** A mode that moves no sensor by this share of its largest motion will not be found by a test. */
    private static final double UNSEEN = 1e-3;

    /** The same where rotations cannot be told from translations, so that only rounding is sure to be no motion. */
    private static final double ROUNDING = 1e-6;

    private final List<Dof> dofs;
    private final BitSet translations;
    private final List<Sensor> sensors;
    private final SparseMatrix observation;

    /** Whether each sensor reads a translation. Rotations have another unit, so each kind is compared with its own. */
    private final BitSet readsTranslation = new BitSet();

    private Channels(List<Dof> dofs, BitSet translations, List<Sensor> sensors) {
        this.dofs = dofs;
        this.translations = translations;
        this.sensors = sensors;
        observation = Problem.observation(sensors, dofs);
        observation.forEachEntry((sensor, dof, weight) -> {
            if (translations.get(dof)) {
                readsTranslation.set(sensor);
            }
        });
    }

    /** Returns these sensors. If there are none, returns one on each translation, or on each DOF if no label names one. */
    static Channels of(List<Dof> dofs, List<Sensor> sensors) {
        BitSet translations = new BitSet();
        IntStream.range(0, dofs.size()).filter(i -> isTranslation(dofs.get(i))).forEach(translations::set);
        if (translations.isEmpty()) {
            translations.set(0, dofs.size());
        }
        List<Sensor> all = !sensors.isEmpty()
                ? sensors
                : translations.stream()
                        .mapToObj(i -> Sensor.at(dofs.get(i).label()))
                        .toList();
        return new Channels(dofs, translations, all);
    }

    private static boolean isTranslation(Dof dof) {
        return dof.label().endsWith(".1")
                || dof.label().endsWith(".2")
                || dof.label().endsWith(".3");
    }

    /** Returns the sensors at some places in this list. */
    Channels only(int[] chosen) {
        return new Channels(
                dofs, translations, Arrays.stream(chosen).mapToObj(sensors::get).toList());
    }

    List<Sensor> sensors() {
        return sensors;
    }

    int size() {
        return sensors.size();
    }

    double[] read(double[] shape) {
        return observation.times(shape);
    }

    /** Tells whether the DOFs' labels say which are translations. If not, a visibility may compare unlike units. */
    boolean knowsDirections() {
        return isTranslation(dofs.get(translations.nextSetBit(0)));
    }

    /** Tells whether a test with some of these sensors would find a mode. */
    boolean sees(double[] shape, IntPredicate inUse) {
        return visibility(shape, inUse) >= (knowsDirections() ? UNSEEN : ROUNDING);
    }

    /** Returns a shape's largest reading as a share of what that sensor would read where the motion is largest. */
    double visibility(double[] shape, IntPredicate inUse) {
        double[] largest = new double[2];
        for (int i = 0; i < shape.length; i++) {
            int kind = translations.get(i) ? 1 : 0;
            largest[kind] = Math.max(largest[kind], Math.abs(shape[i]));
        }
        // A mode of pure torsion leaves only rounding in the translations, and one of pure stretching in the rotations.
        double floor = ROUNDING * Math.max(largest[0], largest[1]);
        double[] ones = new double[shape.length];
        Arrays.fill(ones, 1);
        double[] gains = observation.absoluteTimes(ones);
        double[] readings = read(shape);
        return IntStream.range(0, size())
                .filter(inUse)
                .mapToDouble(s ->
                        Math.abs(readings[s]) / (gains[s] * Math.max(floor, largest[readsTranslation.get(s) ? 1 : 0])))
                .map(share -> Math.min(1, share))
                .max()
                .orElse(0);
    }

    /** Returns the MAC of each of some modes with each. */
    List<Vector> autoMac(List<NaturalMode> modes) {
        List<double[]> units = modes.stream()
                .map(mode -> {
                    double[] readings = read(mode.shape());
                    return Vectors.scale(readings, sees(mode.shape(), any -> true) ? 1 / Vectors.norm(readings) : 0);
                })
                .toList();
        return units.stream()
                .map(unit -> Vector.of(Arrays.stream(Vectors.dots(units, unit))
                        .map(cosine -> Math.min(1, cosine * cosine))
                        .toArray()))
                .toList();
    }
}
