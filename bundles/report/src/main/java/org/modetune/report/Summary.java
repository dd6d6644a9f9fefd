package org.modetune.report;

import static org.modetune.report.page.Element.tag;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.modetune.api.update.MeasuredMode;
import org.modetune.api.update.ModePair;
import org.modetune.api.update.Sensor;
import org.modetune.api.update.Status;
import org.modetune.api.update.TestSetup;
import org.modetune.api.update.UpdateResult;
import org.modetune.report.page.Element;
import org.modetune.report.page.Parts;
import org.modetune.text.Figures;
import org.modetune.text.Verdict;

/** The report's opening: the verdict, the warnings, and how far the fit has moved. */
final class Summary {
    private Summary() {}

    static Element of(Subject subject, List<String> earlierWarnings) {
        UpdateResult result = subject.result();
        return tag("header")
                .add(
                        tag("p", "kicker").text("Model update report"),
                        tag("h1").text(subject.name()),
                        verdict(result),
                        warnings(Stream.concat(earlierWarnings.stream(), result.warnings().stream())
                                .toList()),
                        figures(subject));
    }

    private static Element verdict(UpdateResult result) {
        return tag("div", result.status() == Status.CERTIFIED ? "verdict proved" : "verdict")
                .add(
                        tag("p", "sentence").text(Verdict.headline(result.status())),
                        tag("p", "note")
                                .add(tag("span", "status").text(result.status().name()))
                                .text(" " + Verdict.scope(result)),
                        tag("p", "next").text(Verdict.nextStep(result)));
    }

    /** Returns the section that says how the proof went, which the verdict spares the reader. */
    static Element details(UpdateResult result) {
        Element list = tag("ul", "note");
        Verdict.details(result).forEach(sentence -> list.add(tag("li").text(sentence)));
        return Parts.section(
                        "Solver details",
                        "This is for readers who check the proof. The objective is the misfit, and the lower bound is a value that it is proved never to fall below.")
                .add(list);
    }

    static Element warnings(List<String> sentences) {
        if (sentences.isEmpty()) {
            return tag("p", "note").text("There are no warnings.");
        }
        Element list = tag("ul");
        sentences.forEach(sentence -> list.add(tag("li").text(sentence)));
        return tag("div", "warnings").add(tag("h2").text(Parts.count(sentences.size(), "warning")), list);
    }

    private static Element figures(Subject subject) {
        UpdateResult result = subject.result();
        Element figures = tag("dl", "figures")
                .add(change(
                        "Largest frequency error",
                        largestError(result.initialModes()),
                        largestError(result.updatedModes())));
        if (subject.modes().stream().anyMatch(MeasuredMode::hasShape)) {
            figures.add(change("Mean MAC", meanMac(result.initialModes()), meanMac(result.updatedModes())));
        }
        OptionalInt freedom = result.degreesOfFreedom();
        String objective =
                freedom.isPresent() ? "χ² for " + Parts.count(freedom.getAsInt(), "degree") + " of freedom" : "Misfit";
        return figures.add(
                change(objective, Parts.plain(result.initialValue()), Parts.plain(result.value())), tests(subject));
    }

    private static Element tests(Subject subject) {
        List<TestSetup> tests = subject.request().tests();
        long sensors = tests.stream()
                .flatMap(setup -> setup.test().sensors().stream())
                .map(Sensor::weights)
                .distinct()
                .count();
        long unpaired = subject.result().updatedModes().stream()
                .filter(pair -> !pair.isPaired())
                .count();
        return tag("div")
                .add(
                        tag("dt").text(tests.size() == 1 ? "Test" : Parts.count(tests.size(), "test")),
                        tag("dd")
                                .text(Parts.count(subject.modes().size(), "mode")
                                        + (unpaired > 0 ? " (" + unpaired + " unpaired), " : ", ")
                                        + (sensors > 0 ? Parts.count((int) sensors, "sensor") : "no shapes")));
    }

    private static Element change(String what, String before, String after) {
        return tag("div")
                .add(
                        tag("dt").text(what),
                        tag("dd")
                                .add(tag("span", "before").text(before + " → "))
                                .text(after));
    }

    private static String largestError(List<ModePair> pairs) {
        return Figures.percent(pairs.stream()
                        .filter(ModePair::isPaired)
                        .mapToDouble(pair -> Math.abs(pair.frequencyError()))
                        .max()
                        .orElse(Double.NaN))
                .replace("+", "");
    }

    private static String meanMac(List<ModePair> pairs) {
        return Figures.fixed(pairs.stream()
                .filter(ModePair::hasMac)
                .mapToDouble(ModePair::mac)
                .average()
                .orElse(Double.NaN));
    }
}
