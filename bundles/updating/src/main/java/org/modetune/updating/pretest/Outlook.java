package org.modetune.updating.pretest;

import java.util.List;
import org.modetune.api.Vector;
import org.modetune.api.update.ModelMode;
import org.modetune.api.update.ParameterEstimate;
import org.modetune.api.update.PretestResult;
import org.modetune.api.update.Sensor;

/** The value behind {@link PretestResult}. */
record Outlook(
        ModalSummary summary,
        List<Integer> measuredModes,
        List<Sensor> sensors,
        int candidateCount,
        Prediction prediction,
        List<String> warnings)
        implements PretestResult {

    Outlook withWarnings(List<String> sentences) {
        return new Outlook(summary, measuredModes, sensors, candidateCount, prediction, sentences);
    }

    @Override
    public List<ModelMode> modes() {
        return summary.modes();
    }

    @Override
    public int rigidModeCount() {
        return summary.rigidCount();
    }

    @Override
    public List<Vector> sensitivities() {
        return summary.sensitivities();
    }

    @Override
    public List<Vector> autoMac() {
        return summary.autoMac();
    }

    @Override
    public Vector visibilities() {
        return summary.visibilities();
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
