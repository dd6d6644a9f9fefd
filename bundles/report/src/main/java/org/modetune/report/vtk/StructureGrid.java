package org.modetune.report.vtk;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.modetune.api.host.Cell;
import org.modetune.api.update.ParameterEstimate;
import org.modetune.report.structure.Curve;
import org.modetune.report.structure.ShownMode;
import org.modetune.report.structure.Spot;
import org.modetune.report.structure.Structure;

/** The mesh, with the computed shapes on its points and the parameters' changes on its cells. It is written once. */
public final class StructureGrid {
    /** The straight pieces of a member that bends. */
    private static final int PIECES = 8;

    private static final int LINE = 3;
    private static final int POLY_LINE = 4;

    /** VTK's types by the number of nodes. */
    private static final Map<Integer, Integer> SURFACES = Map.of(3, 5, 4, 9, 6, 22, 8, 23);

    private static final Map<Integer, Integer> SOLIDS = Map.of(4, 10, 6, 13, 8, 12, 10, 24, 15, 26, 20, 25);

    /** Only a wedge's nodes are in another order: VTK's first triangle faces outwards, and CalculiX's inwards. */
    private static final Map<Integer, List<Integer>> WEDGES =
            Map.of(6, List.of(0, 2, 1, 3, 5, 4), 15, List.of(0, 2, 1, 3, 5, 4, 8, 7, 6, 11, 10, 9, 12, 14, 13));

    private final Structure structure;
    private final Grid grid = new Grid();
    private final List<String> nodes;
    private final Map<String, Integer> places = new HashMap<>();

    /** The nodes, and then the points inside members. */
    private final List<Spot> spots = new ArrayList<>();

    public StructureGrid(Structure structure) {
        this.structure = structure;
        nodes = List.copyOf(structure.nodes());
        nodes.forEach(node -> places.put(node, add(structure.node(node))));
        for (Cell cell : structure.cells()) {
            structure.curve(cell).ifPresentOrElse(curve -> addCurve(cell, curve), () -> addCell(cell));
        }
    }

    private int add(Spot spot) {
        spots.add(spot);
        return spots.size() - 1;
    }

    private int placeOf(String node) {
        return Objects.requireNonNull(places.get(node));
    }

    private void addCurve(Cell cell, Curve curve) {
        int[] points = new int[PIECES + 1];
        for (int k = 0; k <= PIECES; k++) {
            String node = cell.nodes().get(k == 0 ? 0 : 1);
            boolean atNode = k % PIECES == 0 && !structure.slides(cell, node);
            points[k] = atNode ? placeOf(node) : add(curve.at((double) k / PIECES));
        }
        grid.add(POLY_LINE, points);
    }

    private void addCell(Cell cell) {
        int count = cell.nodes().size();
        int type = switch (cell.kind()) {
            case POINT -> Grid.VERTEX;
            case LINE, BEAM -> LINE;
            case SURFACE -> Objects.requireNonNull(SURFACES.get(count));
            case SOLID -> Objects.requireNonNull(SOLIDS.get(count));
        };
        List<Integer> order = cell.kind() == Cell.Kind.SOLID ? WEDGES.get(count) : null;
        grid.add(
                type,
                IntStream.range(0, count)
                        .map(k -> placeOf(cell.nodes().get(order == null ? k : order.get(k))))
                        .toArray());
    }

    public void write(List<ShownMode> modes, List<ParameterEstimate> parameters, Writer out) throws IOException {
        List<Column> pointData = new ArrayList<>();
        for (ShownMode mode : modes) {
            for (int state = 0; state < mode.computed().size(); state++) {
                ShownMode.Computed computed = mode.computed().get(state);
                if (computed.shape().isPresent()) {
                    pointData.add(Column.ofVectors(
                            "mode " + mode.name() + (state == 0 ? " before" : " after"),
                            spots.size(),
                            k -> computed.motionOf(spots.get(k))));
                }
            }
        }
        pointData.add(nodeNames());
        if (nodes.stream().anyMatch(structure::isEstimated)) {
            pointData.add(Column.ofBytes(
                    "estimated",
                    IntStream.range(0, spots.size())
                            .map(k -> k < nodes.size() && structure.isEstimated(nodes.get(k)) ? 1 : 0)
                            .toArray()));
        }
        grid.write(spots.stream().map(Spot::position).toList(), pointData, changes(parameters), out);
    }

    /** ParaView can search and colour by numbers, so names that are numbers stay so. */
    private Column nodeNames() {
        if (nodes.stream().allMatch(node -> node.matches("0|[1-9]\\d{0,8}"))) {
            return Column.ofIntegers(
                    "node",
                    IntStream.range(0, spots.size())
                            .map(k -> k < nodes.size() ? Integer.parseInt(nodes.get(k)) : -1)
                            .toArray());
        }
        return Column.ofTexts(
                "node",
                IntStream.range(0, spots.size())
                        .mapToObj(k -> k < nodes.size() ? nodes.get(k) : "")
                        .toList());
    }

    /** Returns each cell's largest change, and then each parameter's own, in per cent and with NaN for none. */
    private List<Column> changes(List<ParameterEstimate> parameters) {
        List<Column> columns = new ArrayList<>(List.of(change("change %", parameters)));
        parameters.forEach(parameter -> columns.add(change("change % of " + parameter.name(), List.of(parameter))));
        return columns;
    }

    private Column change(String name, List<ParameterEstimate> parameters) {
        List<Cell> cells = structure.cells();
        Map<Set<String>, Double> changes = new HashMap<>();
        return Column.ofNumbers(
                name,
                cells.size(),
                cell -> changes.computeIfAbsent(
                        cells.get(cell).parameters(),
                        own -> parameters.stream()
                                .filter(parameter -> own.contains(parameter.name()))
                                .map(parameter -> 100 * parameter.theta())
                                .max(Comparator.comparingDouble(Math::abs))
                                .orElse(Double.NaN)));
    }
}
