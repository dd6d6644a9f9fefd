package org.modetune.job.internal;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import org.modetune.api.Bounds;
import org.modetune.api.solver.Relaxation;
import org.modetune.api.update.ModalTest;
import org.modetune.api.update.Objective;
import org.modetune.api.update.Pairing;
import org.modetune.api.update.Unknown;
import org.modetune.api.update.UpdateRequest;
import org.modetune.formats.Node;

/** Reads what only an update needs: the bounds, the objective and the solver's options. */
final class RequestReader {
    private RequestReader() {}

    static UpdateRequest read(Node root, ModalTest test) {
        Node parameters = root.get("parameters");
        List<Unknown> unknowns =
                parameters.list().stream().map(RequestReader::unknown).toList();
        return withOptions(parameters.located(() -> UpdateRequest.of(unknowns, test)), root);
    }

    static List<Unknown> bounded(List<Node> parameters) {
        return parameters.stream()
                .filter(parameter -> parameter.find("bounds").isPresent())
                .map(RequestReader::unknown)
                .toList();
    }

    static UpdateRequest withOptions(UpdateRequest plain, Node root) {
        UpdateRequest request =
                with(plain, root.find("objective"), (r, node) -> r.withObjective(Values.choice(node, Objective.class)));
        request = with(request, root.find("pairing"), (r, node) -> r.withPairing(Values.choice(node, Pairing.class)));
        request =
                with(request, root.find("unmeasuredBounds"), (r, node) -> r.withUnmeasuredBounds(Values.bounds(node)));
        Optional<Node> solver = root.find("solver");
        return solver.isPresent() ? withSolver(request, solver.get()) : request;
    }

    private static Unknown unknown(Node parameter) {
        String name = parameter.get("name").text();
        Node node = parameter
                .find("bounds")
                .orElseThrow(() -> parameter.error(
                        "parameter \"" + name + "\" needs bounds on its relative change, such as bounds: [-0.5, 0.5]"));
        Bounds bounds = Values.bounds(node);
        Unknown unknown = node.located(() -> new Unknown(name, bounds));
        return parameter
                .find("prior")
                .map(prior -> {
                    double deviation = prior.number();
                    return prior.located(() -> unknown.withPrior(deviation));
                })
                .orElse(unknown);
    }

    private static UpdateRequest withSolver(UpdateRequest given, Node solver) {
        solver.allowKeys("relaxation", "timeLimit", "starts", "seed");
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
    static List<String> unusedKeys(Node root, Objective objective) {
        List<String> sentences = new ArrayList<>();
        BiConsumer<Node, String> note = (section, key) -> section.find(key)
                .ifPresent(node -> sentences.add(node.place() + ": \"" + key + "\" has no effect on the objective "
                        + objective.name().toLowerCase(Locale.ROOT)));
        boolean paired = !objective.canBeBounded();
        if (objective != Objective.RESIDUAL) {
            note.accept(root, "unmeasuredBounds");
        }
        if (!paired) {
            note.accept(root, "pairing");
        }
        root.find("solver").ifPresent(solver -> note.accept(solver, paired ? "relaxation" : "starts"));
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
