package org.modetune.job.outline;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.modetune.api.host.Geometry.Position;
import org.modetune.formats.measured.Nodes;

/**
 * Checks that nodes which are matched by name lie at the same places. The whole test may have another unit of length and
 * another origin than the model.
 */
public final class PositionCheck {
    private static final Position ORIGIN = new Position(0, 0, 0);
    private static final List<ToDoubleFunction<Position>> AXES = List.of(Position::x, Position::y, Position::z);

    private final Nodes test;
    private final double testSize;
    private final double modelSize;
    private final List<Pair> pairs;

    /**
     * A node of the test that is not where its match is.
     *
     * @param distance in the model's unit of length
     */
    public record Stray(String testNode, String modelNode, double distance) {}

    private record Pair(String testNode, String modelNode, Nodes.Point inTest, Position inModel) {
        Position gap(double scale) {
            Position at = PositionSearch.scaled(inTest, scale);
            return new Position(inModel.x() - at.x(), inModel.y() - at.y(), inModel.z() - at.z());
        }
    }

    /** Takes the model's node for each of the test's that has one. */
    public PositionCheck(Nodes test, Map<String, Position> model, Map<String, String> matches) {
        this.test = test;
        testSize = size(test.points().values().stream()
                .map(point -> PositionSearch.scaled(point, 1))
                .toList());
        modelSize = size(model.values());
        pairs = matches.entrySet().stream()
                .flatMap(match -> Stream.ofNullable(test.points().get(match.getKey()))
                        .flatMap(point -> Stream.ofNullable(model.get(match.getValue()))
                                .map(position -> new Pair(match.getKey(), match.getValue(), point, position))))
                .toList();
    }

    /**
     * Returns those of some test nodes that stray, the farthest first, in the unit and with the origin that leave the fewest.
     * Positions that are all the same say nothing.
     */
    public List<Stray> straysAmong(Set<String> testNodes) {
        List<Pair> judged =
                pairs.stream().filter(pair -> testNodes.contains(pair.testNode)).toList();
        if (judged.isEmpty() || testSize == 0 || modelSize == 0) {
            return List.of();
        }
        // Some origin puts any one node on its match, so the others must bear that origin out.
        List<Pair> witnesses = judged.size() > 1 ? judged : pairs;
        return scales().boxed()
                .flatMap(scale ->
                        Stream.of(ORIGIN, medianGap(witnesses, scale)).map(offset -> strays(judged, scale, offset)))
                .reduce((best, other) -> isBetter(other.size(), best.size(), judged.size()) ? other : best)
                .orElseThrow();
    }

    /** An origin that suits only a few nodes is chance, and would hide how far off they are as the files stand. */
    private static boolean isBetter(int strays, int soFar, int nodes) {
        return strays < soFar && 2 * strays < nodes;
    }

    /** Returns what the test's unit may be in the model's, beginning with that which makes their sizes most alike. */
    private DoubleStream scales() {
        Collection<Double> units = PositionSearch.METRES.values();
        return Stream.concat(test.unitsPerMetre().stream().mapToObj(count -> 1 / count), units.stream())
                .flatMap(ofTest -> units.stream().map(ofModel -> ofTest / ofModel))
                .distinct()
                .sorted(Comparator.comparingDouble(scale -> Math.abs(Math.log(scale * testSize / modelSize))))
                .mapToDouble(scale -> scale);
    }

    private List<Stray> strays(List<Pair> judged, double scale, Position offset) {
        double tolerance = PositionSearch.NEAR * Math.min(scale * testSize, modelSize);
        return judged.stream()
                .map(pair -> new Stray(pair.testNode, pair.modelNode, NearestNodes.distance(pair.gap(scale), offset)))
                .filter(stray -> stray.distance > tolerance)
                .sorted(Comparator.comparingDouble(Stray::distance).reversed())
                .toList();
    }

    private static Position medianGap(List<Pair> pairs, double scale) {
        double[] median = AXES.stream()
                .mapToDouble(axis -> pairs.stream()
                        .map(pair -> pair.gap(scale))
                        .mapToDouble(axis)
                        .sorted()
                        .toArray()[pairs.size() / 2])
                .toArray();
        return new Position(median[0], median[1], median[2]);
    }

    /** Returns the longest side of the box around some positions. */
    private static double size(Collection<Position> positions) {
        return AXES.stream()
                .map(axis -> positions.stream().mapToDouble(axis).summaryStatistics())
                .mapToDouble(range -> range.getMax() - range.getMin())
                .reduce(0, Math::max);
    }
}
