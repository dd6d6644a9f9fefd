package org.modetune.job.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.modetune.api.InputException;
import org.modetune.api.host.Dof;
import org.modetune.api.host.ModelSnapshot;
import org.modetune.formats.Node;
import org.modetune.formats.measured.Modes;
import org.modetune.formats.measured.Nodes;
import org.modetune.formats.measured.SensorLabel;
import org.modetune.job.outline.NearestNodes;
import org.modetune.job.outline.PositionSearch;
import org.modetune.job.outline.TestOutline;
import org.modetune.job.outline.TestOutline.Channel;
import org.modetune.job.outline.TestOutline.Mode;
import org.modetune.job.outline.TestOutline.Site;

/** Reads a test as far as {@link TestSection} would before it chooses and places anything. */
final class TestOutlines {
    private final Node test;
    private final Optional<NodeMap> nodes;
    private final Set<String> labels = new HashSet<>();
    private final Optional<PositionSearch> positions;

    private TestOutlines(Node test, Nodes geometry, ModelSnapshot model, JobFolder paths) {
        this.test = test;
        this.nodes = unlessRefused(() -> Optional.of(new NodeMap(test, geometry, model, paths, new HashMap<>())));
        this.positions = model.geometry().flatMap(known -> PositionSearch.of(geometry, known.nodes()));
        model.dofs().forEach(dof -> labels.add(dof.label()));
    }

    static TestOutline of(Node test, ModelSnapshot model, JobFolder paths) {
        TestData data = TestData.read(test, model, paths, new HashMap<>());
        return new TestOutlines(test, data.geometry(), model, paths).of(data.table(), model);
    }

    private TestOutline of(Modes table, ModelSnapshot model) {
        UnaryOperator<String> spelling = nodes.<UnaryOperator<String>>map(
                        map -> new SensorNames(test, model, map)::spelt)
                .orElse(label -> SensorLabel.of(label).map(SensorLabel::dof).orElse(label));
        boolean hasNodes = labels.stream().anyMatch(label -> NodeMap.directionOf(label) > 0);
        List<Channel> sensors = new ArrayList<>();
        for (String label : table.labels()) {
            String name = spelling.apply(label);
            int column = sensors.size();
            boolean alone = !hasNodes || nodes.flatMap(map -> map.dofOf(name)).isPresent();
            boolean silent = table.modes().stream().allMatch(mode -> mode.modulus(column) == 0);
            sensors.add(new Channel(name, alone ? name : NodeMap.nodeOf(name), silent));
        }
        return new TestOutline(
                table.modes().stream()
                        .map(mode -> new Mode(mode.name(), mode.frequencyHz()))
                        .toList(),
                List.copyOf(sensors),
                sensors.stream().map(Channel::site).distinct().map(this::site).toList(),
                positions.flatMap(PositionSearch::bestFit));
    }

    private Site site(String name) {
        Optional<NearestNodes.Found> nearest =
                nodes.flatMap(map -> positions.flatMap(search -> search.nearest(name, map.lengthScale())));
        return new Site(
                name,
                nodes.flatMap(map -> unlessRefused(() -> match(name, map))),
                nearest.map(NearestNodes.Found::node),
                nearest.map(found -> OptionalDouble.of(found.distance())).orElse(OptionalDouble.empty()));
    }

    private Optional<String> match(String site, NodeMap map) {
        return map.dofOf(site)
                .map(Dof::label)
                .or(() -> map.match(site).map(NodeMap.Match::node))
                .or(() ->
                        Optional.of(site).filter(label -> !map.isByTable() && labels.contains(new Dof(label).label())));
    }

    /** Reading the job itself names such a fault, and the outline is what helps to mend it. */
    private static <T> Optional<T> unlessRefused(Supplier<Optional<T>> work) {
        try {
            return work.get();
        } catch (InputException refused) {
            return Optional.empty();
        }
    }
}
