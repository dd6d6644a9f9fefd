package org.modetune.updating.objective;

import java.util.List;
import org.modetune.api.update.UpdateRequest;
import org.modetune.linalg.Compute;
import org.modetune.updating.model.NominalModel;
import org.modetune.updating.model.Structure;

/** What is to be fitted to what: a model, the parameters that may change, and the measured modes. */
public record Problem(NominalModel model, Unknowns unknowns, List<TestMode> modes) {
    public static Problem of(NominalModel model, UpdateRequest request) {
        return new Problem(
                model,
                new Unknowns(request.unknowns()),
                TestMode.all(request.test(), model.structure().dofs()));
    }

    public Structure structure() {
        return model.structure();
    }

    /** Pairs the measured modes with the nominal model's. */
    public Correlation nominalPairing(Compute compute) {
        return Correlation.of(modes, model.modes(), compute);
    }
}
