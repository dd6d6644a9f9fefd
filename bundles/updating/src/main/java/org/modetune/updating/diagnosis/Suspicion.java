package org.modetune.updating.diagnosis;

import java.util.List;
import org.modetune.api.update.SensorFit;
import org.modetune.updating.words.Names;

/**
 * One way in which a sensor may be wrong.
 *
 * @param sensors its column; two for a swap
 * @param corrected its test's readings as they would be without the fault
 * @param factor what it reads over what it should: of the other axis, if it is along one
 * @param axis the label of the DOF that it reads instead, or nothing
 */
record Suspicion(SensorFit.Fault fault, List<Integer> sensors, Readings corrected, double factor, String axis) {
    /** A factor below this leaves no signal to speak of. */
    private static final double SILENT = 0.05;

    /** A wrong stiffness or mass seldom changes one reading by more than this factor. */
    private static final double MODELS_REACH = 3;

    static Suspicion of(SensorFit.Fault fault, List<Integer> sensors, Readings corrected) {
        return new Suspicion(fault, sensors, corrected, 1, "");
    }

    boolean concerns(int test, int sensor) {
        return corrected.test == test && sensors.contains(sensor);
    }

    boolean overlaps(Suspicion other) {
        return sensors.stream().anyMatch(sensor -> other.concerns(corrected.test, sensor));
    }

    /** Tells whether an error of the model near the sensor could look the same. */
    boolean mayBeTheModels() {
        return fault == SensorFit.Fault.UNEXPLAINED
                || (fault == SensorFit.Fault.SCALE && factor > 1 / MODELS_REACH && factor < MODELS_REACH);
    }

    private String name(int place) {
        return corrected.sensors.get(sensors.get(place)).name();
    }

    private boolean isSilent() {
        return Math.abs(factor) < SILENT;
    }

    /** Says it in a few words, of one of its sensors. */
    String finding(int sensor) {
        return switch (fault) {
            case SIGN -> "sign reversed";
            case SCALE -> isSilent() ? "reads almost nothing" : "scaled by " + Names.figure(factor);
            case AXIS -> "reads " + (factor < 0 ? "-" : "") + axis;
            case SWAP -> "swapped with " + name(1 - sensors.indexOf(sensor));
            case UNEXPLAINED -> "does not fit";
        };
    }

    /** Says what looks wrong and what to do, given the words that name its test. */
    String warning(String ofTest) {
        String sensor = "Sensor " + name(0) + ofTest;
        return switch (fault) {
            case SIGN ->
                sensor + " seems to have the wrong sign: its readings fit once they are reversed. Check which way"
                        + " it pointed and how it was wired, and correct its sign by listing it under \"reversed\" in the job's test, or leave it out.";
            case SCALE ->
                isSilent()
                        ? sensor
                                + " reads almost nothing where the structure should move. Check its cable, its units and"
                                + " which way it pointed, and correct its readings or leave it out."
                        : sensor + " seems to have the wrong scale" + (factor < 0 ? " and sign" : "")
                                + ": it reads about "
                                + Names.figure(factor) + " times what the other sensors and the model imply. Check its"
                                + " calibration, its units and its position. Correct its readings or leave it out; if they are right, the model is wrong near it.";
            case AXIS ->
                sensor + " seems to point in the wrong direction: its readings are those of " + axis
                        + (factor < 0 ? ", reversed" : "")
                        + ". Check how it was mounted, and correct its label or leave it out.";
            case SWAP ->
                "Sensors " + name(0) + " and " + name(1) + ofTest + " seem to be swapped: each has the readings"
                        + " that the other should have. Check their channels, and exchange their labels.";
            case UNEXPLAINED ->
                sensor + " fits far worse than the other sensors, and no change of sign, scale or direction"
                        + " explains it. Check its position and its mounting, and the model near it. If the sensor is at fault,"
                        + " leave it out.";
        };
    }
}
