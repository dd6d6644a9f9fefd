package org.modetune.updating.proof.lifting;

import java.util.List;
import org.modetune.linalg.Compute;
import org.modetune.updating.model.Precision;
import org.modetune.updating.objective.LogScale;
import org.modetune.updating.objective.weighted.WeightedMisfit;
import org.modetune.updating.proof.bound.SolverAccess;
import org.modetune.updating.proof.minorant.Coefficient;

/** What all the boxes of one update share. */
record Setting(WeightedMisfit misfit, SolverAccess solver, List<Region> regions, List<LogScale> scales) {
    static Setting of(WeightedMisfit misfit, SolverAccess solver) {
        return new Setting(
                misfit,
                solver,
                Coefficient.all(misfit.problem()).stream().map(Region::new).toList(),
                misfit.problem().unknowns().bounds().stream().map(LogScale::of).toList());
    }

    int modeCount() {
        return misfit.modes().size();
    }

    Precision precision() {
        return misfit.reference().metric().precision();
    }

    List<Coefficient> coefficients() {
        return regions.stream().map(region -> region.coefficient).toList();
    }

    /** Returns the work of eliminating all modes' forms once, in multiplications. A form has twice the model's size. */
    double eliminationWork(Compute compute) {
        return 4 * modeCount() * misfit.problem().structure().pattern(compute).operationCount();
    }
}
