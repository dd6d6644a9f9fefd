package org.modetune.text.job;

import java.util.List;
import org.modetune.api.update.TestSetup;
import org.modetune.job.Job;
import org.modetune.job.NodeMatch;
import org.modetune.text.Figures;
import org.modetune.text.Lines;
import org.modetune.text.Table;

/** Lists which node of the model stands for each node of the test. */
public final class MatchTable {
    private MatchTable() {}

    /** Returns a table and an empty line for each test that has matches. */
    public static String of(Job job) {
        List<TestSetup> tests = job.tests();
        StringBuilder text = new StringBuilder();
        for (int test = 0; test < tests.size(); test++) {
            if (!job.matchesOf(test).isEmpty()) {
                text.append(
                        tests.size() > 1
                                ? "Test " + Lines.printable(tests.get(test).name()) + "\n"
                                : "");
                text.append(table(job.matchesOf(test))).append('\n');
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
