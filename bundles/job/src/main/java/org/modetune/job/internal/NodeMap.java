package org.modetune.job.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.modetune.api.InputException;
import org.modetune.api.Vector;
import org.modetune.api.host.Dof;
import org.modetune.api.host.Geometry;
import org.modetune.api.host.ModelSnapshot;
import org.modetune.formats.Names;
import org.modetune.formats.Node;
import org.modetune.formats.TextFiles;
import org.modetune.formats.measured.Nodes;
import org.modetune.job.outline.NearestNodes;
import org.modetune.job.outline.PositionSearch;

/** Says which of the model's nodes stands for a node of the test: by label, by a table, or by position. */
final class NodeMap {

    private static final int MAX_MEBIBYTES = 64;

    /** Two nodes are equally near if their distances differ by less than this share of the tolerance. */
    private static final double TIE = 1e-6;

    private final Node test;
    private final Nodes geometry;
    private final Set<String> movingNodes;
    private final Set<String> modelNodes;
    private final Map<String, String> table = new HashMap<>();
    private final boolean byTable;
    private final @Nullable NearestNodes positions;

    record Match(String node, OptionalDouble distance) {}

    /** Reads the test's keys, and puts a table's file into {@code files}. */
    NodeMap(Node test, Nodes geometry, ModelSnapshot model, JobFolder paths, Map<String, Path> files) {
        this.test = test;
        this.geometry = geometry;
        this.movingNodes =
                model.dofs().stream().map(Dof::label).map(NodeMap::nodeOf).collect(Collectors.toSet());
        this.modelNodes = new HashSet<>(movingNodes);
        model.geometry().ifPresent(known -> modelNodes.addAll(known.nodes().keySet()));
        test.find("lengthUnit").ifPresent(NodeMap::metres);

        Optional<Node> nodes = test.find("nodes");
        boolean byPosition = nodes.filter(node -> says(node, "position")).isPresent();
        this.byTable = !byPosition && nodes.filter(node -> !says(node, "label")).isPresent();
        this.positions = byPosition ? positions(model) : null;
        if (byTable && nodes.get().isMapping()) {
            nodes.get().entries().forEach((from, to) -> to.located(() -> put(from, to.text())));
        } else if (byTable) {
            if (!nodes.get().text().contains(".")) {
                nodes.get().oneOf("label", "position");
            }
            Path file = paths.resolve(nodes.get());
            files.put("nodes", file);
            readTable(file);
        }
        if (!byPosition && test.find("tolerance").isPresent()) {
            throw test.get("tolerance").error("\"tolerance\" goes with \"nodes: position\"");
        }
    }

    private static boolean says(Node node, String word) {
        return node.isScalar() && node.text().equalsIgnoreCase(word);
    }

    /** Returns the node of a DOF's label, or the whole label if it has no direction. */
    static String nodeOf(String label) {
        return directionOf(label) == 0 ? label : label.substring(0, label.lastIndexOf('.'));
    }

    /** Returns the direction of a DOF's label, from 1 to 6, or 0 if it has none. */
    static int directionOf(String label) {
        String spelt = new Dof(label).label();
        int last = spelt.length() - 1;
        return last > 1 && spelt.charAt(last - 1) == '.' ? "123456".indexOf(spelt.charAt(last)) + 1 : 0;
    }

    private NearestNodes positions(ModelSnapshot model) {
        Node nodes = test.get("nodes");
        if (geometry.points().isEmpty()) {
            throw nodes.error("the test has no positions: name a Universal File with its nodes under \"geometry\"");
        }
        Geometry known = model.geometry()
                .filter(each -> !each.nodes().isEmpty())
                .orElseThrow(() -> nodes.error("the model has no positions: match the nodes by label or by a table"));
        if (test.find("tolerance").isEmpty() || tolerance() <= 0) {
            throw nodes.error("matching by position needs a positive \"tolerance\", in the model's unit of length");
        }
        return new NearestNodes(known.nodes());
    }

    private double tolerance() {
        return test.get("tolerance").number();
    }

    /** Reads two labels a line. Lines above the first that ends in a label of the model are a title or a header. */
    private void readTable(Path file) {
        List<String> lines = TextFiles.read(file, MAX_MEBIBYTES).lines().toList();
        for (int line = 0; line < lines.size(); line++) {
            String text = lines.get(line).replaceAll("[\"\\h,;|\u001A]+", " ").strip();
            List<String> cells = List.of(text.split(" "));
            boolean pair = cells.size() == 2
                    && (modelNodes.contains(nodeOf(cells.get(1)))
                            || cells.get(1).matches("\\d.*"));
            if (text.isEmpty() || text.startsWith("#") || (table.isEmpty() && !pair && !text.matches("\\d.*"))) {
                continue;
            }
            try {
                if (cells.size() != 2) {
                    throw new InputException("a line holds the test's label and the model's, and nothing else");
                }
                put(cells.get(0), cells.get(1));
            } catch (InputException e) {
                throw e.at(file + ", line " + (line + 1));
            }
        }
        if (table.isEmpty()) {
            throw new InputException(file + ": no line holds a label of the test and then one of the model");
        }
    }

    private String put(String from, String to) {
        if (!modelNodes.contains(nodeOf(to.strip()))) {
            throw new InputException(
                    "the model has no node or DOF " + Names.quote(to) + ", or it is fixed: leave it out");
        }
        if (table.put(new Dof(from).label(), to.strip()) != null) {
            throw new InputException(Names.quote(from) + " is listed twice");
        }
        return to;
    }

    /** Tells whether the test has positions that the matching does not look at. */
    boolean ignoresPositions() {
        return positions == null && !geometry.points().isEmpty();
    }

    boolean isByTable() {
        return byTable;
    }

    /** Returns the DOF that the table gives one sensor, as opposed to a whole node. */
    Optional<Dof> dofOf(String sensor) {
        return Optional.ofNullable(table.get(new Dof(sensor).label())).map(Dof::new);
    }

    Optional<Match> match(String testNode) {
        if (positions != null) {
            return positionOf(testNode).flatMap(point -> nearest(testNode, positions.within(tolerance(), point)));
        }
        return Optional.ofNullable(byTable ? table.get(testNode) : testNode)
                .filter(modelNodes::contains)
                .map(node -> new Match(node, OptionalDouble.empty()));
    }

    /** Of nodes at one place, one that can move wins over a support. */
    private Optional<Match> nearest(String testNode, List<NearestNodes.Found> near) {
        List<NearestNodes.Found> tied = near.stream()
                .filter(found -> found.distance() <= near.get(0).distance() + TIE * tolerance())
                .filter(found -> movingNodes.contains(found.node()))
                .toList();
        if (tied.size() > 1) {
            throw test.get("nodes")
                    .error("test node " + Names.quote(testNode) + " is equally near the model's nodes "
                            + Names.quote(tied.get(0).node()) + " and "
                            + Names.quote(tied.get(1).node())
                            + ": match the nodes by a table");
        }
        return (tied.isEmpty() ? near : tied)
                .stream().findFirst().map(found -> new Match(found.node(), OptionalDouble.of(found.distance())));
    }

    /** Says why {@link #match} found nothing. */
    String whyUnmatched(String testNode) {
        String subject = "test node " + Names.quote(testNode);
        if (positions == null) {
            return byTable
                    ? subject + " is not in the table of nodes"
                    : subject + " is not in the model, or is fixed: match by position or by a table, under \"nodes\"";
        }
        Optional<Geometry.Position> point = positionOf(testNode);
        if (point.isEmpty()) {
            return subject + " has no position";
        }
        NearestNodes.Found nearest =
                positions.within(Double.POSITIVE_INFINITY, point.get()).get(0);
        return subject + " is " + rounded(nearest.distance()) + " from the model's nearest node, "
                + Names.quote(nearest.node()) + ": check \"tolerance\""
                + (geometry.unitsPerMetre().isPresent()
                        ? " and \"lengthUnit\", which is "
                                + test.find("lengthUnit").map(Node::text).orElse("m")
                        : " and that both have one unit of length");
    }

    static String rounded(double distance) {
        return Double.isFinite(distance)
                ? new BigDecimal(distance, new MathContext(3))
                        .stripTrailingZeros()
                        .toPlainString()
                : "far";
    }

    private Optional<Geometry.Position> positionOf(String testNode) {
        return Optional.ofNullable(geometry.points().get(testNode)).map(point -> {
            Vector at = point.position();
            double scale = lengthScale();
            return test.located(() -> new Geometry.Position(scale * at.get(0), scale * at.get(1), scale * at.get(2)));
        });
    }

    /** Returns the test's unit of length in the model's. A test that states none is taken to be in the model's. */
    double lengthScale() {
        if (geometry.unitsPerMetre().isEmpty()) {
            return 1;
        }
        return 1
                / geometry.unitsPerMetre().getAsDouble()
                / test.find("lengthUnit").map(NodeMap::metres).orElse(1.0);
    }

    /** Tells whether the job or the matched positions bear {@link #lengthScale} out. */
    boolean isScaleKnown() {
        return positions != null
                || lengthScale() == 1
                || test.find("lengthUnit").isPresent();
    }

    private static double metres(Node unit) {
        return Objects.requireNonNull(PositionSearch.METRES.get(unit.oneOf("m", "cm", "mm", "in", "ft")));
    }
}
