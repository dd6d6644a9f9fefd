package org.modetune.host.frame;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.modetune.api.host.Dof;
import org.modetune.api.host.Geometry;
import org.modetune.api.host.Parameter;
import org.modetune.api.host.SymmetricMatrix;
import org.modetune.formats.Names;
import org.modetune.formats.Node;

/** Turns a model document into a {@link Frame}, in one pass over its elements. */
final class Assembler {
    private final Node model;
    private final Layout layout;
    private final Map<String, Node> parameters;
    private final Set<String> groups = new LinkedHashSet<>();
    private final List<Geometry.Line> lines = new ArrayList<>();
    private final Parts stiffness;
    private final Parts mass;

    private Assembler(Node model) {
        this.model = model.allowKeys(
                "plane",
                "directions",
                "nodes",
                "supports",
                "materials",
                "sections",
                "springs",
                "masses",
                "bars",
                "beams",
                "parameters");
        layout = new Layout(model);
        parameters = model.find("parameters").map(Node::entries).orElse(Map.of());
        parameters.values().forEach(parameter -> parameter.allowKeys("stiffness", "mass", "nominal", "value"));
        stiffness = new Parts("stiffness", parameters, layout.slotCount());
        mass = new Parts("mass", parameters, layout.slotCount());
    }

    static Frame assemble(Node model) {
        return new Assembler(model).frame();
    }

    private Frame frame() {
        Elements elements = new Elements(model, layout);
        add("springs", elements::spring);
        add("masses", elements::mass);
        add("bars", elements::bar);
        add("beams", elements::beam);
        List<SymmetricMatrix> sums = Stream.concat(stiffness.all(), mass.all())
                .map(part -> model.located(part::build))
                .toList();

        int[] rows = new int[layout.slotCount()];
        List<Dof> dofs = number(sums, rows);
        Function<SymmetricMatrix.Builder, SymmetricMatrix> supported =
                part -> restrict(part.build(), rows, dofs.size());
        List<Parameter> parts = new ArrayList<>();
        Map<String, Double> values = new LinkedHashMap<>();
        parameters.forEach((name, parameter) -> {
            requireGroups(parameter);
            double nominal = parameter.find("nominal").map(Elements::positive).orElse(1.0);
            Parameter part = parameter.located(() -> new Parameter(
                    name,
                    nominal,
                    supported.apply(stiffness.ofParameter(name)),
                    supported.apply(mass.ofParameter(name))));
            if (part.stiffness().entryCount() + part.mass().entryCount() == 0) {
                throw parameter.error(
                        "parameter " + Names.quote(name)
                                + " changes nothing: under \"stiffness\" or \"mass\", name a group that has some at a free DOF");
            }
            parts.add(part);
            values.put(name, parameter.find("value").map(Elements::nonNegative).orElse(nominal));
        });
        return new Frame(
                dofs,
                supported.apply(stiffness.fixed),
                supported.apply(mass.fixed),
                parts,
                values,
                layout.geometry(lines));
    }

    private void add(String kind, BiConsumer<Node, ElementMatrices> reader) {
        for (Node element : model.find(kind).map(Node::list).orElse(List.of())) {
            Optional<String> group = element.find("group").map(Node::text);
            group.ifPresent(groups::add);
            reader.accept(element, new ElementMatrices(stiffness.ofGroup(group), mass.ofGroup(group)));
            element.find("nodes")
                    .map(Node::list)
                    .filter(ends -> ends.size() == 2)
                    .ifPresent(ends -> lines.add(
                            new Geometry.Line(ends.get(0).text(), ends.get(1).text())));
        }
    }

    /** Gives a row to each free slot that has stiffness or mass, and -1 to the others. */
    private List<Dof> number(Collection<SymmetricMatrix> sums, int[] rows) {
        boolean[] touched = new boolean[rows.length];
        sums.forEach(sum -> sum.forEachEntry((row, column, value) -> touched[row] = true));
        Arrays.fill(rows, -1);
        List<Dof> dofs = new ArrayList<>();
        layout.freeSlots().forEach((slot, dof) -> {
            if (touched[slot]) {
                rows[slot] = dofs.size();
                dofs.add(dof);
            }
        });
        return dofs;
    }

    private static SymmetricMatrix restrict(SymmetricMatrix matrix, int[] rows, int size) {
        SymmetricMatrix.Builder free = SymmetricMatrix.builder(size);
        matrix.forEachEntry((row, column, value) -> {
            if (rows[row] >= 0 && rows[column] >= 0) {
                free.add(rows[row], rows[column], value);
            }
        });
        return free.build();
    }

    private void requireGroups(Node parameter) {
        for (String kind : List.of("stiffness", "mass")) {
            for (Node group : groupsOf(parameter, kind)) {
                if (!groups.contains(group.text())) {
                    throw group.error(
                            "unknown group " + Names.quote(group.text()) + ": " + Names.suggest(group.text(), groups));
                }
            }
        }
    }

    private static List<Node> groupsOf(Node parameter, String kind) {
        return parameter
                .find(kind)
                .map(names -> names.isList() ? names.list() : List.of(names))
                .orElse(List.of());
    }

    /** The stiffness or the mass, split by the parameter that scales it. */
    private static final class Parts {
        private final SymmetricMatrix.Builder fixed;
        private final Map<String, SymmetricMatrix.Builder> byParameter = new HashMap<>();
        private final Map<String, SymmetricMatrix.Builder> byGroup = new HashMap<>();

        Parts(String kind, Map<String, Node> parameters, int size) {
            fixed = SymmetricMatrix.builder(size);
            parameters.forEach((name, parameter) -> {
                SymmetricMatrix.Builder part = SymmetricMatrix.builder(size);
                byParameter.put(name, part);
                for (Node group : groupsOf(parameter, kind)) {
                    if (byGroup.put(group.text(), part) != null) {
                        throw group.error("the " + kind + " of group " + Names.quote(group.text())
                                + " already belongs to a parameter");
                    }
                }
            });
        }

        SymmetricMatrix.Builder ofGroup(Optional<String> group) {
            return group.map(byGroup::get).orElse(fixed);
        }

        SymmetricMatrix.Builder ofParameter(String name) {
            return Objects.requireNonNull(byParameter.get(name));
        }

        Stream<SymmetricMatrix.Builder> all() {
            return Stream.concat(Stream.of(fixed), byParameter.values().stream());
        }
    }
}
