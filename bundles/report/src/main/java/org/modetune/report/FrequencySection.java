package org.modetune.report;

import static org.modetune.report.page.Element.tag;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;
import org.modetune.api.update.MeasuredMode;
import org.modetune.api.update.ModePair;
import org.modetune.api.update.UpdateResult;
import org.modetune.report.page.Axis;
import org.modetune.report.page.Chart;
import org.modetune.report.page.Element;
import org.modetune.report.page.Parts;
import org.modetune.report.page.Stroke;
import org.modetune.text.Figures;
import org.modetune.text.ModeRows;
import org.modetune.text.TestRows;

/** The frequencies' errors before and after, as bars and as a table. */
final class FrequencySection {
    private static final double WIDEST_BAR = 46;

    private FrequencySection() {}

    static Element of(Subject subject) {
        UpdateResult result = subject.result();
        List<ModePair> before = result.initialModes();
        List<ModePair> after = result.updatedModes();
        DoubleSummaryStatistics errors = Stream.concat(before.stream(), after.stream())
                .filter(ModePair::isPaired)
                .mapToDouble(pair -> 100 * pair.frequencyError())
                .summaryStatistics();
        if (errors.getCount() == 0) {
            errors.accept(0);
        }
        // The table shows hundredths of a percent, and rounding should not fill the chart.
        double room = 0.14 * Math.max(0.01, Math.max(0, errors.getMax()) - Math.min(0, errors.getMin()));
        Axis percent = Axis.tight(errors.getMin() - room, Math.max(0, errors.getMax()) + room);
        Chart chart = new Chart(Parts.WIDTH, 150, percent, "Error (%)")
                .overNames(before.stream().map(ModePair::name).toList());
        addBars(chart, before, -1, "initial-mark");
        addBars(chart, after, 1, "updated-mark");
        Element section = Parts.section("Frequencies", explanation(subject));
        TestRows.of(subject.request().tests()).ifPresent(rows -> section.add(Parts.table(rows)));
        return section.add(
                tag("p", "legend")
                        .add(
                                Parts.key(new Stroke().box(7, 1, 19, 11).as("initial-mark"), "before"),
                                Parts.key(new Stroke().box(7, 1, 19, 11).as("updated-mark"), "after")),
                tag("figure").add(chart.toSvg("Measured mode", "Frequency errors before and after")),
                Parts.table(ModeRows.of(result, "Measured (Hz)", "Before (Hz)", "After (Hz)")));
    }

    private static String explanation(Subject subject) {
        UpdateResult result = subject.result();
        StringBuilder text = new StringBuilder(
                "Each measured mode is compared with the model's mode that matches it best. A positive error means that the model's frequency is higher.");
        if (!subject.modes().stream().allMatch(MeasuredMode::hasShape)) {
            text.append(" A mode without a shape has no MAC, and nothing confirms its pairing.");
        }
        if (!Stream.concat(result.initialModes().stream(), result.updatedModes().stream())
                .allMatch(ModePair::isPaired)) {
            text.append(
                    " An unpaired mode resembles none of the model's. It is left out of the largest error and the mean MAC, but not out of the objective.");
        }
        if (ModeRows.hasShares(result)) {
            text.append(" The misfit is the mode's share of the objective after the update.");
        }
        return text.toString();
    }

    /** Bars that are wide enough get their figure, since a good fit's are too flat to see. */
    private static void addBars(Chart chart, List<ModePair> pairs, int side, String cssClass) {
        double width = Math.min(WIDEST_BAR, 0.4 * chart.slot(pairs.size()));
        Stroke bars = new Stroke();
        for (int mode = 0; mode < pairs.size(); mode++) {
            double x = chart.x(mode, pairs.size());
            if (!pairs.get(mode).isPaired()) {
                chart.add(Parts.upright(x + side * width / 2, chart.middle(), "middle", ModeRows.UNPAIRED));
                continue;
            }
            double error = pairs.get(mode).frequencyError();
            double y = chart.y(100 * error);
            bars.box(x + side * width / 20, chart.y(0), x + side * width, y);
            String figure = Figures.percent(error).replace("%", "");
            if (width > 5 * Parts.CHARACTER) {
                chart.add(Parts.label(x + side * width / 2, y + (figure.startsWith("-") ? 9 : -9), "middle", figure));
            }
        }
        chart.add(bars.as(cssClass));
    }
}
