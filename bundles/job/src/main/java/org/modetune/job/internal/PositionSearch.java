package org.modetune.job.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.modetune.api.Vector;
import org.modetune.api.host.Geometry.Position;
import org.modetune.api.host.ModelSnapshot;
import org.modetune.formats.measured.Nodes;
import org.modetune.job.outline.TestOutline.PositionFit;

/** Lays a test's nodes over a model's, to find the unit and the tolerance with which they match. */
final class PositionSearch {
    /** A test's node is near one of the model's within this share of the test's size. */
    private static final double NEAR = 0.02;

    /** No tolerance is suggested below this share, since positions are rounded. */
    private static final double FINEST = 1e-3;

    /** Beyond so many pairs of nodes, trying every unit would take long. */
    private static final double MAX_PAIRS = 2e8;

    private final Nodes test;
    private final NearestNodes model;
    private final double size;

    private PositionSearch(Nodes test, NearestNodes model) {
        this.test = test;
        this.model = model;
        Position first = scaled(test.points().values().iterator().next(), 1);
        this.size = test.points().values().stream()
                .mapToDouble(point -> NearestNodes.distance(first, scaled(point, 1)))
                .max()
                .orElseThrow();
    }

    /** Returns nothing unless both have positions, and not too many. */
    static Optional<PositionSearch> of(Nodes test, ModelSnapshot model) {
        return model.geometry()
                .filter(known -> !known.nodes().isEmpty() && !test.points().isEmpty())
                .filter(known -> (double) known.nodes().size() * test.points().size() <= MAX_PAIRS)
                .map(known -> new PositionSearch(test, new NearestNodes(known.nodes())));
    }

    /** Returns the model's node that is nearest to one of the test's, whose unit of length is {@code scale} of the model's. */
    Optional<NearestNodes.Found> nearest(String node, double scale) {
        return Optional.ofNullable(test.points().get(node))
                .map(point -> model.nearest(scaled(point, scale), FINEST * size * scale));
    }

    /** Returns the fit that matches the most nodes, if that is more than one: any unit puts one origin on the other. */
    Optional<PositionFit> bestFit() {
        Stream<PositionFit> fits = test.unitsPerMetre().isEmpty()
                ? Stream.of(fit(Optional.empty(), 1))
                : new TreeMap<>(NodeMap.METRES)
                        .entrySet().stream()
                                .map(unit -> fit(
                                        Optional.of(unit.getKey()),
                                        1 / test.unitsPerMetre().getAsDouble() / unit.getValue()));
        return fits.filter(fit -> fit.matched() > 1 && fit.tolerance() > 0)
                .max(Comparator.comparingInt(PositionFit::matched));
    }

    private PositionFit fit(Optional<String> unit, double scale) {
        DoubleSummaryStatistics distances = test.points().values().stream()
                .flatMap(point -> model.within(NEAR * size * scale, scaled(point, scale)).stream()
                        .limit(1))
                .mapToDouble(NearestNodes.Found::distance)
                .summaryStatistics();
        double widest = Math.max(FINEST * size * scale, 1.1 * distances.getMax());
        double tolerance = new BigDecimal(widest, new MathContext(1, RoundingMode.UP)).doubleValue();
        return new PositionFit(unit, tolerance, (int) distances.getCount());
    }

    private static Position scaled(Nodes.Point point, double scale) {
        Vector at = point.position();
        return new Position(scale * at.get(0), scale * at.get(1), scale * at.get(2));
    }
}
