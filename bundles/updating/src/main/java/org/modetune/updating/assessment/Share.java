package org.modetune.updating.assessment;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.modetune.api.update.ModeShare;
import org.modetune.updating.objective.Fit;
import org.modetune.updating.objective.Misfit;
import org.modetune.updating.objective.weighted.WeightedMisfit;

/** The value behind {@link ModeShare}. */
record Share(int test, double misfit, OptionalDouble energy, boolean isOutlier) implements ModeShare {
    static List<ModeShare> all(Misfit misfit, Fit fit, Optional<ChiSquare> judged) {
        double[] shares = fit.shares();
        return IntStream.range(0, shares.length)
                .<ModeShare>mapToObj(i -> new Share(
                        misfit.problem().modes().get(i).test(),
                        shares[i],
                        misfit instanceof WeightedMisfit weighted
                                ? OptionalDouble.of(weighted.modes().get(i).energy())
                                : OptionalDouble.empty(),
                        judged.filter(chiSquare -> chiSquare.isOutlier(i)).isPresent()))
                .toList();
    }
}
