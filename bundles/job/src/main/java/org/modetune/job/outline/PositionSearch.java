package org.modetune.job.outline;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.modetune.api.Vector;
import org.modetune.api.host.Geometry.Position;
import org.modetune.formats.measured.Nodes;
import org.modetune.job.outline.TestOutline.PositionFit;

/** Lays a test's nodes over a model's, to find the unit and the tolerance with which they match. */
public final class PositionSearch {
    /** The units of length that a job can name, in metres. */
    public static final Map<String, Double> METRES =
            Map.of("m", 1.0, "cm", 0.01, "mm", 0.001, "in", 0.0254, "ft", 0.3048);

    /** A test's node is near one of the model's within this share of the test's size. */
    static final double NEAR = 0.02;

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
    public static Optional<PositionSearch> of(Nodes test, Map<String, Position> model) {
        double pairs = (double) model.size() * test.points().size();
        return pairs > 0 && pairs <= MAX_PAIRS
                ? Optional.of(new PositionSearch(test, new NearestNodes(model)))
                : Optional.empty();
    }

    /** Returns the model's node that is nearest to one of the test's, whose unit of length is {@code scale} of the model's. */
    public Optional<NearestNodes.Found> nearest(String node, double scale) {
        return Optional.ofNullable(test.points().get(node))
                .map(point -> model.nearest(scaled(point, scale), FINEST * size * scale));
    }

    /** Returns the fit that matches the most nodes, if that is more than one: any unit puts one origin on the other. */
    public Optional<PositionFit> bestFit() {
        Stream<PositionFit> fits = test.unitsPerMetre().isEmpty()
                ? Stream.of(fit(Optional.empty(), 1))
                : new TreeMap<>(METRES)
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

    static Position scaled(Nodes.Point point, double scale) {
        Vector at = point.position();
        return new Position(scale * at.get(0), scale * at.get(1), scale * at.get(2));
    }
}
