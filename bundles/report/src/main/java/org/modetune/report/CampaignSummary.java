package org.modetune.report;

import static org.modetune.report.page.Element.tag;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.modetune.api.update.Status;
import org.modetune.report.CampaignReport.Course;
import org.modetune.report.CampaignReport.Level;
import org.modetune.report.page.Element;
import org.modetune.report.page.Parts;

/** The opening of a campaign's report: whether anything has changed, what, and when. */
final class CampaignSummary {
    /** A last test this many standard deviations from its level is worth a word before it has lasted. */
    private static final double ASTRAY = 5;

    private CampaignSummary() {}

    static Element of(Timeline timeline, List<String> warnings) {
        List<Timeline.Change> changes = timeline.changes();
        Element header = tag("header")
                .add(
                        tag("p", "kicker").text("Monitoring report"),
                        tag("h1").text(timeline.name()),
                        tag("div", changes.isEmpty() ? "verdict" : "verdict changed")
                                .add(
                                        tag("p", "sentence").text(verdict(timeline, changes)),
                                        tag("p", "note")
                                                .text(
                                                        "A change is marked if it lasts and stands clear of the scatter of the tests. "
                                                                + "It is a change in the updated model, and does not tell its cause: damage, the season and a moved sensor can each give one. Check the test conditions first, and then inspect the part that changed.")));
        List<String> all =
                Stream.concat(astray(timeline).stream(), warnings.stream()).toList();
        if (!all.isEmpty()) {
            header.add(Summary.warnings(all));
        }
        header.add(figures(timeline));
        return changes.isEmpty() ? header : header.add(table(timeline, changes));
    }

    private static String verdict(Timeline timeline, List<Timeline.Change> changes) {
        if (!timeline.searched()) {
            return "There are too few results to tell a lasting change.";
        }
        if (changes.isEmpty()) {
            return "No parameter shows a lasting change over " + Parts.count(timeline.results(), "test") + ".";
        }
        Timeline.Change first = changes.get(0);
        String what = first.course().unknown().name() + (first.size() < 0 ? " fell" : " rose")
                + (Double.isFinite(first.size()) ? " by " + Timeline.percent(first.size()) : "")
                + " at test " + timeline.label(first.after().first()) + ".";
        return changes.size() == 1
                ? "One lasting change: " + what
                : changes.size() + " lasting changes. The first: " + what;
    }

    private static Optional<String> astray(Timeline timeline) {
        int last = IntStream.range(0, timeline.tests().size())
                .filter(test -> Timeline.hasResult(timeline.tests().get(test)))
                .max()
                .orElse(0);
        String names = timeline.courses().stream()
                .filter(course -> timeline.searched() && isAstray(course, last))
                .map(course -> course.unknown().name())
                .collect(Collectors.joining(", "));
        return names.isEmpty()
                ? Optional.empty()
                : Optional.of("The latest result, test " + timeline.label(last) + ", lies far from the level of "
                        + names + ". Further tests will show whether that lasts.");
    }

    private static boolean isAstray(Course course, int test) {
        Level level = course.levels().get(course.levels().size() - 1);
        double scatter = level.error() * Math.sqrt(test + 1.0 - level.first());
        double stated = course.deviations().get(test);
        double deviation = Double.isNaN(stated) ? scatter : Math.max(stated, scatter);
        return Math.abs(course.theta().get(test) - level.theta())
                > Math.max(ASTRAY * deviation, 0.01 * Math.abs(1 + level.theta()));
    }

    private static Element figures(Timeline timeline) {
        int tests = timeline.tests().size();
        long proved = timeline.tests().stream()
                .filter(test -> test.status().equals(Status.CERTIFIED.name()))
                .count();
        return tag("dl", "figures")
                .add(
                        figure("Tests", tests),
                        figure("With a result", timeline.results()),
                        figure("Proved to be the best fit", proved),
                        figure("Without a result", tests - timeline.results()),
                        figure("Parameters", timeline.courses().size()));
    }

    private static Element figure(String what, long count) {
        return tag("div").add(tag("dt").text(what), tag("dd").text(String.format(Locale.ROOT, "%,d", count)));
    }

    private static Element table(Timeline timeline, List<Timeline.Change> changes) {
        List<Element> rows = changes.stream()
                .map(change -> Parts.row(
                        change.course().unknown().name(),
                        timeline.label(change.after().first()),
                        Parts.plain(
                                change.course().nominal() * (1 + change.before().theta())),
                        Parts.plain(
                                change.course().nominal() * (1 + change.after().theta())),
                        change.signed() + " ± " + Timeline.percent(change.error())))
                .toList();
        return Parts.section(
                        "Lasting changes",
                        "The values are means over the tests before and after, without outliers. The change is given with its standard error.")
                .add(Parts.table(
                        "numbers changes", List.of("Parameter", "From test", "Before", "After", "Change"), rows));
    }
}
