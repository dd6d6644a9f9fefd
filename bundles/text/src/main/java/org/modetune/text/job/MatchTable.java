package org.modetune.text.job;

import java.util.List;
import org.modetune.job.NodeMatch;
import org.modetune.text.Figures;
import org.modetune.text.Table;

/** Lists which node of the model stands for each node of the test. */
public final class MatchTable {
    private MatchTable() {}

    /** Returns the table and an empty line, or nothing if there is no match. */
    public static String of(List<NodeMatch> matches) {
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
        return matches.isEmpty() ? "" : table + "\n";
    }
}
