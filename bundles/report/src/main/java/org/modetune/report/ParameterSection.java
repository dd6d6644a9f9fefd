package org.modetune.report;

import static org.modetune.report.Element.tag;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.modetune.api.Bounds;
import org.modetune.api.host.ModelSnapshot;
import org.modetune.api.update.ParameterEstimate;
import org.modetune.text.Figures;

/** Each parameter's value, and a drawing of it between its bounds. */
final class ParameterSection {
    private static final double WIDTH = 290;
    private static final double INSET = 54;
    private static final double MIDDLE = 8;

    private ParameterSection() {}

    static Element of(Subject subject) {
        List<ParameterEstimate> estimates = subject.result().parameters();
        boolean spread = estimates.stream()
                .anyMatch(estimate -> estimate.standardDeviation().isPresent());
        List<String> headings =
                new ArrayList<>(List.of("Parameter", "Nominal", "Updated", "Change", "Within its bounds"));
        if (spread) {
            headings.add(headings.size() - 1, "Std. dev.");
        }
        List<Element> rows = IntStream.range(0, estimates.size())
                .mapToObj(j -> row(
                        estimates.get(j), subject.request().unknowns().get(j).bounds(), subject.model()))
                .toList();
        Element legend = tag("p", "legend")
                .add(
                        Parts.lineKey("track", "bounds"),
                        Parts.key(new Stroke().line(13, 0, 13, 12).as("axis"), "nominal"),
                        Parts.key(new Stroke().circle(13, 6, 4).as("updated-mark"), "updated"));
        if (estimates.stream().anyMatch(ParameterEstimate::atBound)) {
            legend.add(Parts.key(new Stroke().diamond(13, 6, 5).as("limited-mark"), "held by a bound"));
        }
        if (spread) {
            legend.add(Parts.lineKey("updated", "± 2 standard deviations"));
        }
        return Parts.section(
                        "Parameters",
                        "Changes are relative to the nominal value. "
                                + (spread
                                        ? "Standard deviations are of first order, and count the stated measurement errors only."
                                        : "This result has no standard deviations, and so no error bars."))
                .add(legend, Parts.table("numbers", headings, rows));
    }

    private static Element row(ParameterEstimate estimate, Bounds bounds, ModelSnapshot model) {
        Element row = Parts.row(
                estimate.name(),
                Figures.significant(
                        model.parameter(estimate.name()).orElseThrow().nominal()),
                Figures.significant(estimate.value()),
                Figures.percent(estimate.theta()));
        estimate.standardDeviation()
                .ifPresent(deviation ->
                        row.add(tag("td").text(deviation(deviation, (bounds.upper() - bounds.lower()) / 2))));
        return row.add(tag("td").add(range(estimate, bounds)));
    }

    /** A standard deviation stops at half the range of the bounds, and is no measure of anything there. */
    private static String deviation(double deviation, double halfRange) {
        if (halfRange == 0) {
            return "fixed";
        }
        return deviation < halfRange ? Figures.percent(deviation).replace("+", "") : "undetermined";
    }

    private static Element range(ParameterEstimate estimate, Bounds bounds) {
        double span = bounds.upper() - bounds.lower();
        DoubleUnaryOperator x =
                theta -> INSET + (WIDTH - 2 * INSET) * (span > 0 ? (bounds.clamp(theta) - bounds.lower()) / span : 0.5);
        Element svg = Parts.svg(WIDTH, 2 * MIDDLE, estimate.atBound() ? "At a bound" : "Between its bounds")
                .add(
                        new Stroke().line(INSET, MIDDLE, WIDTH - INSET, MIDDLE).as("track"),
                        Parts.label(INSET - 8, MIDDLE, "end", percent(bounds.lower())),
                        Parts.label(WIDTH - INSET + 8, MIDDLE, "start", percent(bounds.upper())));
        if (bounds.contains(0)) {
            svg.add(new Stroke()
                    .line(x.applyAsDouble(0), 0, x.applyAsDouble(0), 2 * MIDDLE)
                    .as("axis"));
        }
        estimate.standardDeviation().ifPresent(deviation -> {
            double low = estimate.theta() - 2 * deviation;
            double high = estimate.theta() + 2 * deviation;
            Stroke bar = new Stroke().line(x.applyAsDouble(low), MIDDLE, x.applyAsDouble(high), MIDDLE);
            // An end that a bound has cut off gets no cap.
            DoubleStream.of(low, high)
                    .filter(bounds::contains)
                    .map(x)
                    .forEach(end -> bar.line(end, MIDDLE - 4, end, MIDDLE + 4));
            svg.add(bar.as("updated"));
        });
        double at = x.applyAsDouble(estimate.theta());
        return svg.add(
                estimate.atBound()
                        ? new Stroke().diamond(at, MIDDLE, 5).as("limited-mark")
                        : new Stroke().circle(at, MIDDLE, 4).as("updated-mark"));
    }

    private static String percent(double bound) {
        return (bound > 0 ? "+" : "") + Parts.plain(100 * bound) + "%";
    }
}
