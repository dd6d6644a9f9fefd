package org.modetune.text.job;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.modetune.api.update.TestSetup;
import org.modetune.job.Job;
import org.modetune.job.NodeMatch;
import org.modetune.text.Figures;
import org.modetune.text.Lines;
import org.modetune.text.Table;

/** Lists which node of the model stands for each node of the test. */
public final class MatchTable {
    /** Beside an update's result, more matches than this are summed up. */
    private static final int MOST_ROWS = 8;

    private MatchTable() {}

    /** Returns a table and an empty line for each test that has matches. */
    public static String of(Job job) {
        return byTest(job, matches -> table(matches).toString());
    }

    /** Does the same, but with a sentence in place of a long table. */
    public static String brief(Job job) {
        return byTest(
                job,
                matches -> matches.size() > MOST_ROWS
                        ? summary(matches)
                        : table(matches).toString());
    }

    private static String summary(List<NodeMatch> matches) {
        long idle = matches.stream().filter(match -> match.sensors().isEmpty()).count();
        String farthest = matches.stream()
                .filter(match -> match.distance().orElse(0) > 0)
                .max(Comparator.comparingDouble(match -> match.distance().orElseThrow()))
                .map(match -> " The farthest, " + match.testNode() + ", is "
                        + Figures.significant(match.distance().orElseThrow()) + " from node " + match.modelNode() + ".")
                .orElse("");
        return Lines.printable(matches.size() + " nodes of the test are matched to the model's"
                        + (idle > 0 ? ", " + idle + " of them without a sensor in use." : ".") + farthest
                        + " modetune modes lists them all.")
                + "\n";
    }

    private static String byTest(Job job, Function<List<NodeMatch>, String> describe) {
        List<TestSetup> tests = job.tests();
        StringBuilder text = new StringBuilder();
        for (int test = 0; test < tests.size(); test++) {
            if (!job.matchesOf(test).isEmpty()) {
                text.append(
                        tests.size() > 1
                                ? "Test " + Lines.printable(tests.get(test).name()) + "\n"
                                : "");
                text.append(describe.apply(job.matchesOf(test))).append('\n');
            }
        }
        return text.toString();
    }

    private static Table table(List<NodeMatch> matches) {
        Table table = new Table("Test node", "Model node", "Distance", "Sensors");
        for (NodeMatch match : matches) {
            table.row(
                    match.testNode(),
                    match.modelNode(),
                    match.distance().isPresent()
                            ? Figures.significant(match.distance().getAsDouble())
                            : "-",
                    match.sensors().isEmpty() ? "none" : String.join(" ", match.sensors()));
        }
        return table;
    }
}
