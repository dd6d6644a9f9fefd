package org.modetune.report;

import static org.modetune.report.page.Element.tag;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.modetune.api.Vector;
import org.modetune.api.update.Objective;
import org.modetune.api.update.ParameterEstimate;
import org.modetune.api.update.UpdateResult;
import org.modetune.report.page.Element;
import org.modetune.report.page.HeatMap;
import org.modetune.report.page.Parts;

/** The sections that are heat maps: the MAC matrices, and the parameters' correlations. */
final class MatrixSections {
    private MatrixSections() {}

    static Element mac(List<TestShapes> tests) {
        boolean hasSingleReading = tests.stream()
                .flatMap(test -> test.modes().stream())
                .anyMatch(mode -> mode.sensorsRead().count() < 2);
        Element section = Parts.section(
                        "MAC matrices",
                        "The modal assurance criterion is 1 for shapes that are alike at the sensors, and 0 for unrelated ones. "
                                + "The columns are the paired modes of the model, in the order of their frequencies."
                                + (hasSingleReading
                                        ? " For a mode with a single reading it is always 1, and says nothing."
                                        : ""))
                .add(HeatMap.legend(0, 0.25, 0.5, 0.75, 1));
        for (TestShapes test : tests) {
            test.addTitleTo(section);
            section.add(tag("div", "pair")
                    .add(
                            mac(test.modes(), mode -> mode.before, "Before"),
                            mac(test.modes(), mode -> mode.after, "After")));
        }
        return section;
    }

    private static Element mac(
            List<ModeComparison> modes, Function<ModeComparison, ModeComparison.Partner> side, String when) {
        List<ModeComparison.Partner> partners = modes.stream()
                .map(side)
                .filter(partner -> partner.pair.isPaired())
                .sorted(Comparator.comparingInt(partner -> partner.pair.modelMode()))
                .toList();
        HeatMap map = new HeatMap(
                modes.stream().map(ModeComparison::name).toList(),
                partners.stream()
                        .map(partner -> Integer.toString(partner.pair.modelMode()))
                        .toList(),
                (row, column) -> modes.get(row).mac(partners.get(column)));
        return tag("figure")
                .add(
                        tag("figcaption").add(tag("b").text(when)),
                        partners.isEmpty()
                                ? tag("p", "note").text("No mode is paired.")
                                : map.toSvg(Parts.HALF_WIDTH, "Measured", "Model's mode", "MAC matrix: " + when));
    }

    static Element correlations(UpdateResult result) {
        String heading = "Parameter correlations";
        List<Vector> rows = result.correlations();
        if (rows.size() < 2) {
            return Parts.section(heading, whyNone(result));
        }
        List<String> names =
                result.parameters().stream().map(ParameterEstimate::name).toList();
        HeatMap map = new HeatMap(names, names, (row, column) -> rows.get(row).get(column));
        return Parts.section(
                        heading,
                        "Near ±1, the test cannot tell two parameters apart: an error in one is made up for by the other. "
                                + strongest(names, rows))
                .add(HeatMap.legend(-1, -0.5, 0, 0.5, 1), tag("figure").add(map.toSvg(Parts.WIDTH, "", "", heading)));
    }

    private static String whyNone(UpdateResult result) {
        if (result.objective() == Objective.RESIDUAL) {
            return "This result has none. They come from the measurement errors, which the objective residual does not use.";
        }
        return result.correlations().isEmpty() ? "There was no time to work them out." : "There is only one parameter.";
    }

    private static String strongest(List<String> names, List<Vector> rows) {
        int first = 0;
        int second = 1;
        for (int i = 0; i < rows.size(); i++) {
            for (int j = i + 1; j < rows.size(); j++) {
                if (Math.abs(rows.get(i).get(j)) > Math.abs(rows.get(first).get(second))) {
                    first = i;
                    second = j;
                }
            }
        }
        return "The strongest is " + HeatMap.twoDecimals(rows.get(first).get(second)) + ", between " + names.get(first)
                + " and " + names.get(second) + ".";
    }
}
