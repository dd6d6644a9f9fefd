package org.modetune.job.internal;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.modetune.api.Bounds;
import org.modetune.api.solver.Relaxation;
import org.modetune.api.update.ModalTest;
import org.modetune.api.update.Objective;
import org.modetune.api.update.Unknown;
import org.modetune.api.update.UpdateRequest;
import org.modetune.formats.Node;

/** Reads what only an update needs: the bounds, the objective and the solver's options. */
final class RequestReader {
    private static final List<String> RESERVED_OBJECTIVES = List.of("weighted", "difference", "mac");

    private RequestReader() {}

    static UpdateRequest read(Node root, ModalTest test) {
        Node parameters = root.get("parameters");
        List<Unknown> unknowns =
                parameters.list().stream().map(RequestReader::unknown).toList();
        UpdateRequest request =
                parameters.located(() -> UpdateRequest.of(unknowns, test)).withObjective(objective(root));
        refuseReserved(root, "pairing");
        refuseReserved(root.get("test"), "frequencyError");
        refuseReserved(root.get("test"), "shapeError");
        Optional<Node> unmeasured = root.find("unmeasuredBounds");
        if (unmeasured.isPresent()) {
            request = request.withUnmeasuredBounds(Values.bounds(unmeasured.get()));
        }
        Optional<Node> solver = root.find("solver");
        return solver.isPresent() ? withSolver(request, solver.get()) : request;
    }

    private static Unknown unknown(Node parameter) {
        refuseReserved(parameter, "prior");
        String name = parameter.get("name").text();
        Node node = parameter
                .find("bounds")
                .orElseThrow(() -> parameter.error(
                        "parameter \"" + name + "\" needs bounds on its relative change, such as bounds: [-0.5, 0.5]"));
        Bounds bounds = Values.bounds(node);
        return node.located(() -> new Unknown(name, bounds));
    }

    private static Objective objective(Node root) {
        Node node = root.find("objective")
                .orElseThrow(
                        () -> root.error(
                                "the default objective, weighted, is not available in this version: add \"objective: residual\""));
        if (RESERVED_OBJECTIVES.contains(node.text().toLowerCase(Locale.ROOT))) {
            throw node.error("the objective " + node.text() + " is not available in this version: use residual");
        }
        return Values.choice(node, Objective.class);
    }

    private static UpdateRequest withSolver(UpdateRequest request, Node solver) {
        solver.allowKeys("relaxation", "timeLimit");
        UpdateRequest relaxed = solver.find("relaxation")
                .map(node -> request.withRelaxation(Values.choice(node, Relaxation.class)))
                .orElse(request);
        return solver.find("timeLimit")
                .map(node -> relaxed.withTimeLimit(duration(node)))
                .orElse(relaxed);
    }

    private static Duration duration(Node node) {
        double seconds = node.number();
        if (!(seconds > 0)) {
            throw node.error("the time limit must be a positive number of seconds");
        }
        // A century is as good as no limit, and can still be added to a clock in nanoseconds.
        return Duration.ofNanos((long) Math.ceil(Math.min(seconds, 100 * 365 * 86_400.0) * 1e9));
    }

    private static void refuseReserved(Node section, String key) {
        Optional<Node> node = section.find(key);
        if (node.isPresent()) {
            throw node.get().error("\"" + key + "\" is not available in this version: remove it");
        }
    }
}
