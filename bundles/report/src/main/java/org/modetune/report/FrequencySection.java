package org.modetune.report;

import static org.modetune.report.Element.tag;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.modetune.api.update.ModePair;
import org.modetune.api.update.UpdateResult;
import org.modetune.text.Figures;

/** The frequencies' errors before and after, as bars and as a table. */
final class FrequencySection {
    private static final double WIDEST_BAR = 30;

    private FrequencySection() {}

    static Element of(UpdateResult result) {
        List<ModePair> before = result.initialModes();
        List<ModePair> after = result.updatedModes();
        DoubleSummaryStatistics errors = Stream.concat(before.stream(), after.stream())
                .mapToDouble(pair -> 100 * pair.frequencyError())
                .summaryStatistics();
        // The table shows hundredths of a percent, and rounding should not fill the chart.
        Axis percent = Axis.linear(errors.getMin(), Math.max(errors.getMax(), errors.getMin() > -0.01 ? 0.01 : 0));
        Chart chart = new Chart(Parts.WIDTH, 150, percent, "Error (%)")
                .overNames(before.stream().map(ModePair::name).toList());
        chart.add(
                bars(chart, before, -1).as("initial-mark"),
                bars(chart, after, 1).as("updated-mark"));
        List<Element> rows = IntStream.range(0, before.size())
                .mapToObj(mode -> row(before.get(mode), after.get(mode)))
                .toList();
        return Parts.section(
                        "Frequencies",
                        "Each measured mode is compared with the model's mode that matches it best. A positive error means that the model's frequency is higher.")
                .add(
                        tag("p", "legend")
                                .add(
                                        Parts.key(new Stroke().box(7, 1, 19, 11).as("initial-mark"), "before"),
                                        Parts.key(new Stroke().box(7, 1, 19, 11).as("updated-mark"), "after")),
                        tag("figure").add(chart.toSvg("Measured mode", "Frequency errors before and after")),
                        Parts.table(
                                "numbers",
                                List.of(
                                        "Mode",
                                        "Measured (Hz)",
                                        "Before (Hz)",
                                        "Error",
                                        "MAC",
                                        "After (Hz)",
                                        "Error",
                                        "MAC"),
                                rows));
    }

    private static Stroke bars(Chart chart, List<ModePair> pairs, int side) {
        double width = Math.min(WIDEST_BAR, 0.35 * (chart.x(1) - chart.x(0)) / pairs.size());
        Stroke bars = new Stroke();
        for (int mode = 0; mode < pairs.size(); mode++) {
            double x = chart.x(mode, pairs.size());
            bars.box(
                    x + side * width / 20,
                    chart.y(0),
                    x + side * width,
                    chart.y(100 * pairs.get(mode).frequencyError()));
        }
        return bars;
    }

    private static Element row(ModePair before, ModePair after) {
        return Parts.row(
                before.name(),
                Figures.significant(before.measuredHz()),
                Figures.significant(before.modelHz()),
                Figures.percent(before.frequencyError()),
                Figures.fixed(before.mac()),
                Figures.significant(after.modelHz()),
                Figures.percent(after.frequencyError()),
                Figures.fixed(after.mac()));
    }
}
