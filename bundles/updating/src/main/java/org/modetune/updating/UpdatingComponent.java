package org.modetune.updating;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.modetune.api.InputException;
import org.modetune.api.Progress;
import org.modetune.api.Vector;
import org.modetune.api.host.HostModel;
import org.modetune.api.host.ModelSnapshot;
import org.modetune.api.host.Receipt;
import org.modetune.api.solver.GlobalSolver;
import org.modetune.api.update.Certificate;
import org.modetune.api.update.ModalTest;
import org.modetune.api.update.ModePair;
import org.modetune.api.update.Update;
import org.modetune.api.update.UpdateRequest;
import org.modetune.api.update.UpdateResult;
import org.modetune.api.update.UpdatingService;
import org.modetune.api.update.Verification;
import org.modetune.linalg.Compute;
import org.modetune.linalg.DenseKernels;
import org.modetune.linalg.Eigenpairs;
import org.modetune.linalg.TooLargeException;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicyOption;

/** The updating service. Each update runs on a thread of its own, with the services registered when it begins. */
@Component
public final class UpdatingComponent implements UpdatingService {
    @Reference(cardinality = ReferenceCardinality.OPTIONAL, policyOption = ReferencePolicyOption.GREEDY)
    volatile @Nullable GlobalSolver solver;

    @Reference(cardinality = ReferenceCardinality.OPTIONAL, policyOption = ReferencePolicyOption.GREEDY)
    volatile @Nullable DenseKernels kernels;

    private final Set<RunningUpdate> running = ConcurrentHashMap.newKeySet();

    @Override
    public Update start(HostModel host, UpdateRequest request, Consumer<Progress> listener) {
        ModelSnapshot model = host.snapshot();
        Optional<GlobalSolver> currentSolver = Optional.ofNullable(solver);
        RunningUpdate update = new RunningUpdate(listener);
        running.add(update);
        update.start(() -> {
            try (Compute compute = compute()) {
                return new Analysis(model, request, currentSolver, update, compute).run();
            } finally {
                running.remove(update);
            }
        });
        return update;
    }

    @Override
    public Receipt apply(HostModel host, UpdateResult result) {
        Map<String, Double> values = new LinkedHashMap<>();
        result.parameters().forEach(parameter -> values.put(parameter.name(), parameter.value()));
        return host.apply(result.revision(), values);
    }

    @Override
    public Verification verify(ModelSnapshot model, UpdateRequest request, Certificate certificate) {
        return computed(compute -> Verifier.verify(model, request, certificate, compute));
    }

    @Override
    public Vector frequencies(ModelSnapshot model, int count) {
        if (count < 1 || count > ModalAnalysis.MAX_MODES) {
            throw new InputException("ask for 1 to " + ModalAnalysis.MAX_MODES + " modes, not " + count);
        }
        return computed(compute -> {
            Eigenpairs modes = new ModalAnalysis(Structure.of(model, List.of()), new double[0], compute).lowest(count);
            return Vector.of(IntStream.range(0, modes.count())
                    .mapToDouble(k -> ModalAnalysis.hertz(modes.value(k)))
                    .toArray());
        });
    }

    @Override
    public List<ModePair> correlate(ModelSnapshot model, ModalTest test) {
        return computed(compute -> new ModalAnalysis(Structure.of(model, List.of()), new double[0], compute)
                .correlate(TestMode.all(test, model))
                .pairs());
    }

    private <T> T computed(Function<Compute, T> work) {
        try (Compute compute = compute()) {
            return work.apply(compute);
        } catch (TooLargeException tooLarge) {
            throw Analysis.refusal(tooLarge);
        }
    }

    private Compute compute() {
        return Compute.on(
                Objects.requireNonNullElse(kernels, DenseKernels.pureJava()),
                Runtime.getRuntime().availableProcessors());
    }

    @Deactivate
    void deactivate() {
        running.forEach(RunningUpdate::cancel);
    }
}
