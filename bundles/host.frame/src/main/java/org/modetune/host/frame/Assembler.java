package org.modetune.host.frame;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.modetune.api.host.Cell;
import org.modetune.api.host.Geometry;
import org.modetune.api.host.SymmetricMatrix;
import org.modetune.api.host.Term;
import org.modetune.formats.Names;
import org.modetune.formats.Node;

/** Turns a model document into a {@link Frame}, in one pass over its elements. */
final class Assembler {
    private static final Map<String, Integer> FIXED = Map.of();

    private final Node model;
    private final RigidParts rigidParts;
    private final Assembly assembly;
    private final List<Geometry.Line> lines = new ArrayList<>();
    private final List<Piece> pieces = new ArrayList<>();

    private Assembler(Node model, List<Node> jobParameters) {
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
                "shear",
                "rotaryInertia",
                "rigidLinks",
                "diaphragms",
                "parameters");
        Layout layout = new Layout(model);
        rigidParts = new RigidParts(model, layout);
        // Without releases or links, an idle axis is a fault of the model, which the modal analysis reports.
        boolean hinged = !rigidParts.lines.isEmpty()
                || Values.listUnder(model, "beams").stream()
                        .anyMatch(beam -> beam.find("ends").isPresent());
        assembly = new Assembly(
                layout,
                new Parameters(model, jobParameters),
                rigidParts.constraints,
                new IdleAxes(hinged ? layout.slotCount() : 0));
    }

    static Frame assemble(Node model, List<Node> jobParameters) {
        return new Assembler(model, jobParameters).frame();
    }

    private Frame frame() {
        Elements elements = new Elements(model, assembly);
        add("springs", elements::spring);
        add("masses", elements::mass);
        add("bars", elements::bar);
        add("beams", elements::beam);
        lines.addAll(rigidParts.lines);
        List<Variable> variables = assembly.parameters.variables(assembly.groups);

        Map<Map<String, Integer>, SymmetricMatrix> stiffness = model.located(assembly.stiffness::build);
        Map<Map<String, Integer>, SymmetricMatrix> mass = model.located(assembly.mass::build);
        double[] rates = diagonal(stiffness.values());
        double[] inertias = diagonal(mass.values());
        // A mass at a floor's centre would otherwise fall out of the floor.
        Numbering numbering = new Numbering(
                assembly, slot -> rates[slot] > 0 || (inertias[slot] > 0 && !rigidParts.outOfPlane.contains(slot)));

        List<Term> terms = terms(stiffness, mass, numbering);
        requireEffect(variables, terms);
        return new Frame(
                numbering,
                part(stiffness, FIXED, numbering).plus(1, part(holdIdleAxes(numbering, rates), FIXED, numbering)),
                part(mass, FIXED, numbering),
                terms,
                variables,
                List.copyOf(assembly.ceilings),
                assembly.layout
                        .geometry(lines)
                        .withMesh(new FrameMesh(pieces, rigidParts.lines, variables, numbering)));
    }

    private void add(String list, Consumer<Element> reader) {
        List<Node> nodes = Values.listUnder(model, list);
        for (int index = 0; index < nodes.size(); index++) {
            Node node = nodes.get(index);
            Optional<String> group = node.find("group").map(Node::text);
            Element element = new Element(list, index, node, group);
            reader.accept(element);
            List<String> ends = node.find("nodes").map(Node::list).orElseGet(() -> List.of(node.get("node"))).stream()
                    .map(Node::text)
                    .toList();
            if (ends.size() == 2) {
                lines.add(new Geometry.Line(ends.get(0), ends.get(1)));
            }
            pieces.add(
                    list.equals("beams")
                            ? new Piece(element, Cell.Kind.BEAM, ends, assembly.releases.getOrDefault(index, Map.of()))
                            : new Piece(element, ends.size() == 2 ? Cell.Kind.LINE : Cell.Kind.POINT, ends, Map.of()));
        }
    }

    /** Returns each slot's largest diagonal entry in any part. */
    private double[] diagonal(Collection<SymmetricMatrix> parts) {
        double[] largest = new double[assembly.layout.slotCount() + assembly.ownDofs.size()];
        parts.forEach(part -> part.forEachEntry((row, column, value) -> {
            if (row == column) {
                largest[row] = Math.max(largest[row], value);
            }
        }));
        return largest;
    }

    /** Returns a spring on each idle axis, about as stiff as its node. Nothing is coupled to it, so it changes no mode. */
    private Map<Map<String, Integer>, SymmetricMatrix> holdIdleAxes(Numbering numbering, double[] rates) {
        Parts springs = new Parts();
        for (Motion axis : assembly.idleAxes.among(numbering::isDof)) {
            int first = axis.shares().get(0).slot() / 3 * 3;
            double rate = Math.max(rates[first], Math.max(rates[first + 1], rates[first + 2]));
            springs.add(List.of(axis), new double[][] {{1}}, Quantity.of(rate > 0 ? rate : 1), 1);
        }
        return springs.build();
    }

    /** Those that are proportional to one parameter come first, in the parameters' order. */
    private List<Term> terms(
            Map<Map<String, Integer>, SymmetricMatrix> stiffness,
            Map<Map<String, Integer>, SymmetricMatrix> mass,
            Numbering numbering) {
        Set<Map<String, Integer>> products = new LinkedHashSet<>();
        assembly.parameters.names().forEach(name -> products.add(Map.of(name, 1)));
        products.addAll(stiffness.keySet());
        products.addAll(mass.keySet());
        products.remove(FIXED);
        return products.stream()
                .map(powers -> new Term(powers, part(stiffness, powers, numbering), part(mass, powers, numbering)))
                .filter(term -> term.stiffness().entryCount() + term.mass().entryCount() > 0)
                .toList();
    }

    private static SymmetricMatrix part(
            Map<Map<String, Integer>, SymmetricMatrix> parts, Map<String, Integer> powers, Numbering numbering) {
        return numbering.restrict(parts.getOrDefault(powers, SymmetricMatrix.zero(0)));
    }

    private static void requireEffect(List<Variable> variables, List<Term> terms) {
        Set<String> effective =
                terms.stream().flatMap(term -> term.powers().keySet().stream()).collect(Collectors.toSet());
        for (Variable variable : variables) {
            if (!effective.contains(variable.name())) {
                throw variable.definition()
                        .node()
                        .error("parameter " + Names.quote(variable.name()) + " changes nothing: "
                                + (variable.definition() instanceof Definition.Factor
                                        ? "under \"stiffness\" or \"mass\", name a group that has some at a free DOF"
                                        : "supports or rigid parts prevent every motion on which it acts"));
            }
        }
    }
}
