package org.modetune.updating.pretest;

import java.util.List;
import org.modetune.api.Vector;
import org.modetune.api.update.ModelMode;
import org.modetune.api.update.ParameterEstimate;
import org.modetune.api.update.PretestResult;
import org.modetune.api.update.Sensor;

/** The value behind {@link PretestResult}. */
record Outlook(
        List<ModelMode> modes,
        int rigidModeCount,
        List<Integer> measuredModes,
        List<Vector> sensitivities,
        List<Sensor> sensors,
        int candidateCount,
        List<Vector> autoMac,
        Vector visibilities,
        Prediction prediction,
        List<String> warnings)
        implements PretestResult {

    Outlook withWarnings(List<String> sentences) {
        return new Outlook(
                modes,
                rigidModeCount,
                measuredModes,
                sensitivities,
                sensors,
                candidateCount,
                autoMac,
                visibilities,
                prediction,
                List.copyOf(sentences));
    }

    @Override
    public List<ParameterEstimate> parameters() {
        return prediction.parameters();
    }

    @Override
    public List<Vector> correlations() {
        return prediction.correlations();
    }

    @Override
    public List<String> unseen() {
        return prediction.unseen();
    }

    @Override
    public List<List<String>> inseparable() {
        return prediction.inseparable();
    }
}
