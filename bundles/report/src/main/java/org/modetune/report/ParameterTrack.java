package org.modetune.report;

import static org.modetune.report.page.Element.tag;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.modetune.api.Bounds;
import org.modetune.api.update.ParameterEstimate;
import org.modetune.api.update.UpdateResult;
import org.modetune.report.page.Element;
import org.modetune.report.page.Parts;
import org.modetune.report.page.Stroke;
import org.modetune.text.ProvedRanges;
import org.modetune.text.Spread;

/** A drawing of one parameter between its bounds, on a logarithmic scale if it spans decades. */
record ParameterTrack(ParameterEstimate estimate, Bounds bounds, double nominal) {
    private static final double WIDTH = 270;
    private static final double INSET = 60;
    private static final double MIDDLE = 8;

    static Element legend(UpdateResult result, boolean spread) {
        Element legend = tag("p", "legend")
                .add(
                        Parts.lineKey("track", "bounds"),
                        Parts.key(new Stroke().line(13, 0, 13, 12).as("axis"), "nominal"),
                        Parts.key(new Stroke().circle(13, 6, 4).as("updated-mark"), "updated"));
        if (result.parameters().stream().anyMatch(ParameterEstimate::atBound)) {
            legend.add(Parts.key(new Stroke().diamond(13, 6, 5).as("limited-mark"), "held by a bound"));
        }
        if (spread) {
            legend.add(Parts.lineKey("updated", "± 2 standard deviations"));
        }
        if (!ProvedRanges.in(result).isEmpty()) {
            legend.add(Parts.lineKey("proved-range", "proved range"));
        }
        if (!result.rivals().isEmpty()) {
            legend.add(Parts.key(new Stroke().circle(13, 6, 3.5).as("rival-mark"), "rival"));
        }
        return legend;
    }

    /** Returns the drawing, with a mark at each rival's θ. */
    Element toSvg(DoubleStream rivals) {
        Element svg = Parts.svg(WIDTH, 2 * MIDDLE, estimate.atBound() ? "At a bound" : "Between its bounds")
                .add(
                        new Stroke().line(INSET, MIDDLE, WIDTH - INSET, MIDDLE).as("track"),
                        Parts.label(INSET - 8, MIDDLE, "end", label(bounds.lower())),
                        Parts.label(WIDTH - INSET + 8, MIDDLE, "start", label(bounds.upper())));
        estimate.provedRange()
                .ifPresent(range -> svg.add(span(range.lower(), range.upper()).as("proved-range")));
        if (estimate.isLogarithmic() && nominal != 0) {
            svg.add(decades().as("decade"));
        }
        if (bounds.contains(0)) {
            svg.add(new Stroke().line(x(0), 0, x(0), 2 * MIDDLE).as("axis"));
        }
        estimate.standardDeviation()
                .ifPresent(deviation -> svg.add(errorBar(deviation).as("updated")));
        rivals.forEach(
                theta -> svg.add(new Stroke().circle(x(theta), MIDDLE, 3.5).as("rival-mark")));
        double at = x(estimate.theta());
        return svg.add(
                estimate.atBound()
                        ? new Stroke().diamond(at, MIDDLE, 5).as("limited-mark")
                        : new Stroke().circle(at, MIDDLE, 4).as("updated-mark"));
    }

    private Stroke errorBar(double deviation) {
        double theta = estimate.theta();
        double twice = Math.pow(Spread.factor(estimate), 2);
        double low = estimate.isLogarithmic() ? (1 + theta) / twice - 1 : theta - 2 * deviation;
        double high = estimate.isLogarithmic() ? (1 + theta) * twice - 1 : theta + 2 * deviation;
        Stroke bar = span(low, high);
        // An end that a bound has cut off gets no cap.
        DoubleStream.of(low, high)
                .filter(bounds::contains)
                .map(this::x)
                .forEach(end -> bar.line(end, MIDDLE - 4, end, MIDDLE + 4));
        return bar;
    }

    private Stroke decades() {
        double size = Math.abs(nominal);
        Stroke gaps = new Stroke();
        IntStream.rangeClosed((int) Math.ceil(Math.log10(size * (1 + bounds.lower()))), (int)
                        Math.floor(Math.log10(size * (1 + bounds.upper()))))
                .mapToDouble(power -> x(Math.pow(10, power) / size - 1))
                .forEach(x -> gaps.line(x, MIDDLE - 4, x, MIDDLE + 4));
        return gaps;
    }

    private Stroke span(double from, double to) {
        return new Stroke().line(x(from), MIDDLE, x(to), MIDDLE);
    }

    private double x(double theta) {
        double start = place(bounds.lower());
        double length = place(bounds.upper()) - start;
        return INSET + (WIDTH - 2 * INSET) * (length > 0 ? (place(bounds.clamp(theta)) - start) / length : 0.5);
    }

    private double place(double theta) {
        return estimate.isLogarithmic() ? Math.log1p(theta) : theta;
    }

    private String label(double bound) {
        return estimate.isLogarithmic()
                ? Parts.plain(nominal * (1 + bound))
                : (bound > 0 ? "+" : "") + Parts.plain(100 * bound) + "%";
    }
}
