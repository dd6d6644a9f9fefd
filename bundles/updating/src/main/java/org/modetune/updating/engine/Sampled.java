package org.modetune.updating.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.modetune.api.update.Approximation;
import org.modetune.api.update.MeasuredMode;
import org.modetune.api.update.Status;
import org.modetune.api.update.UpdateRequest;
import org.modetune.api.update.UpdateResult;
import org.modetune.updating.words.Names;

/** The value behind {@link Approximation}, and what the analyst is told of it. */
record Sampled(double lowerBound, OptionalDouble frequencyError, int rounds, boolean isSettled)
        implements Approximation {
    /** A stand-in's error matters once it is this share of the smallest error that the test states for a frequency. */
    private static final double NOTABLE_ERROR = 0.5;

    /**
     * Says what the result rests on.
     *
     * @param last the fit to the last stand-in
     * @param local whether a stand-in was found to hold only near its own point
     * @param obstacle why the frequencies were not checked, if they were not
     */
    List<String> warnings(UpdateResult last, UpdateRequest request, boolean local, String obstacle) {
        List<String> warnings = new ArrayList<>(List.of(
                "This fit cannot be proved to be the best one, because the model's dependence on these parameters is only sampled: it is interpolated between runs of the FE program. "
                        + whatIsProved(last, local) + " "
                        + (frequencyError.isPresent()
                                ? "The updated frequencies are within " + Names.percent(frequencyError.getAsDouble())
                                        + " of the FE program's own. You can use the values if that is well below frequencyError."
                                : "The updated frequencies were not checked with the FE program: " + obstacle
                                        + ". Compare them before you use the values.")));
        if (!isSettled) {
            warnings.add("The values were still moving when the model had been assembled anew " + rounds
                    + " times, so they may be far from the best fit. Apply them and update again.");
        }
        double stated = request.tests().stream()
                .flatMap(test -> test.test().modes().stream())
                .mapToDouble(MeasuredMode::frequencyError)
                .min()
                .orElseThrow();
        if (frequencyError.orElse(0) > NOTABLE_ERROR * stated) {
            warnings.add(
                    "That difference from the FE program's frequencies is not small beside the test's own errors, so the"
                            + " values are less certain than their standard deviations say. Apply them and update again.");
        }
        if (request.ranges()) {
            warnings.add(
                    "No range can be proved for a model that is only sampled, so the ranges are the bounds. Judge the parameters by their standard deviations.");
        }
        return warnings;
    }

    private String whatIsProved(UpdateResult last, boolean local) {
        if (local) {
            return "The interpolation holds only near the answer, so other values may fit better.";
        }
        if (last.status() == Status.CERTIFIED) {
            return "For the interpolated model, it is the best fit.";
        }
        return lowerBound > 0
                ? "For the interpolated model, no values lower the misfit by more than "
                        + Names.percentAtMost(1 - lowerBound / last.value()) + "."
                : "Nothing was proved for the interpolated model either.";
    }
}
