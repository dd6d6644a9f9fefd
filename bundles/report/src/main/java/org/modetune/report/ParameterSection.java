package org.modetune.report;

import static org.modetune.report.page.Element.tag;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.modetune.api.Bounds;
import org.modetune.api.update.ParameterEstimate;
import org.modetune.api.update.UpdateResult;
import org.modetune.report.page.Element;
import org.modetune.report.page.Parts;
import org.modetune.text.Figures;
import org.modetune.text.ProvedRanges;
import org.modetune.text.Rivals;
import org.modetune.text.Spread;

/** Each parameter's value and a drawing of it between its bounds, and then the proved ranges and the rivals. */
final class ParameterSection {
    private ParameterSection() {}

    static Element of(Subject subject) {
        UpdateResult result = subject.result();
        List<ParameterEstimate> estimates = result.parameters();
        boolean spread = estimates.stream()
                .anyMatch(estimate -> estimate.standardDeviation().isPresent());
        List<String> headings =
                new ArrayList<>(List.of("Parameter", "Nominal", "Updated", "Change", "Within its bounds"));
        if (spread) {
            headings.add(headings.size() - 1, "Std. dev.");
        }
        List<Element> rows = IntStream.range(0, estimates.size())
                .mapToObj(j -> row(subject, j))
                .toList();
        Element section = Parts.section("Parameters", explanation(estimates, spread))
                .add(ParameterTrack.legend(result, spread), Parts.table("numbers", headings, rows));
        List<Bounds> ranges = ProvedRanges.in(result);
        if (!ranges.isEmpty()) {
            section.add(
                    tag("h3").text("Proved ranges"),
                    tag("p", "note")
                            .text(ProvedRanges.claim(result.rangeLevel()) + " Not every point in them fits so well."),
                    Parts.table(ProvedRanges.rows(ranges, subject.request().unknowns(), subject.model())));
        }
        if (!result.rivals().isEmpty()) {
            section.add(
                    tag("h3").text("Rivals"),
                    tag("p", "note").text(Rivals.sentence(result)),
                    Parts.table(Rivals.rows(result, subject.model())));
        }
        return section;
    }

    private static String explanation(List<ParameterEstimate> estimates, boolean spread) {
        return "Changes are relative to the nominal value. "
                + (spread
                        ? "Standard deviations are of first order, and count the stated measurement errors only."
                        : "This result has no standard deviations, and so no error bars.")
                + (estimates.stream().anyMatch(ParameterEstimate::isLogarithmic)
                        ? " A parameter that spans decades has factors in place of percentages, and is drawn by its value on a logarithmic scale, with a gap at each power of ten."
                        : "");
    }

    private static Element row(Subject subject, int j) {
        ParameterEstimate estimate = subject.result().parameters().get(j);
        Bounds bounds = subject.request().unknowns().get(j).bounds();
        double nominal =
                subject.model().parameter(estimate.name()).orElseThrow().nominal();
        Element row = Parts.row(
                estimate.name(),
                Figures.significant(nominal),
                Figures.significant(estimate.value()),
                estimate.isLogarithmic() ? Spread.ratio(estimate) : Figures.percent(estimate.theta()));
        estimate.standardDeviation()
                .ifPresent(deviation -> row.add(tag("td")
                        .text(Spread.verdict(estimate, bounds)
                                .orElseGet(() -> estimate.isLogarithmic()
                                        ? Spread.asFactor(estimate)
                                        : Figures.percent(deviation).replace("+", "")))));
        DoubleStream rivals = subject.result().rivals().stream()
                .mapToDouble(rival -> rival.theta().get(j));
        return row.add(tag("td").add(new ParameterTrack(estimate, bounds, nominal).toSvg(rivals)));
    }
}
