package org.modetune.job.internal;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import org.modetune.api.host.ModelSnapshot;
import org.modetune.api.solver.Relaxation;
import org.modetune.api.update.EnergyMetric;
import org.modetune.api.update.Objective;
import org.modetune.api.update.Pairing;
import org.modetune.api.update.UpdateRequest;
import org.modetune.formats.Names;
import org.modetune.formats.Node;

/** Reads what only an update needs: the objective and the solver's options. */
final class RequestReader {
    /** Unless the job sets a time limit, a large model gets a second for so many DOFs. */
    private static final int DOFS_A_SECOND = 500;

    private RequestReader() {}

    static UpdateRequest withOptions(UpdateRequest plain, Node root, ModelSnapshot model) {
        Duration forItsSize = Duration.ofSeconds(model.dofs().size() / DOFS_A_SECOND);
        UpdateRequest timed = plain.withTimeLimit(Collections.max(List.of(plain.timeLimit(), forItsSize)));
        UpdateRequest request =
                with(timed, root.find("objective"), (r, node) -> r.withObjective(Values.choice(node, Objective.class)));
        request = with(request, root.find("pairing"), (r, node) -> r.withPairing(Values.choice(node, Pairing.class)));
        request =
                with(request, root.find("unmeasuredBounds"), (r, node) -> r.withUnmeasuredBounds(Values.bounds(node)));
        request =
                with(request, root.find("metric"), (r, node) -> r.withMetric(Values.choice(node, EnergyMetric.class)));
        request = with(request, rangeLevel(root), (r, node) -> {
            double level = node.number();
            return node.located(() -> r.withRangeLevel(level));
        });
        Optional<Node> solver = root.find("solver");
        return solver.isPresent() ? withSolver(request, solver.get()) : request;
    }

    private static Optional<Node> rangeLevel(Node root) {
        Optional<Node> inner = root.find("solver").flatMap(solver -> solver.find("rangeLevel"));
        if (inner.isPresent() && root.find("rangeLevel").isPresent()) {
            throw inner.get().error("\"rangeLevel\" is given twice, here and at the top of the job");
        }
        return inner.or(() -> root.find("rangeLevel"));
    }

    private static UpdateRequest withSolver(UpdateRequest given, Node solver) {
        solver.allowKeys("relaxation", "timeLimit", "starts", "seed", "rangeLevel");
        UpdateRequest request = with(
                given, solver.find("relaxation"), (r, node) -> r.withRelaxation(Values.choice(node, Relaxation.class)));
        request = with(request, solver.find("timeLimit"), (r, node) -> r.withTimeLimit(duration(node)));
        request = with(request, solver.find("seed"), (r, node) -> r.withSeed(node.integer()));
        return with(request, solver.find("starts"), (r, node) -> {
            int starts = node.integer();
            return node.located(() -> r.withStarts(starts));
        });
    }

    private static UpdateRequest with(
            UpdateRequest request, Optional<Node> option, BiFunction<UpdateRequest, Node, UpdateRequest> change) {
        return option.map(node -> change.apply(request, node)).orElse(request);
    }

    /** Returns a sentence for each key that has no effect. They are no errors, since users switch objectives. */
    static List<String> unusedKeys(Node root, UpdateRequest request) {
        Objective objective = request.objective();
        List<String> sentences = new ArrayList<>();
        BiConsumer<Node, String> note = (section, key) -> section.find(key)
                .ifPresent(node -> sentences.add(node.place() + ": \"" + key + "\" has no effect on the objective "
                        + objective.name().toLowerCase(Locale.ROOT) + ", and can be removed"));
        if (objective != Objective.WEIGHTED) {
            note.accept(root, "metric");
        }
        if (objective != Objective.RESIDUAL) {
            note.accept(root, "unmeasuredBounds");
        }
        if (objective.canBeBounded()) {
            note.accept(root, "pairing");
        } else {
            root.find("solver").ifPresent(solver -> note.accept(solver, "relaxation"));
        }
        for (Node parameter : HostJob.parameters(root)) {
            String name = parameter.get("name").text();
            if (UnknownReader.range(parameter).isPresent()
                    && request.tests().stream().allMatch(test -> test.fixed().containsKey(name))) {
                sentences.add(parameter.place() + ": every test fixes " + Names.quote(name)
                        + ", so none can update it: remove its bounds or limits");
            }
        }
        return List.copyOf(sentences);
    }

    private static Duration duration(Node node) {
        double seconds = node.number();
        if (!(seconds > 0)) {
            throw node.error("the time limit must be a positive number of seconds");
        }
        // A century is as good as no limit, and can still be added to a clock in nanoseconds.
        return Duration.ofNanos((long) Math.ceil(Math.min(seconds, 100 * 365 * 86_400.0) * 1e9));
    }
}
