package org.modetune.host.frame;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.modetune.formats.Node;

/**
 * Adds one beam's matrices. Whatever acts in series, as shear does with bending, gets a DOF of its own. Condensing it would
 * make the matrices rational functions of the parameters, and the mass matrix approximate.
 */
final class Beam {
    private final Member member;
    private final Theory theory;
    private final Assembly assembly;
    private final ElementMatrices into;
    private final BeamEnds ends;

    record Theory(boolean shear, boolean rotaryInertia) {
        static final Theory EULER_BERNOULLI = new Theory(false, false);

        /** Returns it with what a model or a beam says. */
        Theory changedBy(Node node) {
            return new Theory(Values.flag(node, "shear", shear), Values.flag(node, "rotaryInertia", rotaryInertia));
        }
    }

    /** A plane of bending, with its local directions and the properties that resist it. */
    private enum Plane {
        XY(Direction.Y, Direction.RZ, Property.IZ, Property.SHEAR_AREA_Y),
        XZ(Direction.Z, Direction.RY, Property.IY, Property.SHEAR_AREA_Z);

        final Direction deflection;
        final Direction rotation;
        final Property secondMoment;
        final Property shearArea;

        Plane(Direction deflection, Direction rotation, Property secondMoment, Property shearArea) {
            this.deflection = deflection;
            this.rotation = rotation;
            this.secondMoment = secondMoment;
            this.shearArea = shearArea;
        }
    }

    Beam(Member member, Theory theory, Assembly assembly) {
        this.member = member;
        this.theory = theory;
        this.assembly = assembly;
        into = assembly.matricesOf(member.element());
        ends = new BeamEnds(member.element(), assembly);
    }

    void add() {
        Optional<Node> orientation = member.element().node().find("orientation");
        Point localZ = orientation.map(this::localZ).orElseGet(this::defaultLocalZ);
        Point localY = localZ.cross(member.axis());
        boolean twists = moves(true, member.axis());
        boolean bendsAlongY = bends(localY);
        boolean bendsAlongZ = bends(localZ);
        boolean depthAlongY = orientation.isPresent() || !bendsAlongZ;
        Quantity aboutZ = secondMoment(Plane.XY, twists || bendsAlongY, depthAlongY);
        Quantity aboutY = secondMoment(Plane.XZ, twists || bendsAlongZ, !depthAlongY);
        if (moves(false, member.axis())) {
            stretch();
        }
        if (twists) {
            twist(aboutY.plus(aboutZ));
        }
        if (bendsAlongY) {
            bend(Plane.XY, localY, aboutZ);
        }
        if (bendsAlongZ) {
            bend(Plane.XZ, localZ, aboutY);
        }
        ends.requireAllJoined();
    }

    private boolean moves(boolean rotation, Point direction) {
        return assembly.layout.allows(Motion.of(member.start(), rotation, direction));
    }

    private boolean bends(Point deflection) {
        return moves(false, deflection) || moves(true, member.axis().cross(deflection));
    }

    private Quantity secondMoment(Plane plane, boolean needed, boolean alongDepth) {
        return needed ? member.section().secondMoment(plane.secondMoment, alongDepth) : Quantity.ZERO;
    }

    private void stretch() {
        List<Motion> moves = ends.join(Direction.X, member.ends(false, member.axis()));
        ends.requireHeld(Direction.X);
        noteReleases(false, member.axis(), moves);
        into.spring(moves, member.axialRate());
        into.lineMass(moves, member.mass());
    }

    private void twist(Quantity polarMoment) {
        List<Motion> turns = ends.join(Direction.RX, member.ends(true, member.axis()));
        ends.requireHeld(Direction.RX);
        Quantity modulus = member.shearModulus(assembly.parameters);
        int inner = 0;
        for (List<Quantity> chain : member.section().torsion()) {
            Motion from = turns.get(0);
            for (int link = 0; link < chain.size(); link++) {
                Motion to =
                        link == chain.size() - 1 ? turns.get(1) : assembly.ownDof(member.element(), "twist" + ++inner);
                into.spring(List.of(from, to), modulus.times(chain.get(link)).over(member.length()));
                from = to;
            }
        }
        into.lineMass(turns, member.mass().times(polarMoment).over(member.area()));
    }

    /**
     * A rotation about axis × deflection is a positive slope, in either plane. The slope is the section's rotation plus a shear
     * strain that is constant along the element, which makes the static stiffness exactly Timoshenko's.
     */
    private void bend(Plane plane, Point deflection, Quantity secondMoment) {
        List<Motion> moves = ends.join(plane.deflection, member.ends(false, deflection));
        List<Motion> turns =
                ends.join(plane.rotation, member.ends(true, member.axis().cross(deflection)));
        ends.requireHeld(plane.deflection, plane.rotation);
        double length = member.length();
        Motion strain = theory.shear ? shear(plane) : Motion.NONE;
        Motion startSlope = turns.get(0).plus(1, strain);
        Motion endSlope = turns.get(1).plus(1, strain);
        noteReleases(false, deflection, moves);
        noteReleases(true, member.axis().cross(deflection), List.of(startSlope, endSlope));
        into.bending(
                List.of(moves.get(0), startSlope, moves.get(1), endSlope),
                length,
                member.modulus().times(secondMoment),
                member.mass());
        if (theory.rotaryInertia) {
            Motion middle = Motion.NONE
                    .plus(1.5 / length, moves.get(1).plus(-1, moves.get(0)))
                    .plus(-0.25, startSlope.plus(1, endSlope))
                    .plus(-1, strain);
            into.parabolicMass(
                    List.of(turns.get(0), middle, turns.get(1)),
                    member.density().times(secondMoment).times(length));
        }
    }

    /** Tells drawings where the beam's own ends move along a direction, or turn about it, otherwise than its nodes. */
    private void noteReleases(boolean rotation, Point direction, List<Motion> own) {
        List<Motion> ofNodes = member.ends(rotation, direction);
        for (int end = 0; end < 2; end++) {
            if (own.get(end).equals(ofNodes.get(end))) {
                continue;
            }
            Motion slip = own.get(end).plus(-1, ofNodes.get(end));
            Map<Integer, Motion> releases =
                    assembly.releases.computeIfAbsent(member.element().index(), first -> new HashMap<>());
            for (int axis = 0; axis < 3; axis++) {
                int slot = Direction.of(rotation, axis).slot(end == 0 ? member.start() : member.end());
                releases.put(
                        slot, releases.getOrDefault(slot, Motion.ofSlot(slot)).plus(direction.get(axis), slip));
            }
        }
    }

    private Motion shear(Plane plane) {
        Motion strain = assembly.ownDof(member.element(), "shear-" + plane.deflection.word());
        Quantity rigidity =
                member.shearModulus(assembly.parameters).times(member.section().shearArea(plane.shearArea));
        into.spring(List.of(strain), rigidity.times(member.length()));
        return strain;
    }

    private Point defaultLocalZ() {
        Point level = new Point(0, 0, 1).cross(member.axis());
        return member.axis()
                .cross(level.length() > Point.PARALLEL ? level : new Point(0, 1, 0))
                .unit();
    }

    private Point localZ(Node orientation) {
        Point normal = member.axis().cross(assembly.layout.point(orientation).unit());
        if (!(normal.length() > Point.PARALLEL)) {
            throw orientation.error(
                    "the orientation is zero or parallel to the beam: point it along the section's y axis");
        }
        return normal.unit();
    }
}
