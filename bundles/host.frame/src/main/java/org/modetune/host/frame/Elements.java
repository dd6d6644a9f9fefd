package org.modetune.host.frame;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.modetune.api.InputException;
import org.modetune.formats.Names;
import org.modetune.formats.Node;

/** Reads each kind of element and adds its matrices. */
final class Elements {
    /** The sine of the angle below which two directions count as parallel. */
    private static final double PARALLEL = 1e-6;

    private static final List<Direction> TRANSLATIONS = List.of(Direction.X, Direction.Y, Direction.Z);
    private static final List<Direction> ROTATIONS = List.of(Direction.RX, Direction.RY, Direction.RZ);

    private final Layout layout;
    private final Map<String, Node> materials;
    private final Map<String, Node> sections;

    Elements(Node model, Layout layout) {
        this.layout = layout;
        materials = model.find("materials").map(Node::entries).orElse(Map.of());
        sections = model.find("sections").map(Node::entries).orElse(Map.of());
        materials.values().forEach(material -> material.allowKeys("E", "G", "poisson", "density"));
        sections.values().forEach(section -> section.allowKeys("area", "Iy", "Iz", "J"));
    }

    void spring(Node spring, ElementMatrices into) {
        spring.allowKeys("nodes", "direction", "stiffness", "group");
        List<Integer> nodes = nodes(spring, 1);
        Direction direction = Direction.read(spring.get("direction"));
        List<Motion> ends =
                nodes.stream().map(node -> Motion.of(node, direction)).toList();
        if (!layout.allows(ends.get(0))) {
            throw spring.error(
                    "the spring acts in a direction that the model's \"plane\" or \"directions\" leaves out");
        }
        double rate = positive(spring.get("stiffness"));
        assemble(spring, () -> into.spring(ends, rate));
    }

    void mass(Node mass, ElementMatrices into) {
        mass.allowKeys("node", "mass", "inertia", "group");
        int node = layout.number(mass.get("node"));
        double amount = nonNegative(mass.get("mass"));
        TRANSLATIONS.forEach(direction -> into.pointMass(Motion.of(node, direction), amount));
        mass.find("inertia").ifPresent(inertia -> {
            if (inertia.list().size() != ROTATIONS.size()) {
                throw inertia.error("give three moments of inertia, about x, y and z");
            }
            for (int axis = 0; axis < ROTATIONS.size(); axis++) {
                into.pointMass(
                        Motion.of(node, ROTATIONS.get(axis)),
                        nonNegative(inertia.list().get(axis)));
            }
        });
    }

    void bar(Node bar, ElementMatrices into) {
        Member member = member(bar.allowKeys("nodes", "material", "section", "group"));
        assemble(bar, () -> {
            into.spring(member.ends(false, member.axis()), member.axialRate());
            for (Direction direction : TRANSLATIONS) {
                into.lineMass(
                        List.of(Motion.of(member.start(), direction), Motion.of(member.end(), direction)),
                        member.mass());
            }
        });
    }

    void beam(Node beam, ElementMatrices into) {
        Member member = member(beam.allowKeys("nodes", "material", "section", "orientation", "group"));
        Point localZ = localZ(beam, member.axis());
        Point localY = localZ.cross(member.axis());
        List<Motion> alongY = member.bending(localY);
        List<Motion> alongZ = member.bending(localZ);
        List<Motion> twist = member.ends(true, member.axis());
        boolean twists = layout.allows(twist.get(0));
        double aboutZ = property(member, "Iz", twists || alongY.stream().anyMatch(layout::allows));
        double aboutY = property(member, "Iy", twists || alongZ.stream().anyMatch(layout::allows));
        double torsionalRigidity = twists ? shearModulus(member) * property(member, "J", true) : 0;
        assemble(beam, () -> {
            into.spring(member.ends(false, member.axis()), member.axialRate());
            into.lineMass(member.ends(false, member.axis()), member.mass());
            into.spring(twist, torsionalRigidity / member.length());
            into.lineMass(twist, member.mass() * (aboutY + aboutZ) / member.area());
            into.bending(alongY, member.length(), member.modulus() * aboutZ, member.mass());
            into.bending(alongZ, member.length(), member.modulus() * aboutY, member.mass());
        });
    }

    /** Names the element whose numbers overflow. */
    private static void assemble(Node element, Runnable assembly) {
        try {
            assembly.run();
        } catch (InputException e) {
            throw e.at(element.place());
        }
    }

    private static double property(Member member, String name, boolean needed) {
        return needed ? positive(member.section().get(name)) : 0;
    }

    private static double shearModulus(Member member) {
        Node material = member.material();
        if (material.find("G").isPresent() == material.find("poisson").isPresent()) {
            throw material.error("a beam that can twist needs exactly one of \"G\" and \"poisson\"");
        }
        if (material.find("G").isPresent()) {
            return positive(material.get("G"));
        }
        double ratio = material.get("poisson").number();
        if (ratio <= -1 || ratio > 0.5) {
            throw material.get("poisson").error("Poisson's ratio must be above -1 and at most 0.5");
        }
        return member.modulus() / (2 * (1 + ratio));
    }

    private Point localZ(Node beam, Point axis) {
        Optional<Node> orientation = beam.find("orientation");
        if (orientation.isEmpty()) {
            Point level = new Point(0, 0, 1).cross(axis);
            return axis.cross(level.length() > PARALLEL ? level : new Point(0, 1, 0))
                    .unit();
        }
        Point normal = axis.cross(layout.point(orientation.get()).unit());
        if (!(normal.length() > PARALLEL)) {
            throw orientation
                    .get()
                    .error("the orientation is zero or parallel to the beam: point it along the section's y axis");
        }
        return normal.unit();
    }

    private List<Integer> nodes(Node element, int fewest) {
        List<Integer> nodes =
                element.get("nodes").list().stream().map(layout::number).toList();
        if (nodes.size() < fewest || nodes.size() > 2 || Set.copyOf(nodes).size() < nodes.size()) {
            throw element.error(
                    "give two different nodes" + (fewest == 1 ? ", or one for a spring to the ground" : ""));
        }
        return nodes;
    }

    private Member member(Node element) {
        List<Integer> nodes = nodes(element, 2);
        Point span = layout.position(nodes.get(1)).minus(layout.position(nodes.get(0)));
        if (span.length() == 0) {
            throw element.error("the element has no length: its nodes are at the same point");
        }
        Node material = named(element, "material", materials);
        Node section = named(element, "section", sections);
        return new Member(
                nodes.get(0),
                nodes.get(1),
                span.unit(),
                span.length(),
                material,
                section,
                positive(material.get("E")),
                nonNegative(material.get("density")),
                positive(section.get("area")));
    }

    private static Node named(Node element, String kind, Map<String, Node> known) {
        String name = element.get(kind).text();
        Node found = known.get(name);
        if (found == null) {
            throw element.get(kind)
                    .error("unknown " + kind + " " + Names.quote(name) + ": " + Names.suggest(name, known.keySet()));
        }
        return found;
    }

    static double positive(Node value) {
        if (value.number() <= 0) {
            throw value.error("the value " + value.number() + " must be positive");
        }
        return value.number();
    }

    static double nonNegative(Node value) {
        if (value.number() < 0) {
            throw value.error("the value " + value.number() + " must not be negative");
        }
        return value.number();
    }

    /** What bars and beams share. */
    private record Member(
            int start,
            int end,
            Point axis,
            double length,
            Node material,
            Node section,
            double modulus,
            double density,
            double area) {
        double axialRate() {
            return modulus * area / length;
        }

        double mass() {
            return density * area * length;
        }

        List<Motion> ends(boolean rotation, Point direction) {
            return List.of(new Motion(start, rotation, direction), new Motion(end, rotation, direction));
        }

        /** A rotation about axis × deflection is a positive slope, in either bending plane. */
        List<Motion> bending(Point deflection) {
            List<Motion> moves = ends(false, deflection);
            List<Motion> slopes = ends(true, axis.cross(deflection));
            return List.of(moves.get(0), slopes.get(0), moves.get(1), slopes.get(1));
        }
    }
}
