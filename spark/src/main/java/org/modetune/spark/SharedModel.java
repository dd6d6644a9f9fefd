package org.modetune.spark;

import java.io.Serializable;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.modetune.api.Progress;
import org.modetune.api.host.ModelSnapshot;
import org.modetune.api.solver.GlobalSolver;
import org.modetune.api.update.UpdateRequest;
import org.modetune.campaign.Outcome;
import org.modetune.linalg.DenseKernels;
import org.modetune.linalg.openblas.OpenBlasKernels;
import org.modetune.sos.SosSolver;
import org.modetune.updating.engine.Engine;
import org.modetune.updating.engine.PreparedModel;

/** The value that is broadcast. An executor's tasks share one copy, and so prepare the model once. */
final class SharedModel implements Serializable {
    private static final long serialVersionUID = 1L;

    private final Parcel<ModelSnapshot> snapshot;
    private transient @Nullable PreparedModel prepared;

    SharedModel(ModelSnapshot model) {
        // An update needs no geometry, and a mesh may hold on to the whole host.
        snapshot = new Parcel<>(
                new ModelSnapshot(model.revision(), model.dofs(), model.stiffness(), model.mass(), model.parameters()));
    }

    /**
     * Updates the model to a test. A fault of the test is an outcome too, since Spark would only repeat it.
     *
     * @throws CancellationException if the task is killed, whose best point so far must not pass for its result
     */
    Outcome update(UpdateRequest request, int threads, BooleanSupplier killed) {
        Outcome outcome;
        try {
            outcome = Outcome.of(prepared(threads).update(request, new Watch(killed)));
        } catch (RuntimeException | OutOfMemoryError fault) {
            outcome = Outcome.failed(fault);
        }
        if (killed.getAsBoolean()) {
            throw new CancellationException("the task was killed");
        }
        return outcome;
    }

    private synchronized PreparedModel prepared(int threads) {
        if (prepared == null) {
            DenseKernels kernels = OpenBlasKernels.load();
            prepared = Engine.on(kernels)
                    .withSolver(new SosSolver(kernels))
                    .withResources(threads, Runtime.getRuntime().maxMemory() / 4 * 3)
                    .prepare(snapshot.content());
        }
        return prepared;
    }

    private record Watch(BooleanSupplier killed) implements GlobalSolver.Monitor {
        @Override
        public boolean isCancelled() {
            return killed.getAsBoolean();
        }

        @Override
        public void report(Progress progress) {}
    }
}
