package org.modetune.example.plain;

import java.util.List;
import org.modetune.api.host.ModelSnapshot;
import org.modetune.api.update.ModalTest;
import org.modetune.api.update.Unknown;
import org.modetune.api.update.UpdateRequest;
import org.modetune.api.update.UpdateResult;
import org.modetune.linalg.DenseKernels;
import org.modetune.sos.SosSolver;
import org.modetune.updating.engine.Engine;
import org.modetune.updating.engine.PreparedModel;

/** Follows a structure over time: one model is updated to each new test. */
public final class Monitoring {
    private final PreparedModel prepared;
    private final List<Unknown> unknowns;

    public Monitoring(ModelSnapshot model) {
        DenseKernels kernels = DenseKernels.pureJava();
        prepared = Engine.on(kernels).withSolver(new SosSolver(kernels)).prepare(model);
        unknowns = model.parameters().stream()
                .map(parameter -> Unknown.of(parameter.name(), -0.5, 0.5))
                .toList();
    }

    public UpdateResult assess(ModalTest test) {
        return prepared.update(UpdateRequest.of(unknowns, test));
    }
}
