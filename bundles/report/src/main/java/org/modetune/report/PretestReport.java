package org.modetune.report;

import static org.modetune.report.page.Element.tag;

import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.modetune.api.host.ModelSnapshot;
import org.modetune.api.update.PretestRequest;
import org.modetune.api.update.PretestResult;
import org.modetune.api.update.Unknown;
import org.modetune.report.page.Document;
import org.modetune.report.page.Element;
import org.modetune.report.pretest.PretestSections;
import org.modetune.text.pretest.PretestText;

/**
 * The report of a pretest: HTML with inline SVG, which loads nothing.
 * Its one script, {@link Report#scriptSource}, turns the drawing. Immutable.
 */
public final class PretestReport {
    private final String name;
    private final ModelSnapshot model;
    private final PretestText text;
    private final List<InputFile> inputs;
    private final List<String> warnings;

    private PretestReport(
            String name, ModelSnapshot model, PretestText text, List<InputFile> inputs, List<String> warnings) {
        this.name = name;
        this.model = model;
        this.text = text;
        this.inputs = List.copyOf(inputs);
        this.warnings = List.copyOf(warnings);
    }

    /**
     * Returns the report of a result.
     *
     * @throws IllegalArgumentException if the result is not that of this snapshot and request
     */
    public static PretestReport of(
            String modelName, ModelSnapshot model, PretestRequest request, PretestResult result) {
        PretestText text = new PretestText(request, result);
        if (!text.names().equals(request.unknowns().stream().map(Unknown::name).toList())
                || result.modes().get(0).shape().size() != model.dofs().size()) {
            throw new IllegalArgumentException("the result is not that of this snapshot and request");
        }
        return new PretestReport(modelName, model, text, List.of(), List.of());
    }

    /** Returns a report that lists these files. */
    public PretestReport withInputs(List<InputFile> files) {
        return new PretestReport(name, model, text, files, warnings);
    }

    /** Returns a report that gives these warnings, such as those from reading the job, before the result's own. */
    public PretestReport withWarnings(List<String> sentences) {
        return new PretestReport(name, model, text, inputs, sentences);
    }

    /** Returns the whole document, dated now, to be saved as UTF-8. */
    public String toHtml() {
        PretestSections sections = new PretestSections(model, text);
        Element header = tag("header")
                .add(
                        tag("p", "kicker").text("Pretest report"),
                        tag("h1").text(name),
                        sections.verdict(),
                        Summary.warnings(Stream.concat(warnings.stream(), text.result().warnings().stream())
                                .toList()));
        Element settings = sections.settings();
        if (!inputs.isEmpty()) {
            settings.add(Provenance.files(inputs));
        }
        Element body = tag("body")
                .add(header, sections.parameters(), sections.sensors(), sections.sensitivities(), sections.modes());
        sections.correlations().ifPresent(body::add);
        return Document.of(
                "Pretest: " + name,
                body.add(settings.add(Document.footer(Instant.now()))),
                "report.css",
                "pretest.css");
    }
}
