package org.modetune.report;

import static org.modetune.report.Element.tag;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.modetune.api.Bounds;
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
        List<Element> rows = new ArrayList<>();
        for (int j = 0; j < estimates.size(); j++) {
            ParameterEstimate estimate = estimates.get(j);
            OptionalDouble deviation = estimate.standardDeviation();
            rows.add(Parts.row(
                            estimate.name(),
                            Figures.significant(subject.model()
                                    .parameter(estimate.name())
                                    .orElseThrow()
                                    .nominal()),
                            Figures.significant(estimate.value()),
                            Figures.percent(estimate.theta()),
                            deviation.isPresent()
                                    ? Figures.percent(deviation.getAsDouble()).replace("+", "")
                                    : "–")
                    .add(tag("td")
                            .add(range(
                                    estimate,
                                    subject.request().unknowns().get(j).bounds()))));
        }
        boolean spread = estimates.stream()
                .anyMatch(estimate -> estimate.standardDeviation().isPresent());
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
                .add(
                        legend,
                        Parts.table(
                                "numbers",
                                List.of("Parameter", "Nominal", "Updated", "Change", "Std. dev.", "Within its bounds"),
                                rows));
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
