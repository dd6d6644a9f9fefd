package org.modetune.report;

import static org.modetune.report.page.Element.tag;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.modetune.api.Bounds;
import org.modetune.api.update.MeasuredMode;
import org.modetune.api.update.Objective;
import org.modetune.api.update.UpdateRequest;
import org.modetune.report.page.Document;
import org.modetune.report.page.Element;
import org.modetune.report.page.Parts;

/** What is needed to repeat the update: its settings, its files and the program's version. */
final class Provenance {
    private Provenance() {}

    static Element of(Subject subject, List<InputFile> inputs) {
        Element section = tag("section")
                .add(
                        tag("h2").text("Settings and inputs"),
                        Parts.table("prose", List.of("Setting", "Value"), settings(subject)));
        if (inputs.isEmpty()) {
            section.add(tag("p", "note")
                    .text("No input files were recorded: the model and the test came from an application."));
        } else {
            section.add(files(inputs));
        }
        return section.add(Document.footer(subject.date()));
    }

    private static List<Element> settings(Subject subject) {
        UpdateRequest request = subject.request();
        List<MeasuredMode> modes = subject.modes();
        List<Element> rows = new ArrayList<>();
        rows.add(Parts.row(
                "Model",
                Parts.count(subject.model().dofs().size(), "DOF") + ", at revision "
                        + subject.model().revision()));
        rows.add(Parts.row(
                "Objective",
                word(request.objective())
                        + subject.result()
                                .metric()
                                .map(metric -> ", with the " + word(metric) + " metric")
                                .orElse("")));
        if (request.objective() == Objective.RESIDUAL) {
            Bounds bounds = request.unmeasuredBounds();
            rows.add(Parts.row(
                    "Unmeasured shape entries", Parts.plain(bounds.lower()) + " to " + Parts.plain(bounds.upper())));
        } else {
            rows.add(Parts.row(
                    "Stated frequency error",
                    range(modes.stream().mapToDouble(mode -> 100 * mode.frequencyError())) + "%"));
            if (modes.stream().anyMatch(MeasuredMode::hasShape)) {
                rows.add(Parts.row(
                        "Stated shape error",
                        range(modes.stream()
                                .flatMapToDouble(
                                        mode -> Arrays.stream(mode.shapeErrors().toArray())))));
            }
        }
        request.unknowns()
                .forEach(unknown -> unknown.prior()
                        .ifPresent(prior ->
                                rows.add(Parts.row("Prior of " + unknown.name(), Parts.plain(100 * prior) + "%"))));
        for (int mode = 0; mode < modes.size(); mode++) {
            String name = subject.result().updatedModes().get(mode).name();
            statedPartner(modes.get(mode))
                    .ifPresent(words -> rows.add(Parts.row("Stated pairing of mode " + name, words)));
        }
        boolean paired = !request.objective().canBeBounded();
        rows.add(Parts.row(
                "Solver",
                Parts.count(request.starts(), "start")
                        + (paired
                                ? ", pairing by " + word(request.pairing())
                                : ", relaxation " + word(request.relaxation()))
                        + ", seed " + request.seed() + ", time limit "
                        + Parts.plain((double) request.timeLimit().toSeconds()
                                + request.timeLimit().toMillisPart() / 1e3)
                        + " s"));
        return rows;
    }

    private static Optional<String> statedPartner(MeasuredMode mode) {
        if (mode.modelMode().isPresent()) {
            return Optional.of("the model's mode " + mode.modelMode().getAsInt());
        }
        return mode.forbiddenModes().stream()
                .sorted()
                .map(Object::toString)
                .reduce((some, next) -> some + " or " + next)
                .map("not the model's mode "::concat);
    }

    private static String range(DoubleStream numbers) {
        DoubleSummaryStatistics range = numbers.filter(Double::isFinite).summaryStatistics();
        return Parts.plain(range.getMin())
                + (range.getMax() > range.getMin() ? " to " + Parts.plain(range.getMax()) : "");
    }

    private static String word(Enum<?> choice) {
        return choice.name().toLowerCase(Locale.ROOT);
    }

    static Element files(List<InputFile> inputs) {
        return Parts.table(
                "numbers",
                List.of("File", "Bytes", "SHA-256"),
                inputs.stream()
                        .map(file -> Parts.row(file.name(), String.format(Locale.ROOT, "%,d", file.bytes()))
                                .add(tag("td").add(tag("code").text(file.sha256()))))
                        .toList());
    }
}
