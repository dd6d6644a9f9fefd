package org.modetune.report;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.modetune.report.page.Axis;
import org.modetune.report.page.Chart;
import org.modetune.report.page.Element;
import org.modetune.report.page.Parts;
import org.modetune.report.page.Stroke;

/** A value for each of a series of tests. However many there are, it draws no more than its width can show. */
final class TimeChart {
    /** The room that the label of a change needs. */
    private static final double LABEL = 48;

    private final Axis axis;
    private final Chart chart;
    private final int count;
    private final double top;
    private final double bottom;
    private double labelledUpTo;

    /** Draws the values, and bars from the lows to the highs. NaN stands for none. */
    TimeChart(
            double width,
            double height,
            boolean logarithmic,
            String title,
            double[] values,
            double[] lows,
            double[] highs) {
        count = values.length;
        DoubleSummaryStatistics range = Stream.of(values, lows, highs)
                .flatMapToDouble(Arrays::stream)
                .filter(Double::isFinite)
                .summaryStatistics();
        axis = logarithmic ? Axis.logarithmic(range.getMin(), range.getMax()) : around(range, height);
        chart = new Chart(width, height, axis, title);
        top = 2 * chart.middle() - chart.y(logarithmic ? 0 : axis.low());
        bottom = top + height;
        double slot = chart.slot(count);
        chart.add(
                bars(lows, highs).as("spread").with("stroke-width", Math.max(1.2, Math.min(5, 0.6 * slot))),
                dots(values).as("dots").with("stroke-width", Math.max(1.6, Math.min(4.5, 0.6 * slot))));
        chart.overNumbers(
                new Axis(0.5, count + 0.5, Math.max(1, Axis.linear(0, count).step()), false));
    }

    /** Returns an axis that need not hold 0, with fewer ticks if it is low. */
    private static Axis around(DoubleSummaryStatistics range, double height) {
        if (range.getCount() == 0) {
            return Axis.linear(0, 1);
        }
        double size = Math.max(Math.abs(range.getMin()), Math.abs(range.getMax()));
        double span = Math.max(range.getMax() - range.getMin(), 0.02 * size);
        double step = Axis.linear(0, span * (height < 120 ? 1.3 : 1)).step();
        double low = step * Math.floor(range.getMin() / step);
        return new Axis(low, Math.max(low + step, step * Math.ceil(range.getMax() / step)), step, false);
    }

    /** Tests that share a column of pixels share a bar, which covers all of theirs. */
    private Stroke bars(double[] lows, double[] highs) {
        Map<Double, DoubleSummaryStatistics> columns = new TreeMap<>();
        for (int test = 0; test < count; test++) {
            if (Double.isFinite(lows[test] + highs[test])) {
                double x = chart.slot(count) < 1 ? Math.rint(chart.x(test, count)) : chart.x(test, count);
                DoubleSummaryStatistics column = columns.computeIfAbsent(x, first -> new DoubleSummaryStatistics());
                column.accept(chart.y(lows[test]));
                column.accept(chart.y(highs[test]));
            }
        }
        Stroke bars = new Stroke();
        columns.forEach((x, column) -> bars.line(x, column.getMin(), x, column.getMax()));
        return bars;
    }

    private Stroke dots(double[] values) {
        Stroke dots = new Stroke();
        Set<List<Long>> pixels = new HashSet<>();
        for (int test = 0; test < count; test++) {
            double x = chart.x(test, count);
            double y = chart.y(values[test]);
            if (Double.isFinite(values[test]) && pixels.add(List.of(Math.round(x), Math.round(y)))) {
                dots.line(x, y, x, y);
            }
        }
        return dots;
    }

    /** Draws a line at a value to compare with, if that is within the axis. */
    void reference(double value) {
        if (axis.shows(value)) {
            chart.add(new Stroke()
                    .line(edge(0), chart.y(value), edge(count), chart.y(value))
                    .as("reference"));
        }
    }

    /** Draws a level over the tests from one up to another. */
    void level(int from, int to, double value) {
        chart.add(new Stroke()
                .line(edge(from), chart.y(value), edge(to), chart.y(value))
                .as("level"));
    }

    /** Marks a change just before a test. Changes come in order, and one too near the last goes without its label. */
    void change(int test, String label) {
        double x = edge(test);
        chart.add(new Stroke().line(x, top, x, bottom).as("change"));
        double start = x + LABEL > chart.x(1) ? x - LABEL : x;
        if (start >= labelledUpTo) {
            chart.add(Parts.label(start + 5, top + 8, "start", label).with("class", "change-size"));
            labelledUpTo = start + LABEL;
        }
    }

    private double edge(int test) {
        return chart.x((double) test / count);
    }

    Element toSvg(String description) {
        return chart.toSvg("Test", description);
    }
}
