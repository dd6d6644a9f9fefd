package org.modetune.report;

import static org.modetune.report.page.Element.tag;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.modetune.api.update.SpareGroup;
import org.modetune.api.update.UpdateResult;
import org.modetune.report.page.Axis;
import org.modetune.report.page.Chart;
import org.modetune.report.page.Element;
import org.modetune.report.page.Parts;
import org.modetune.report.page.Stroke;
import org.modetune.text.GroupRows;

/** Where a parameter may be missing: the groups that were left alone, as bars and as a table. */
final class GroupSection {
    private static final int MOST_SHOWN = 12;
    private static final double WIDEST_BAR = 40;

    private GroupSection() {}

    static Optional<Element> of(UpdateResult result) {
        List<SpareGroup> groups =
                result.spareGroups().stream().limit(MOST_SHOWN).toList();
        if (groups.isEmpty()) {
            return Optional.empty();
        }
        Chart chart = new Chart(Parts.WIDTH, 130, Axis.linear(0, 100), "Share (%)")
                .overNames(groups.stream().map(SpareGroup::name).toList());
        chart.add(
                bars(chart, groups, SpareGroup::fall, -1).as("updated-mark"),
                bars(chart, groups, SpareGroup::energyShare, 1).as("initial-mark"));
        return Optional.of(Parts.section("Groups that are not parameters", GroupRows.KEY)
                .add(
                        tag("p").text(GroupRows.conclusion(result)),
                        tag("p", "legend")
                                .add(
                                        Parts.key(
                                                new Stroke().box(7, 1, 19, 11).as("updated-mark"),
                                                "fall of the misfit"),
                                        Parts.key(
                                                new Stroke().box(7, 1, 19, 11).as("initial-mark"), "residual energy")),
                        tag("figure").add(chart.toSvg("Group", "What freeing each group would do")),
                        Parts.table(GroupRows.of(result, MOST_SHOWN))));
    }

    private static Stroke bars(Chart chart, List<SpareGroup> groups, ToDoubleFunction<SpareGroup> share, int side) {
        double width = side * Math.min(WIDEST_BAR, 0.35 * chart.slot(groups.size()));
        Stroke bars = new Stroke();
        for (int g = 0; g < groups.size(); g++) {
            double x = chart.x(g, groups.size());
            double percent = 100 * share.applyAsDouble(groups.get(g));
            if (Double.isFinite(percent)) {
                bars.box(x + width / 20, chart.y(0), x + width, chart.y(percent));
            }
        }
        return bars;
    }
}
