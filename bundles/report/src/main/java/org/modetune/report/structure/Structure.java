package org.modetune.report.structure;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.modetune.api.InputException;
import org.modetune.api.Vector;
import org.modetune.api.host.Cell;
import org.modetune.api.host.Dof;
import org.modetune.api.host.Geometry;
import org.modetune.api.host.Mesh;
import org.modetune.api.host.ModelSnapshot;

/** A model's cells, and how a shape moves their nodes. A node is worked out when it is first asked for. Not thread-safe. */
public final class Structure {
    private static final int TRANSLATIONS = 1;
    private static final int ROTATIONS = 4;

    private final Geometry geometry;
    private final Mesh mesh;
    private final Map<Dof, Integer> rows = new HashMap<>();
    private final List<Cell> cells;
    private final Map<String, Point> joined = new LinkedHashMap<>();
    private final double size;
    private final Map<String, Optional<Spot>> stated = new HashMap<>();
    private @Nullable Neighbours neighbours;

    private Structure(Geometry geometry, List<Dof> dofs) {
        this.geometry = geometry;
        mesh = geometry.mesh()
                .orElse(() -> geometry.lines().stream()
                        .map(line -> new Cell(Cell.Kind.LINE, List.of(line.from(), line.to()), Set.of()))
                        .toList());
        dofs.forEach(dof -> rows.put(dof, rows.size()));
        List<Cell> given = mesh.cells();
        cells = !given.isEmpty()
                ? given
                : geometry.nodes().keySet().stream()
                        .map(node -> new Cell(Cell.Kind.POINT, List.of(node), Set.of()))
                        .toList();
        cells.forEach(cell -> cell.nodes().forEach(node -> joined.computeIfAbsent(node, this::position)));
        size = Point.extent(joined.values()).length();
    }

    /** Tells whether a model says where its nodes are. */
    public static boolean hasNodes(ModelSnapshot model) {
        return model.geometry().filter(geometry -> !geometry.nodes().isEmpty()).isPresent();
    }

    /** Returns nothing for a model without nodes. */
    public static Optional<Structure> of(ModelSnapshot model) {
        return model.geometry().filter(any -> hasNodes(model)).map(geometry -> new Structure(geometry, model.dofs()));
    }

    /** Returns the mesh's cells. Without any, these are the lines or else the nodes. */
    public List<Cell> cells() {
        return cells;
    }

    /** Returns the nodes of the cells. */
    public Set<String> nodes() {
        return joined.keySet();
    }

    /** Returns the diagonal of the box around the cells. */
    public double size() {
        return size;
    }

    /** Tells whether the host has said which members are beams. Otherwise any line may be one. */
    public boolean knowsBeams() {
        return geometry.mesh().isPresent();
    }

    Set<String> allNodes() {
        return geometry.nodes().keySet();
    }

    public Point position(String node) {
        Geometry.Position at = geometry.nodes().get(node);
        if (at == null) {
            throw new InputException("a cell of the model's mesh names node " + node + ", which has no position");
        }
        return new Point(at.x(), at.y(), at.z());
    }

    /** Returns a node. If the host cannot say how it moves, it follows those around it. */
    public Spot node(String node) {
        return stated(node).orElseGet(() -> neighbours().follower(position(node)));
    }

    public boolean isEstimated(String node) {
        return stated(node).isEmpty();
    }

    /** Returns what gives a node's rotation from a shape. One that is not known is zero. */
    public Function<Vector, Point> rotation(String node) {
        return vector(node, ROTATIONS, Map.of()).orElse(shape -> Point.ZERO);
    }

    /** Returns a member's curve, unless the cell is no member or stays straight. */
    public Optional<Curve> curve(Cell cell) {
        List<String> nodes = cell.nodes();
        if (cell.kind() == Cell.Kind.LINE && nodes.size() == 3) {
            return Optional.of(Curve.parabola(node(nodes.get(0)), node(nodes.get(2)), node(nodes.get(1))));
        }
        if (cell.kind() != Cell.Kind.BEAM) {
            return Optional.empty();
        }
        return vector(nodes.get(0), ROTATIONS, cell.releases())
                .flatMap(startTurn -> vector(nodes.get(1), ROTATIONS, cell.releases())
                        .map(endTurn ->
                                Curve.beam(end(cell, nodes.get(0)), startTurn, end(cell, nodes.get(1)), endTurn)));
    }

    /** Tells whether a beam's end can slide away from its node. */
    public boolean slides(Cell beam, String node) {
        return IntStream.rangeClosed(1, 3).anyMatch(direction -> beam.releases().containsKey(Dof.of(node, direction)));
    }

    private Spot end(Cell beam, String node) {
        return vector(node, TRANSLATIONS, beam.releases())
                .map(motion -> new Spot(position(node), motion))
                .orElseGet(() -> node(node));
    }

    /** Returns a DOF as a sum of the model's own, if the host knows it. */
    Optional<Map<Dof, Double>> weightsOf(Dof dof) {
        return rows.containsKey(dof) ? Optional.of(Map.of(dof, 1.0)) : mesh.motionOf(dof);
    }

    /** Returns what gives a weighted sum of DOFs from a shape. */
    ToDoubleFunction<Vector> sum(Map<Dof, Double> weights) {
        int[] places = new int[weights.size()];
        double[] shares = new double[places.length];
        int next = 0;
        for (Map.Entry<Dof, Double> weight : weights.entrySet()) {
            Integer row = rows.get(weight.getKey());
            if (row == null) {
                throw new InputException(
                        "the model's mesh names " + weight.getKey() + ", which is not one of its DOFs");
            }
            places[next] = row;
            shares[next++] = weight.getValue();
        }
        return shape -> {
            double sum = 0;
            for (int k = 0; k < places.length; k++) {
                sum += shares[k] * shape.get(places[k]);
            }
            return sum;
        };
    }

    private Optional<Spot> stated(String node) {
        return stated.computeIfAbsent(
                node, any -> vector(node, TRANSLATIONS, Map.of()).map(motion -> new Spot(position(node), motion)));
    }

    /** Returns what gives three of a node's directions from a shape, if all are known. */
    private Optional<Function<Vector, Point>> vector(String node, int first, Map<Dof, Map<Dof, Double>> releases) {
        List<ToDoubleFunction<Vector>> axes = new ArrayList<>(3);
        for (int direction = first; direction < first + 3; direction++) {
            Dof dof = Dof.of(node, direction);
            Optional.ofNullable(releases.get(dof))
                    .or(() -> weightsOf(dof))
                    .map(this::sum)
                    .ifPresent(axes::add);
        }
        return axes.size() < 3
                ? Optional.empty()
                : Optional.of(shape -> Point.of(axis -> axes.get(axis).applyAsDouble(shape)));
    }

    private Neighbours neighbours() {
        if (neighbours == null) {
            neighbours = new Neighbours(
                    nodes().stream().flatMap(node -> stated(node).stream()).toList(), size);
        }
        return neighbours;
    }
}
