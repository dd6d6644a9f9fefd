package org.modetune.report;

import static org.modetune.report.page.Element.tag;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.modetune.api.update.Milestone;
import org.modetune.api.update.UpdateResult;
import org.modetune.report.page.Axis;
import org.modetune.report.page.Chart;
import org.modetune.report.page.Element;
import org.modetune.report.page.Parts;
import org.modetune.report.page.Stroke;
import org.modetune.text.Figures;

/** The objective's value and its bound over time. */
final class HistorySection {
    /** Below this share of the first value, a number is rounding or a bound that says nothing yet. */
    private static final double DEPTH = 1e-16;

    private HistorySection() {}

    static Element of(UpdateResult result) {
        List<Milestone> history = result.history();
        double first = history.stream()
                .mapToDouble(Milestone::value)
                .filter(Double::isFinite)
                .max()
                .orElse(0);
        double least = DoubleStream.of(result.value(), result.lowerBound())
                .filter(number -> number > 0)
                .min()
                .orElse(0);
        Axis values = first > 0 ? Axis.logarithmic(Math.max(least, DEPTH * first), first) : Axis.linear(0, 1);
        Axis time = Axis.tight(0, seconds(result.elapsed()));
        Chart chart = new Chart(Parts.WIDTH, 160, values, "Objective").overNumbers(time);
        Element legend =
                tag("p", "legend").add(Parts.lineKey("updated", "best value, " + Figures.significant(result.value())));
        chart.add(steps(chart, time, history, Milestone::value).as("updated"));
        if (result.lowerBound() > 0) {
            legend.add(Parts.lineKey("bound", "lower bound, " + Figures.lowerBound(result.lowerBound())));
            chart.add(steps(chart, time, fromFirstBound(history, values), Milestone::lowerBound)
                    .as("bound"));
        }
        return Parts.section("Value and bound over time", explanation(result))
                .add(legend, tag("figure").add(chart.toSvg("Time (s)", "Value and bound over time")));
    }

    private static String explanation(UpdateResult result) {
        String search = "The search lowers the objective's value";
        return result.lowerBound() > 0
                ? search
                        + ", and the proof raises a bound that no parameters can beat. Where they meet, the optimum is global."
                : search + ". No bound is drawn: all that is known is that the objective cannot fall below 0.";
    }

    private static Stroke steps(Chart chart, Axis time, List<Milestone> history, ToDoubleFunction<Milestone> number) {
        Stroke steps = new Stroke();
        for (int k = 0; k < history.size(); k++) {
            double x = chart.x(time.share(seconds(history.get(k).elapsed())));
            steps.to(x, chart.y(number.applyAsDouble(history.get(Math.max(0, k - 1)))))
                    .to(x, chart.y(number.applyAsDouble(history.get(k))));
        }
        return steps;
    }

    /** A bound below the chart, drawn along its foot, would claim more than was proved. So it rises from there. */
    private static List<Milestone> fromFirstBound(List<Milestone> history, Axis values) {
        List<Milestone> shown = new ArrayList<>(history.stream()
                .dropWhile(moment -> !values.shows(moment.lowerBound()))
                .toList());
        if (!shown.isEmpty()) {
            shown.add(0, new Milestone(shown.get(0).elapsed(), 0, 0, 0));
        }
        return shown;
    }

    private static double seconds(Duration duration) {
        return duration.toNanos() / 1e9;
    }
}
