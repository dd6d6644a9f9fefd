package org.modetune.updating;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.modetune.api.InputException;
import org.modetune.api.Progress;
import org.modetune.api.Vector;
import org.modetune.api.host.HostModel;
import org.modetune.api.host.ModelSnapshot;
import org.modetune.api.host.Receipt;
import org.modetune.api.solver.GlobalSolver;
import org.modetune.api.solver.Relaxation;
import org.modetune.api.update.Batch;
import org.modetune.api.update.Certificate;
import org.modetune.api.update.ModalTest;
import org.modetune.api.update.ModePair;
import org.modetune.api.update.ModelMode;
import org.modetune.api.update.PretestRequest;
import org.modetune.api.update.PretestResult;
import org.modetune.api.update.Update;
import org.modetune.api.update.UpdateRequest;
import org.modetune.api.update.UpdateResult;
import org.modetune.api.update.UpdatingService;
import org.modetune.api.update.Verification;
import org.modetune.linalg.DenseKernels;
import org.modetune.updating.engine.Engine;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Modified;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;
import org.osgi.service.component.annotations.ReferencePolicyOption;
import org.osgi.service.log.Logger;
import org.osgi.service.log.LoggerFactory;
import org.osgi.service.metatype.annotations.Designate;

/** The updating service. An update keeps the solver and the kernels that rank highest when it begins to run. */
@Component(configurationPid = "org.modetune.updating")
@Designate(ocd = UpdatingConfiguration.class)
public final class UpdatingComponent implements UpdatingService {
    private static final Duration PATIENCE = Duration.ofSeconds(5);

    @Reference(cardinality = ReferenceCardinality.OPTIONAL, policyOption = ReferencePolicyOption.GREEDY)
    volatile @Nullable GlobalSolver solver;

    @Reference(cardinality = ReferenceCardinality.OPTIONAL, policyOption = ReferencePolicyOption.GREEDY)
    volatile @Nullable DenseKernels kernels;

    @Reference(
            service = LoggerFactory.class,
            cardinality = ReferenceCardinality.OPTIONAL,
            policyOption = ReferencePolicyOption.GREEDY)
    volatile @Nullable Logger log;

    private final Lanes lanes = new Lanes();
    private final Set<RunningBatch> batches = ConcurrentHashMap.newKeySet();
    private final Applier applier = new Applier();
    private volatile Limits limits = Limits.DEFAULT;

    @Activate
    @Modified
    void configure(UpdatingConfiguration settings) {
        try {
            limit(Limits.of(
                    settings.threads(),
                    settings.memoryMegabytes(),
                    settings.parallelUpdates(),
                    settings.timeLimitSeconds()));
        } catch (RuntimeException notANumber) {
            log(to -> to.error(
                    "The settings of org.modetune.updating are ignored, as each must be a whole number: {}",
                    notANumber.getMessage()));
        }
    }

    void limit(Limits newLimits) {
        limits = newLimits;
        lanes.resize(newLimits.lanes());
    }

    @Deactivate
    void deactivate() throws InterruptedException {
        String reason = "the updating service was stopped";
        List<Thread> threads = new ArrayList<>(lanes.abort(reason));
        batches.forEach(batch -> threads.addAll(batch.abort(reason)));
        Lanes.await(threads, PATIENCE);
    }

    /** All solvers are bound, not just the best, so that one that is outranked is told from one that is stopped. */
    @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
    void addAnySolver(GlobalSolver any) {}

    void removeAnySolver(GlobalSolver gone) {
        abortUsersOf(gone, "its global solver was stopped");
    }

    @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
    void addHost(HostModel any) {}

    void removeHost(HostModel gone) {
        abortUsersOf(gone, "its host model was unregistered");
    }

    private void abortUsersOf(Object service, String reason) {
        lanes.updates().stream().filter(update -> update.dependsOn(service)).forEach(update -> update.abort(reason));
        batches.stream().filter(batch -> batch.dependsOn(service)).forEach(batch -> batch.abort(reason));
    }

    @Override
    public Update start(HostModel host, UpdateRequest request, Consumer<Progress> listener) {
        String name = host.name();
        ModelSnapshot model = host.snapshot();
        RunningUpdate update = new RunningUpdate(self -> run(self, name, model, request), listener);
        update.dependOn(host);
        lanes.submit(update);
        return update;
    }

    private UpdateResult run(RunningUpdate update, String name, ModelSnapshot model, UpdateRequest request) {
        Optional<GlobalSolver> chosen = Optional.ofNullable(solver)
                .filter(any -> request.relaxation() != Relaxation.NONE
                        && request.objective().canBeBounded());
        chosen.ifPresent(update::dependOn);
        log(to -> to.info(
                "Updating {}: {} DOFs, {} parameters",
                name,
                model.dofs().size(),
                request.unknowns().size()));
        try {
            Engine engine = chosen.map(engine()::withSolver).orElseGet(this::engine);
            UpdateResult result = engine.prepare(model).update(limits.restrict(request), update);
            log(to ->
                    to.info("Updated {}: {} at {} after {}", name, result.status(), result.value(), result.elapsed()));
            return result;
        } catch (InputException | CancellationException expected) {
            log(to -> to.info("The update of {} ended: {}", name, expected.getMessage()));
            throw expected;
        } catch (RuntimeException failure) {
            log(to -> to.error("The update of {} failed", name, failure));
            throw failure;
        }
    }

    @Override
    public Batch batch(HostModel host, int width) {
        ModelSnapshot model = host.snapshot();
        Limits share = limits.forBatch(width, model.dofs().size());
        Optional<GlobalSolver> chosen = Optional.ofNullable(solver);
        Engine engine = chosen.map(engine(share)::withSolver).orElse(engine(share));
        List<Object> services =
                Stream.<Object>concat(Stream.of(host), chosen.stream()).toList();
        RunningBatch batch = new RunningBatch(engine.prepare(model), share, services, batches::remove);
        batches.add(batch);
        log(to -> to.info("Updating {} to many tests, {} at once", host.name(), batch.width()));
        return batch;
    }

    @Override
    public Receipt apply(HostModel host, UpdateResult result) {
        Receipt receipt = applier.apply(host, result);
        log(to -> to.info("Applied a result to {}, now at revision {}", host.name(), receipt.revision()));
        return receipt;
    }

    @Override
    public Verification verify(ModelSnapshot model, UpdateRequest request, Certificate certificate) {
        return engine().prepare(model).verify(request, certificate);
    }

    @Override
    public Vector frequencies(ModelSnapshot model, int count) {
        return engine().prepare(model).frequencies(count);
    }

    @Override
    public List<ModePair> correlate(ModelSnapshot model, ModalTest test) {
        return engine().prepare(model).correlate(test);
    }

    @Override
    public List<ModelMode> modes(ModelSnapshot model, int count) {
        return engine().prepare(model).modes(count);
    }

    @Override
    public PretestResult pretest(ModelSnapshot model, PretestRequest request) {
        return engine().prepare(model).pretest(request);
    }

    private Engine engine() {
        return engine(limits);
    }

    private Engine engine(Limits share) {
        return Engine.on(Objects.requireNonNullElse(kernels, DenseKernels.pureJava()))
                .withResources(share.threadsEach(), share.bytesEach());
    }

    private void log(Consumer<Logger> entry) {
        Optional.ofNullable(log).ifPresent(entry);
    }
}
