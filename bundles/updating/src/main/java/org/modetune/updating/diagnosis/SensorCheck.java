package org.modetune.updating.diagnosis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.modetune.api.update.SensorFit;
import org.modetune.linalg.Compute;
import org.modetune.updating.objective.Correlation;
import org.modetune.updating.objective.Fit;
import org.modetune.updating.objective.weighted.WeightedMisfit;

/**
 * Finds faulty sensors, the worst first. A bad sensor bends the fit, the normalisation and the pairing, so no sensor is
 * judged by the given fit: each suspect is left out, and then corrected, and the model is fitted again each time.
 */
final class SensorCheck {
    /** Of two sensors that disagree, either may be the wrong one. */
    private static final int FEWEST_SENSORS = 3;

    /** So few sensors bend a fit so far that each of them is a suspect. */
    private static final int FEW_SENSORS = 6;

    private static final int MANY_SENSORS = 30;

    /** Among more there are at most so many suspects, each with at least this share of the worst one's misfit. */
    private static final int MOST_SUSPECTS = 3;

    private static final double SUSPECT_SHARE = 0.3;

    /** More faults than this, or than one in so many sensors, point to the model. */
    private static final int MOST_FAULTS = 8;

    private static final int SENSORS_A_FAULT = 4;

    /** A fault that others hide has this share of the misfit, and so many times what the stated errors explain in all. */
    private static final double MASKED_SHARE = 0.15;

    private static final double MASKED_VARIANCES = 3;

    /** A correction explains a sensor if it gains this share of what leaving the sensor out does. */
    private static final double EXPLAINED = 0.75;

    /** Another sensor's fault is about as likely unless it costs so many variances more. */
    private static final double CLEARLY_WORSE = 9;

    private final Compute compute;
    private final List<double[]> nominalShapes;
    private final List<Trial> faults = new ArrayList<>();

    private record Suspect(Readings test, int sensor, double misfit) {}

    private SensorCheck(List<double[]> nominalShapes, Compute compute) {
        this.nominalShapes = nominalShapes;
        this.compute = compute;
    }

    /** Tells cheaply whether any sensor is far enough from some shapes to be worth a refit. */
    static boolean hasSuspects(List<Readings> tests, List<double[]> shapes) {
        List<Suspect> ranked = ranked(tests, shapes);
        return tests.stream()
                .anyMatch(test -> standsOut(
                        ranked.stream()
                                .filter(suspect -> suspect.test.test == test.test)
                                .mapToDouble(Suspect::misfit)
                                .toArray(),
                        test.rows()));
    }

    /** Among many sensors, a bad one cannot bend the fit enough to hide in the others' scatter. */
    private static boolean standsOut(double[] descending, int modes) {
        return descending.length > 0
                && Chance.byStatedErrors(descending[0], modes) < Chance.RARE
                && (descending.length < MANY_SENSORS
                        || Scatter.of(Arrays.copyOfRange(descending, 1, descending.length), modes)
                                        .chanceOf(descending[0], 1)
                                < Chance.RARE);
    }

    /** Returns the faults that the readings show, each with the fit after it and all before it are corrected. */
    static List<Trial> faults(WeightedMisfit misfit, Fit best, List<Readings> tests, Compute compute) {
        Correlation nominal = misfit.reference().pairing();
        SensorCheck check = new SensorCheck(
                IntStream.range(0, misfit.modes().size())
                        .mapToObj(i -> nominal.partnerOf(i).shape())
                        .toList(),
                compute);
        int sensors = tests.stream().mapToInt(test -> test.sensors.size()).sum();
        Refit fit = Refit.of(misfit, best, tests, compute);
        int confirmed = 0;
        while (check.faults.size() < Math.min(MOST_FAULTS, Math.max(1, sensors / SENSORS_A_FAULT))) {
            Optional<Trial> fault = check.worstIn(fit);
            if (fault.isEmpty()) {
                break;
            }
            check.faults.add(fault.get());
            fit = fault.get().after();
            confirmed = fault.get().isSignificant() ? check.faults.size() : confirmed;
        }
        return check.faults.subList(0, confirmed);
    }

    private Optional<Trial> worstIn(Refit fit) {
        List<double[]> shapes = fit.shapes();
        if (!faults.isEmpty() && !hasSuspects(fit.tests(), shapes)) {
            return Optional.empty();
        }
        List<Trial> trials = suspects(fit, shapes).stream()
                .flatMap(suspect -> likeliest(fit, suspect.test, suspect.sensor).stream())
                .filter(trial ->
                        faults.stream().noneMatch(known -> known.suspicion().overlaps(trial.suspicion())))
                .sorted(Comparator.comparingDouble(Trial::cost))
                .toList();
        return trials.stream()
                .filter(trial -> trial.isSignificant() || mayBeMasked(trial))
                .findFirst()
                .filter(worst -> trials.stream().noneMatch(other -> isAlternative(other, worst)));
    }

    /**
     * A second fault widens the scatter by which the first is judged. So a large one is corrected on trust, and stands if a
     * later one is significant, as in Rosner's (1983) test for several outliers.
     */
    private static boolean mayBeMasked(Trial trial) {
        return trial.suspicion().fault() != SensorFit.Fault.UNEXPLAINED
                && 1 - trial.left() > MASKED_SHARE
                && trial.fall() > MASKED_VARIANCES * trial.after().freedom();
    }

    /** The nominal model has not been bent, so it adds a suspect of its own. */
    private Collection<Suspect> suspects(Refit fit, List<double[]> shapes) {
        List<Suspect> ranked = ranked(fit.tests(), shapes);
        List<Suspect> chosen = new ArrayList<>();
        for (Suspect suspect : ranked) {
            boolean isAmongFew =
                    suspect.test.sensors.size() <= FEW_SENSORS && suspect.test.test == ranked.get(0).test.test;
            if (isAmongFew
                    || (chosen.size() < MOST_SUSPECTS && suspect.misfit >= SUSPECT_SHARE * ranked.get(0).misfit)) {
                chosen.add(suspect);
            }
        }
        ranked(fit.tests(), nominalShapes).stream()
                .limit(1)
                .filter(first -> chosen.stream()
                        .noneMatch(other -> other.test.test == first.test.test && other.sensor == first.sensor))
                .findFirst()
                .ifPresent(chosen::add);
        return chosen;
    }

    private static List<Suspect> ranked(List<Readings> tests, List<double[]> shapes) {
        List<Suspect> all = new ArrayList<>();
        for (Readings test : tests) {
            Comparison comparison = new Comparison(test, shapes);
            for (int s = 0; s < test.sensors.size() && test.sensors.size() >= FEWEST_SENSORS; s++) {
                if (comparison.count(s) > 0) {
                    all.add(new Suspect(test, s, comparison.fallWithout(s)));
                }
            }
        }
        all.sort(Comparator.comparingDouble(suspect -> -suspect.misfit));
        return all;
    }

    private Optional<Trial> likeliest(Refit fit, Readings test, int sensor) {
        Readings rest = test.without(sensor);
        if (!rest.canBeFitted()) {
            return Optional.empty();
        }
        Trial leftOut = Trial.of(
                Suspicion.of(SensorFit.Fault.UNEXPLAINED, List.of(sensor), rest),
                fit,
                fit.afreshWith(rest, compute),
                compute);
        if (Chance.byStatedErrors(leftOut.fall(), 1) > Chance.RARE) {
            return Optional.empty();
        }
        return new Explanations(test, sensor, leftOut.after())
                .all().stream()
                        .map(suspicion ->
                                Trial.of(suspicion, fit, leftOut.after().with(suspicion.corrected(), compute), compute))
                        .min(Comparator.comparingDouble(Trial::cost))
                        .filter(trial -> 1 - trial.left() >= EXPLAINED * (1 - leftOut.left())
                                || Chance.byStatedErrors(
                                                (trial.left() - leftOut.left())
                                                        * leftOut.before().value()
                                                        / leftOut.variance(),
                                                leftOut.figures())
                                        > Chance.RARE)
                        .or(() -> Optional.of(leftOut));
    }

    /** Tells whether another sensor would explain the same misfit as well, so that neither can be named. */
    private boolean isAlternative(Trial other, Trial worst) {
        if (other.suspicion().overlaps(worst.suspicion())
                || other.cost() > worst.cost() + CLEARLY_WORSE * worst.variance()) {
            return false;
        }
        Readings rest = worst.after().tests().get(other.suspicion().corrected().test);
        for (int sensor : other.suspicion().sensors()) {
            rest = rest.without(sensor);
        }
        // A second fault would still have its own misfit to lose once the first is corrected.
        return !rest.canBeFitted()
                || worst.after().value() - worst.after().with(rest, compute).value() < other.fall() / 2;
    }
}
