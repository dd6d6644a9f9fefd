package org.modetune.updating.pretest;

import java.util.ArrayList;
import java.util.List;
import org.modetune.api.Vector;
import org.modetune.api.update.ModelMode;
import org.modetune.api.update.PretestResult;
import org.modetune.linalg.DenseKernels;
import org.modetune.updating.model.NaturalMode;

/** What a {@link PretestResult} says of the nominal model's modes. */
record ModalSummary(
        List<ModelMode> modes, int rigidCount, List<Vector> sensitivities, List<Vector> autoMac, Vector visibilities) {
    /** Takes so many of the lowest modes, as some sensors see them. */
    static ModalSummary of(Spectrum spectrum, int count, Channels channels, DenseKernels kernels) {
        List<NaturalMode> lowest = spectrum.modes().stream().limit(count).toList();
        List<ModelMode> modes = new ArrayList<>();
        List<Vector> sensitivities = new ArrayList<>();
        for (int k = 0; k < lowest.size(); k++) {
            NaturalMode mode = lowest.get(k);
            modes.add(
                    new ModelMode(k + 1, k < spectrum.rigidCount() ? 0 : mode.frequencyHz(), Vector.of(mode.shape())));
            sensitivities.add(Vector.of(spectrum.sensitivities(k, kernels)));
        }
        return new ModalSummary(
                List.copyOf(modes),
                Math.min(spectrum.rigidCount(), lowest.size()),
                List.copyOf(sensitivities),
                channels.autoMac(lowest),
                Vector.of(lowest.stream()
                        .mapToDouble(mode -> channels.visibility(mode.shape(), any -> true))
                        .toArray()));
    }
}
