package org.modetune.updating.pretest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.modetune.api.update.Unknown;
import org.modetune.linalg.Compute;
import org.modetune.updating.objective.Configuration;

/**
 * Fisher's information about the parameters that the priors, the frequencies and some sensors give, with each shape's scale
 * unknown. Immutable.
 */
final class Information {
    /**
     * The information that every parameter has beforehand, as if θ were known to ±30. It decides nothing among sets of sensors
     * that determine all parameters, and ranks the others by how much they do determine.
     */
    private static final double VAGUE = 1e-3;

    /** More than the determinant's logarithm can gain by moving a sensor. */
    private static final double FORFEIT = 1e4;

    private final List<Readings> modes;
    private final List<Triangle> amplitudes;
    private final Triangle parameters;

    private Information(List<Readings> modes, List<Triangle> amplitudes, Triangle parameters) {
        this.modes = modes;
        this.amplitudes = amplitudes;
        this.parameters = parameters;
    }

    /** Returns the information before any of the candidates is placed. */
    static Information of(List<Unknown> unknowns, List<Target> targets, Channels candidates, Compute compute) {
        int size = unknowns.size();
        compute.requireRoom(
                (size + 2.0) * targets.size() * candidates.size(),
                "the readings of " + targets.size() + " modes at " + candidates.size() + " candidates");
        IntPredicate isFree =
                j -> unknowns.get(j).bounds().lower() < unknowns.get(j).bounds().upper();
        Triangle parameters = new Triangle(
                unknowns.stream()
                        .mapToDouble(unknown -> unknown.prior().orElse(Double.POSITIVE_INFINITY))
                        .map(prior -> Math.sqrt(VAGUE + 1 / (prior * prior)))
                        .toArray(),
                size);
        Map<Configuration, ShapeSlopes> slopes = new HashMap<>();
        List<Readings> modes = new ArrayList<>();
        for (Target target : targets) {
            Spectrum spectrum = target.spectrum();
            double[] row = spectrum.sensitivities(target.index(), compute.kernels());
            Arrays.setAll(row, j -> isFree.test(j) ? row[j] / target.frequencyError() : 0);
            parameters.add(row);
            if (target.hasShape()) {
                ShapeSlopes own =
                        slopes.computeIfAbsent(spectrum.configuration(), first -> new ShapeSlopes(spectrum, compute));
                modes.add(new Readings(target, candidates, own, isFree));
            }
        }
        return new Information(modes, modes.stream().map(Readings::amplitudes).toList(), parameters);
    }

    /** Returns the information with some candidates placed too. */
    Information with(int... candidates) {
        List<Triangle> newAmplitudes = new ArrayList<>(modes.size());
        Triangle newParameters = parameters.copy();
        for (int i = 0; i < modes.size(); i++) {
            Triangle scale = amplitudes.get(i).copy();
            for (int candidate : candidates) {
                newParameters.add(scale.add(modes.get(i).of(candidate)));
            }
            newAmplitudes.add(scale);
        }
        return new Information(modes, newAmplitudes, newParameters);
    }

    /**
     * Returns the logarithm of the determinant, less a forfeit for each mode that the sensors would not find. The determinant
     * counts on every frequency, and alone would gladly put all sensors of a square tower along one axis.
     */
    double merit() {
        int missed = 0;
        for (int i = 0; i < modes.size(); i++) {
            missed += modes.get(i).missedBy(amplitudes.get(i));
        }
        return parameters.logDeterminant() - FORFEIT * missed;
    }

    /** Returns how well a candidate sees all modes at once. A first sensor can do no more, since it only sets the scales. */
    double coverageAt(int candidate) {
        return modes.stream()
                .mapToDouble(mode -> StrictMath.log1p(mode.strengthAt(candidate)))
                .sum();
    }
}
