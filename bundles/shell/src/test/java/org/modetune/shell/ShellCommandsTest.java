package org.modetune.shell;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.function.Function;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.modetune.api.Progress;
import org.modetune.api.host.HostModel;
import org.modetune.api.update.Update;
import org.modetune.api.update.UpdateAbortedException;
import org.modetune.api.update.UpdateRequest;
import org.modetune.api.update.UpdateResult;
import org.modetune.api.update.UpdatingService;
import org.modetune.host.frame.FrameProvider;
import org.modetune.job.JobReader;
import org.modetune.job.internal.JobFileReader;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.ServiceRegistration;

/** What happens while an update runs. These updates never end by themselves; ShellIT runs real ones. */
class ShellCommandsTest {
    private final JobReader jobs = new JobFileReader(List.of(new FrameProvider()));
    private final Map<Long, HostModel> registry = new HashMap<>();
    private final List<EndlessUpdate> updates = new ArrayList<>();
    private final List<UpdateRequest> requests = new ArrayList<>();
    private long lastId;
    private ShellCommands shell;
    private Path job;

    private static final class EndlessUpdate implements Update {
        final CompletableFuture<UpdateResult> future = new CompletableFuture<>();
        RuntimeException fault;

        void end(RuntimeException cause) {
            fault = cause;
            future.completeExceptionally(cause);
        }

        @Override
        public CompletionStage<UpdateResult> result() {
            return future;
        }

        @Override
        public UpdateResult await() {
            throw fault;
        }

        @Override
        public Progress progress() {
            return new Progress("searching", OptionalDouble.of(2), OptionalDouble.empty());
        }

        @Override
        public void cancel() {
            end(new CancellationException("cancelled"));
        }
    }

    /** Returns an object that has only the given methods. */
    private static <T> T stub(Class<T> type, Map<String, Function<Object[], Object>> methods) {
        return type.cast(Proxy.newProxyInstance(
                type.getClassLoader(),
                new Class<?>[] {type},
                (self, method, arguments) -> methods.get(method.getName()).apply(arguments)));
    }

    private Object register(HostModel model) {
        long id = ++lastId;
        Map<String, Object> properties = Map.of(Constants.SERVICE_ID, id);
        registry.put(id, model);
        shell.addHost(model, properties);
        Object reference = stub(ServiceReference.class, Map.of("getProperty", key -> id));
        return stub(ServiceRegistration.class, Map.of("getReference", none -> reference, "unregister", none -> {
            shell.removeHost(properties);
            return registry.remove(id);
        }));
    }

    @BeforeEach
    void openASpring(@TempDir Path folder) throws IOException {
        UpdatingService updating = stub(UpdatingService.class, Map.of("start", arguments -> {
            requests.add((UpdateRequest) arguments[1]);
            updates.add(new EndlessUpdate());
            return updates.get(updates.size() - 1);
        }));
        shell = new ShellCommands(
                stub(BundleContext.class, Map.of("registerService", arguments -> register((HostModel) arguments[1]))),
                jobs,
                updating);
        Files.writeString(folder.resolve("frame.yaml"), """
                directions: [x]
                nodes: {1: [0, 1]}
                springs: [{nodes: [1], direction: x, stiffness: 10, group: all}]
                masses: [{node: 1, mass: 1}]
                parameters: {k: {stiffness: all, nominal: 10}}
                """);
        Files.writeString(folder.resolve("modes.csv"), "mode,frequency_hz,1.x\n1,0.5,1\n");
        job = Files.writeString(folder.resolve("spring.yaml"), """
                model: {frame: frame.yaml}
                parameters: [{name: k, bounds: [-0.5, 0.5]}]
                test: {modes: modes.csv}
                """);
        shell.open(job.toString());
    }

    private static void assertRefused(String part, Executable command) {
        String message = assertThrows(CommandException.class, command).getMessage();
        assertTrue(message.contains(part), message);
        assertEquals(1, message.lines().count(), message);
    }

    @Test
    void rangesAreAskedForOnlyByTheirOptionAndOnlyWhereTheyCanBeProved() throws IOException {
        shell.update("--ranges", "--background", "spring");
        shell.cancel("spring");
        shell.update("--background", "spring");
        shell.cancel("spring");
        assertEquals(
                List.of(true, false),
                requests.stream().map(UpdateRequest::ranges).toList());

        Path other = Files.writeString(job.resolveSibling("other.yaml"), Files.readString(job) + "objective: mac\n");
        assertRefused("the objective mac has none", () -> shell.update("--ranges", "--background", other.toString()));
    }

    @Test
    void aRunningUpdateShowsItsProgressAndHoldsOffOtherWorkUntilItIsCancelled() {
        shell.update("--background", "spring");

        assertEquals("Running: searching  best 2.00000", shell.show("spring"));
        assertRefused("is being updated", () -> shell.update("spring"));
        assertRefused("is being updated", () -> shell.apply("spring"));
        assertRefused("is being updated", () -> shell.open(job.toString()));
        assertEquals("Cancelled before there was a result.", shell.cancel("spring"));
        assertTrue(shell.hosts().endsWith("cancelled"), shell::hosts);
        assertRefused("cancelled", () -> shell.apply("spring"));
        shell.update("--background", "spring");
        assertEquals(2, updates.size());
    }

    @Test
    void stoppingCancelsEveryUpdateAndUnregistersOnlyWhatWasOpened() throws IOException {
        HostModel applications = jobs.read(job).host();
        register(applications);
        Path hostless = job.resolveSibling("hostless.yaml");
        Files.write(hostless, Files.readAllLines(job).subList(1, 3));
        shell.update("--background", "spring");
        shell.update("--background", "frame.yaml", hostless.toString());

        shell.deactivate();

        assertEquals(List.of(applications), List.copyOf(registry.values()));
        assertEquals(
                2,
                updates.stream().filter(update -> update.future.isCancelled()).count());
    }

    @Test
    void anInterruptCancelsAnUpdateThatIsWaitedForButNotOneThatIsWatched() {
        shell.update("--background", "spring");
        Thread.currentThread().interrupt();
        assertRefused("interrupted", () -> shell.show("--wait", "spring"));
        assertTrue(Thread.interrupted());
        assertFalse(updates.get(0).future.isDone());
        shell.cancel("spring");

        Thread.currentThread().interrupt();
        assertRefused("interrupted", () -> shell.update("spring"));
        assertTrue(Thread.interrupted());
        assertTrue(updates.get(1).future.isCancelled());
    }

    @Test
    void anAbortedUpdateShowsItsReason() {
        shell.update("--background", "spring");
        updates.get(0).end(new UpdateAbortedException("its global solver was stopped"));

        assertEquals(
                "the update was ended because its global solver was stopped",
                assertThrows(CommandException.class, () -> shell.show("spring")).getMessage());
        assertTrue(shell.hosts().endsWith("failed"), shell::hosts);
    }

    @Test
    void hostsOfOneNameAreToldApartByTheirIds() {
        register(jobs.read(job).host());
        register(jobs.read(job).host());

        assertRefused("ids [2, 3]", () -> shell.parameters("frame.yaml"));
        assertTrue(shell.parameters("3").startsWith("\"frame.yaml\" has 1 DOF"));
        assertRefused("belongs to the application", () -> shell.close("3"));
        assertRefused("give a job", () -> shell.update("3"));
    }

    @Test
    void aHostsOwnFaultStaysOneLineThatCannotSteerTheTerminal() {
        register(stub(HostModel.class, Map.of("name", none -> "broken", "snapshot", none -> {
            throw new IllegalStateException("no\nlicence\033[2J");
        })));

        assertRefused("IllegalStateException: no?licence?[2J", () -> shell.parameters("broken"));
    }

    @Test
    void anEditedJobMustBeOpenedAgain() throws IOException {
        Files.setLastModifiedTime(job.resolveSibling("modes.csv"), FileTime.fromMillis(1000));

        assertRefused("modes.csv has changed", () -> shell.update("--background", "spring"));
        shell.update("--background", job.toString());
        assertEquals(1, updates.size());
        assertEquals(1, registry.size());
    }

    @Test
    void openingAgainLosesNeitherAppliedValuesNorAnotherModel() throws IOException {
        registry.get(1L).apply(0, Map.of("k", 9.0));
        Path other = Files.copy(job, job.resolveSibling("other.yaml"));

        assertRefused("applied values", () -> shell.open(job.toString()));
        assertRefused("already a host", () -> shell.open(other.toString(), "spring"));
        assertTrue(shell.parameters("spring").contains("9.00000"));
    }
}
