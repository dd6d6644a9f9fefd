package org.modetune.report.structure;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.modetune.api.Vector;
import org.modetune.api.host.Cell;
import org.modetune.api.host.Dof;
import org.modetune.api.host.Geometry;
import org.modetune.api.host.Mesh;
import org.modetune.api.host.ModelSnapshot;
import org.modetune.api.host.SymmetricMatrix;

/** A model in the making that has a mesh but no stiffness, for shapes that a test prescribes. */
public final class Specimen implements Mesh {
    private final Map<String, Point> nodes = new LinkedHashMap<>();
    private final List<Dof> dofs = new ArrayList<>();
    private final List<Cell> cells = new ArrayList<>();
    private final Map<Dof, Optional<Map<Dof, Double>>> ties = new HashMap<>();

    /** Adds a node that is free in its first so many directions. */
    public Specimen node(String name, double x, double y, double z, int directions) {
        if (nodes.put(name, new Point(x, y, z)) == null) {
            for (int direction = 1; direction <= directions; direction++) {
                dofs.add(Dof.of(name, direction));
            }
        }
        return this;
    }

    public Specimen cell(Cell.Kind kind, String... names) {
        return cell(new Cell(kind, List.of(names), Set.of()));
    }

    public Specimen cell(Cell cell) {
        cells.add(cell);
        return this;
    }

    /** Adds a block of unit cubes from the origin. A node's name is its coordinates. */
    public Specimen block(int length, int width, int height) {
        int[][] corners = {{0, 0}, {1, 0}, {1, 1}, {0, 1}};
        for (int cube = 0; cube < length * width * height; cube++) {
            String[] names = new String[8];
            for (int k = 0; k < 8; k++) {
                int x = cube % length + corners[k % 4][0];
                int y = cube / length % width + corners[k % 4][1];
                int z = cube / length / width + k / 4;
                names[k] = x + "," + y + "," + z;
                node(names[k], x, y, z, 3);
            }
            cell(Cell.Kind.SOLID, names);
        }
        return this;
    }

    Specimen own(String label) {
        dofs.add(new Dof(label));
        return this;
    }

    Specimen tie(String label, Map<Dof, Double> weights) {
        ties.put(new Dof(label), Optional.of(weights));
        return this;
    }

    /** Takes away a node's translations, without saying how it moves. */
    public Specimen hide(String node) {
        for (int direction = 1; direction <= 3; direction++) {
            dofs.remove(Dof.of(node, direction));
            ties.put(Dof.of(node, direction), Optional.empty());
        }
        return this;
    }

    @Override
    public List<Cell> cells() {
        return cells;
    }

    @Override
    public Optional<Map<Dof, Double>> motionOf(Dof dof) {
        return ties.getOrDefault(dof, Optional.of(Map.of()));
    }

    public Geometry geometry() {
        Map<String, Geometry.Position> positions = new LinkedHashMap<>();
        nodes.forEach((name, at) -> positions.put(name, new Geometry.Position(at.x(), at.y(), at.z())));
        return new Geometry(positions, List.of()).withMesh(this);
    }

    public ModelSnapshot model() {
        SymmetricMatrix none = SymmetricMatrix.zero(dofs.size());
        return new ModelSnapshot(0, dofs, none, none, List.of()).withGeometry(geometry());
    }

    public Structure structure() {
        return Structure.of(model()).orElseThrow();
    }

    /** Returns the shape with these entries, and zero elsewhere. */
    public Vector shape(Map<String, Double> entries) {
        double[] shape = new double[dofs.size()];
        entries.forEach((label, value) -> shape[dofs.indexOf(new Dof(label))] = value);
        return Vector.of(shape);
    }

    /** Returns the shape in which each node moves as a field says, and all turn alike. */
    public Vector shape(UnaryOperator<Point> field, Point rotation) {
        return Vector.of(dofs.stream()
                .mapToDouble(dof -> {
                    String label = dof.label();
                    int direction = label.charAt(label.length() - 1) - '1';
                    Point at = nodes.get(label.substring(0, label.length() - 2));
                    return (direction < 3 ? field.apply(at) : rotation).along(direction % 3);
                })
                .toArray());
    }
}
