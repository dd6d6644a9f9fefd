package org.modetune.job.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.modetune.api.Bounds;
import org.modetune.api.InputException;
import org.modetune.api.host.ModelSnapshot;
import org.modetune.api.host.Parameter;
import org.modetune.api.update.PretestRequest;
import org.modetune.api.update.TestSetup;
import org.modetune.api.update.Unknown;
import org.modetune.formats.Names;
import org.modetune.formats.Node;

/** Reads a job's parameters as the unknowns of an update. */
final class UnknownReader {
    private final List<Node> parameters;
    private final Supplier<ModelSnapshot> snapshots;
    private @Nullable ModelSnapshot model;

    /** Asks for a snapshot only if there are limits, since an application may have to assemble its model for one. */
    UnknownReader(List<Node> parameters, Supplier<ModelSnapshot> snapshots) {
        this.parameters = parameters;
        this.snapshots = snapshots;
    }

    /** Returns the unknowns, and refuses a parameter that is none unless one of the tests fixes it. */
    List<Unknown> requiredFor(List<TestSetup> tests) {
        List<Map<String, Double>> fixed = tests.stream().map(TestSetup::fixed).toList();
        for (Node parameter : parameters) {
            String name = parameter.get("name").text();
            if (range(parameter).isEmpty() && isWanted(parameter, fixed)) {
                throw parameter.error("parameter " + Names.quote(name) + " needs bounds on its relative change, such as"
                        + " bounds: [-0.5, 0.5], or limits on its value");
            }
        }
        return all();
    }

    /** Returns the unknowns of a pretest, in which a parameter may still lack bounds, given each test's fixed values. */
    List<Unknown> plannedFor(List<Map<String, Double>> fixed) {
        return parameters.stream()
                .filter(parameter -> range(parameter).isPresent() || isWanted(parameter, fixed))
                .map(parameter -> range(parameter)
                        .map(range -> unknown(parameter, range))
                        .orElseGet(() -> withPrior(
                                parameter, new Unknown(parameter.get("name").text(), PretestRequest.WIDE_BOUNDS))))
                .toList();
    }

    /** Tells whether a parameter without bounds is more than a value that a test fixes. */
    private static boolean isWanted(Node parameter, List<Map<String, Double>> fixed) {
        String name = parameter.get("name").text();
        return parameter.find("prior").isPresent() || fixed.stream().noneMatch(values -> values.containsKey(name));
    }

    /** Returns the parameters that have bounds or limits. */
    List<Unknown> all() {
        return parameters.stream()
                .flatMap(parameter -> range(parameter).map(range -> unknown(parameter, range)).stream())
                .toList();
    }

    /** Returns a parameter's {@code bounds} or its {@code limits}. */
    static Optional<Node> range(Node parameter) {
        Optional<Node> limits = parameter.find("limits");
        if (limits.isPresent() && parameter.find("bounds").isPresent()) {
            throw limits.get().error("give \"bounds\" on the relative change or \"limits\" on the value, not both");
        }
        return limits.or(() -> parameter.find("bounds"));
    }

    static Optional<Bounds> limits(Node parameter) {
        return parameter.find("limits").map(node -> {
            Bounds limits = Values.interval(node, "limits");
            if (!limits.isFinite()) {
                throw node.error(
                        "parameter " + Names.quote(parameter.get("name").text()) + " needs finite limits");
            }
            return limits;
        });
    }

    private Unknown unknown(Node parameter, Node range) {
        String name = parameter.get("name").text();
        Optional<Bounds> limits = limits(parameter);
        Bounds ends = limits.orElseGet(() -> Values.bounds(range));
        Unknown unknown =
                range.located(() -> limits.isPresent() ? Unknown.within(present(name), ends) : new Unknown(name, ends));
        return withPrior(parameter, unknown);
    }

    private static Unknown withPrior(Node parameter, Unknown unknown) {
        return parameter
                .find("prior")
                .map(prior -> {
                    double deviation = prior.number();
                    return prior.located(() -> unknown.withPrior(deviation));
                })
                .orElse(unknown);
    }

    private Parameter present(String name) {
        if (model == null) {
            model = snapshots.get();
        }
        return model.parameter(name)
                .orElseThrow(() -> new InputException("the model no longer has a parameter " + Names.quote(name)));
    }
}
