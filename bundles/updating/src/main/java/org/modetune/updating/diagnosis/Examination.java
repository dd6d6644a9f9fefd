package org.modetune.updating.diagnosis;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.modetune.api.InputException;
import org.modetune.api.host.ModelSnapshot;
import org.modetune.api.update.EnergyMetric;
import org.modetune.api.update.TestSetup;
import org.modetune.linalg.Compute;
import org.modetune.linalg.TooLargeException;
import org.modetune.updating.objective.Fit;
import org.modetune.updating.objective.Misfit;
import org.modetune.updating.objective.Problem;
import org.modetune.updating.objective.weighted.WeightedMisfit;
import org.modetune.updating.search.Descent;

/** Diagnoses the fits of one update, by the weighted objective whatever the update's is. Not thread-safe. */
public final class Examination {
    /** A diagnosis still holds for a fit that is better by less than this share. */
    private static final double SAME_FIT = 1e-3;

    private final Misfit misfit;
    private final ModelSnapshot model;
    private final List<TestSetup> tests;
    private Optional<Diagnosis> latest = Optional.empty();
    private double latestValue = Double.POSITIVE_INFINITY;

    public Examination(Misfit misfit, ModelSnapshot model, List<TestSetup> tests) {
        this.misfit = misfit;
        this.model = model;
        this.tests = tests;
    }

    /** Diagnoses a weighted fit ahead of its proof, which may use up all the time. */
    public void anticipate(Fit best, Compute compute) {
        if (misfit instanceof WeightedMisfit) {
            of(best, List.of(), compute);
        }
    }

    /**
     * Returns a fit's diagnosis, unless time or memory runs out or the weighted objective cannot be stated.
     *
     * @param modes the updated model's shape for each measured mode, which only other objectives need
     */
    public Optional<Diagnosis> of(Fit best, List<double[]> modes, Compute compute) {
        if (latest.isEmpty() || best.value() < (1 - SAME_FIT) * latestValue) {
            try {
                latest = Optional.of(diagnose(best, modes, compute));
            } catch (CancellationException | TooLargeException | InputException givenUp) {
                latest = Optional.empty();
            }
            latestValue = best.value();
        }
        return latest;
    }

    private Diagnosis diagnose(Fit best, List<double[]> modes, Compute compute) {
        if (best.isNearlyZero() || !Double.isFinite(best.value())) {
            return Diagnosis.NONE;
        }
        Problem problem = misfit.problem();
        List<Readings> readings = Readings.ofEach(problem, tests);
        boolean hasSuspects =
                SensorCheck.hasSuspects(readings, misfit instanceof WeightedMisfit ? best.shapes() : modes);
        boolean hasGroups =
                model.parameters().size() > problem.structure().parameters().size();
        if (!hasSuspects && !hasGroups) {
            return Diagnosis.NONE;
        }
        WeightedMisfit weighted =
                misfit instanceof WeightedMisfit own ? own : WeightedMisfit.of(problem, EnergyMetric.UPDATED, compute);
        Fit fit = misfit instanceof WeightedMisfit ? best : weightedFit(weighted, best.theta(), compute);
        if (!Double.isFinite(fit.value())) {
            throw new InputException("the structure is not stable at the best point");
        }
        return Diagnosis.of(
                hasSuspects ? SensorCheck.faults(weighted, fit, readings, compute) : List.of(),
                hasGroups
                        ? GroupCheck.of(weighted, fit, Group.termsBeside(problem.structure(), model), compute)
                        : List.of(),
                tests);
    }

    private static Fit weightedFit(WeightedMisfit weighted, double[] start, Compute compute) {
        return new Descent(weighted, weighted.problem().unknowns().bounds(), compute)
                .roughlyFrom(start, weighted.at(start, compute), fit -> false);
    }
}
