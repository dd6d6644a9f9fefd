package org.modetune.report;

import static org.modetune.report.page.Element.tag;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.modetune.api.Bounds;
import org.modetune.report.CampaignReport.Course;
import org.modetune.report.CampaignReport.Level;
import org.modetune.report.page.Element;
import org.modetune.report.page.Parts;
import org.modetune.report.page.Stroke;

/** The charts of a campaign: each parameter, and the objective, test by test. */
final class CourseSection {
    private static final double HEIGHT = 150;
    private static final double HALF_HEIGHT = 96;

    /** With more parameters, those that have not changed stand two abreast. */
    private static final int FEW = 4;

    private CourseSection() {}

    static Element parameters(Timeline timeline) {
        Element section = Parts.section(
                        "Parameters over time",
                        "Each test gives its own estimate, shown relative to the model's value. The tests stand in order, from "
                                + timeline.label(0) + " to "
                                + timeline.label(timeline.tests().size() - 1) + ".")
                .add(legend(timeline));
        Map<Boolean, List<Course>> wide = timeline.courses().stream()
                .collect(Collectors.partitioningBy(course ->
                        course.levels().size() > 1 || timeline.courses().size() <= FEW));
        wide.getOrDefault(true, List.of()).forEach(course -> section.add(figure(course, Parts.WIDTH, HEIGHT)));
        Element pairs = tag("div", "pair");
        wide.getOrDefault(false, List.of()).forEach(course -> pairs.add(figure(course, Parts.HALF_WIDTH, HALF_HEIGHT)));
        return section.add(pairs);
    }

    private static Element legend(Timeline timeline) {
        Element legend =
                tag("div", "legend").add(Parts.key(new Stroke().circle(13, 6, 2).as("updated-mark"), "Estimate"));
        if (timeline.courses().stream()
                .flatMapToDouble(course -> Arrays.stream(course.deviations().toArray()))
                .anyMatch(Double::isFinite)) {
            legend.add(Parts.key(
                    new Stroke().line(13, 0, 13, 12).as("spread").with("stroke-width", 5), "± 1 standard deviation"));
        }
        legend.add(Parts.lineKey("level", "Mean level"), Parts.lineKey("reference", "Model"));
        return timeline.changes().isEmpty()
                ? legend
                : legend.add(Parts.key(new Stroke().line(13, -1, 13, 13).as("change-key"), "Lasting change"));
    }

    private static Element figure(Course course, double width, double height) {
        boolean factor = course.unknown().spansDecades();
        DoubleUnaryOperator shown = theta -> (factor ? 1 : 100) * (1 + theta);
        int count = course.theta().size();
        double[] values = Arrays.stream(course.theta().toArray()).map(shown).toArray();
        double[] lows = IntStream.range(0, count)
                .mapToDouble(test -> end(course, test, -1))
                .map(shown)
                .toArray();
        double[] highs = IntStream.range(0, count)
                .mapToDouble(test -> end(course, test, 1))
                .map(shown)
                .toArray();
        TimeChart chart = new TimeChart(width, height, factor, factor ? "× model" : "% of model", values, lows, highs);
        chart.reference(shown.applyAsDouble(0));
        List<Level> levels = course.levels();
        for (int k = 0; k < levels.size(); k++) {
            chart.level(
                    levels.get(k).first(),
                    k + 1 < levels.size() ? levels.get(k + 1).first() : count,
                    shown.applyAsDouble(levels.get(k).theta()));
        }
        Timeline.changesOf(course).forEach(change -> chart.change(change.after().first(), change.signed()));
        String name = course.unknown().name();
        return tag("figure")
                .add(
                        tag("figcaption")
                                .add(tag("b").text(name), tag("span", "note").text(" " + caption(course))),
                        chart.toSvg(name + " in each test"));
    }

    /** Returns θ one standard deviation below or above a test's estimate, within the bounds. */
    private static double end(Course course, int test, int side) {
        double theta = course.theta().get(test);
        double step = side * course.deviations().get(test);
        return course.unknown()
                .bounds()
                .clamp(course.unknown().spansDecades() ? (1 + theta) * Math.exp(step / (1 + theta)) - 1 : theta + step);
    }

    private static String caption(Course course) {
        Bounds bounds = course.unknown().bounds();
        double near = 1e-6 * (bounds.upper() - bounds.lower());
        long atBound = Arrays.stream(course.theta().toArray())
                .filter(theta -> theta - bounds.lower() < near || bounds.upper() - theta < near)
                .count();
        Level last = course.levels().get(course.levels().size() - 1);
        return (course.levels().size() > 1 ? "now " : "mean ") + Parts.plain(course.nominal() * (1 + last.theta()))
                + " against the model's " + Parts.plain(course.nominal())
                + (atBound > 0 ? String.format(Locale.ROOT, "; %,d at a bound", atBound) : "");
    }

    static Element fit(Timeline timeline) {
        double[] values = timeline.tests().stream()
                .mapToDouble(CampaignReport.Entry::value)
                .toArray();
        double[] sorted =
                Arrays.stream(values).filter(Double::isFinite).sorted().toArray();
        boolean spread = sorted.length > 0 && sorted[0] > 0 && sorted[sorted.length - 1] > 100 * sorted[0];
        double[] none =
                DoubleStream.generate(() -> Double.NaN).limit(values.length).toArray();
        return Parts.section(
                        "Fit over time",
                        "The objective that is left after each update. A lone peak points to a poor test, and a lasting rise to a change that no parameter describes.")
                .add(tag("figure")
                        .add(new TimeChart(Parts.WIDTH, HALF_HEIGHT, spread, "Objective", values, none, none)
                                .toSvg("The objective in each test")));
    }
}
