package org.modetune.campaign;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.modetune.api.InputException;
import org.modetune.api.Vector;
import org.modetune.api.update.Unknown;
import org.modetune.campaign.levels.Levels;
import org.modetune.report.CampaignReport;
import org.modetune.text.Figures;
import org.modetune.text.Lines;
import org.modetune.text.Table;

/** What a campaign has found, for a terminal and as a report. */
public final class Findings {
    /** A smaller change of a parameter's value is never marked. */
    private static final double LEAST_CHANGE = 0.01;

    private final Subject subject;
    private final List<Row> rows;
    private final int computed;
    private final int unlisted;
    private final List<CampaignReport.Course> courses;

    Findings(Subject subject, List<Row> rows, int computed, int unlisted) {
        this.subject = subject;
        this.rows = rows;
        this.computed = computed;
        this.unlisted = unlisted;
        courses = IntStream.range(0, subject.unknowns().size())
                .mapToObj(this::course)
                .toList();
    }

    private CampaignReport.Course course(int parameter) {
        Unknown unknown = subject.unknowns().get(parameter);
        double[] theta =
                rows.stream().mapToDouble(row -> row.outcome().theta(parameter)).toArray();
        double[] deviations = rows.stream()
                .mapToDouble(row -> row.outcome().deviation(parameter))
                .toArray();
        return new CampaignReport.Course(
                unknown,
                subject.nominal().getOrDefault(unknown.name(), 1.0),
                Vector.of(theta),
                Vector.of(deviations),
                levels(theta, deviations, unknown.spansDecades()));
    }

    /** A parameter that spans decades scatters by a factor, so its logarithm is what is searched. */
    private List<CampaignReport.Level> levels(double[] theta, double[] deviations, boolean logarithmic) {
        int[] tests = IntStream.range(0, theta.length)
                .filter(test -> Double.isFinite(theta[test]))
                .toArray();
        double[] values = Arrays.stream(tests)
                .mapToDouble(test -> logarithmic ? Math.log1p(theta[test]) : theta[test])
                .toArray();
        double[] errors = Arrays.stream(tests)
                .mapToDouble(test -> deviations[test] / (logarithmic ? 1 + theta[test] : 1))
                .toArray();
        double least = LEAST_CHANGE * (logarithmic ? 1 : Math.abs(1 + Levels.median(values)));
        return Levels.of(values, errors, least, subject.unknowns().size()).stream()
                .map(level -> logarithmic
                        ? new CampaignReport.Level(
                                tests[level.first()], Math.expm1(level.mean()), level.error() * Math.exp(level.mean()))
                        : new CampaignReport.Level(tests[level.first()], level.mean(), level.error()))
                .toList();
    }

    /**
     * Checks that the campaign was of any use.
     *
     * @throws InputException if no test has a result
     */
    public void requireAResult() {
        if (results() == 0) {
            throw new InputException("no test gave a result");
        }
    }

    private int results() {
        return count(Outcome::hasResult);
    }

    /** Returns how many tests are left for another run, because this one was cancelled. */
    public int pending() {
        return rows.size() - results() - count(Outcome::hasFailed);
    }

    private int count(Predicate<Outcome> kind) {
        return (int) rows.stream().map(Row::outcome).filter(kind).count();
    }

    /** Returns a few lines for a terminal. */
    public String toText(Path folder) {
        Map<String, Long> statuses = rows.stream()
                .collect(Collectors.groupingBy(row -> row.outcome().status(), TreeMap::new, Collectors.counting()));
        StringBuilder text = new StringBuilder(rows.size() + (rows.size() == 1 ? " test: " : " tests: "))
                .append(statuses.entrySet().stream()
                        .map(status -> status.getValue() + " " + status.getKey())
                        .collect(Collectors.joining(", ")))
                .append(". Computed now: " + computed + ". Kept from earlier runs: " + (results() - computed) + ".\n");
        statuses.keySet().forEach(status -> text.append(meaning(status)));
        long warned = rows.stream()
                .filter(row -> row.outcome().hasResult() && !row.messages().isEmpty())
                .count();
        if (warned > 0) {
            text.append("Results with warnings: " + warned
                    + ". Read them in the table or the report before you use those results.\n");
        }
        if (unlisted > 0 && pending() == 0) {
            text.append(
                    "Earlier results that are not listed, because their tests were not named or their input has changed: "
                            + unlisted + ".\n");
        }
        return text + "\n" + changes() + "\nTable:  "
                + Lines.printable(folder.resolve(OutputFolder.TABLE).toString()) + "\nReport: "
                + Lines.printable(folder.resolve(OutputFolder.REPORT).toString()) + "\n";
    }

    private static String meaning(String status) {
        return switch (status) {
            case "CERTIFIED" -> "CERTIFIED: proved to be the best fit to its test within the bounds.\n";
            case "BOUNDED" ->
                "BOUNDED: the best fit found, with a proved limit on how much lower the misfit can be. Other values may still fit better: the warning says what would complete the proof.\n";
            case "LOCAL" ->
                "LOCAL: the best fit found, with no proof. Update such a test by itself before you act on its values.\n";
            case "FAILED" -> "FAILED: no result. Mend the cause that the table gives, and run the campaign again.\n";
            case "PENDING" -> "PENDING: not computed yet. Run the same command again to go on.\n";
            default -> "";
        };
    }

    private String changes() {
        if (results() < Levels.FEWEST) {
            return "A lasting change shows only among " + Levels.FEWEST
                    + " or more results. Add tests, and run the campaign again.\n";
        }
        if (courses.stream().allMatch(course -> course.levels().size() < 2)) {
            return "No lasting change was found. One that is smaller than the scatter of the tests, or only a few tests old, would not show yet.\n";
        }
        Table table = new Table("Lasting change", "From test", "Theta before", "Theta after", "Change");
        for (CampaignReport.Course course : courses) {
            for (int k = 1; k < course.levels().size(); k++) {
                CampaignReport.Level before = course.levels().get(k - 1);
                CampaignReport.Level after = course.levels().get(k);
                table.row(
                        course.unknown().name(),
                        rows.get(after.first()).test(),
                        Figures.fixed(before.theta()),
                        Figures.fixed(after.theta()),
                        Figures.percent(after.changeFrom(before)));
            }
        }
        return table
                + "Damage, the season and a moved sensor can each give such a change. Check the test conditions from that test on, and then inspect that part.\n";
    }

    String toHtml() {
        List<CampaignReport.Entry> entries = rows.stream()
                .map(row -> new CampaignReport.Entry(
                        row.test(), row.outcome().status(), row.outcome().value(), row.messages()))
                .toList();
        return CampaignReport.of(subject.name(), entries, courses, results() >= Levels.FEWEST)
                .withInputs(subject.inputs())
                .withWarnings(subject.warnings())
                .toHtml();
    }
}
