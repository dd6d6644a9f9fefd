package org.modetune.report;

import static org.modetune.report.page.Element.tag;

import java.time.Instant;
import java.util.List;
import org.modetune.api.host.ModelSnapshot;
import org.modetune.api.update.UpdateRequest;
import org.modetune.api.update.UpdateResult;
import org.modetune.report.page.Document;
import org.modetune.report.page.Element;
import org.modetune.report.page.Script;

/**
 * The report of an update: HTML with inline SVG, which loads nothing. Its one script moves the mode shapes, and without
 * that they are still. Immutable.
 */
public final class Report {
    private final Subject subject;
    private final List<InputFile> inputs;
    private final List<String> warnings;

    private Report(Subject subject, List<InputFile> inputs, List<String> warnings) {
        this.subject = subject;
        this.inputs = List.copyOf(inputs);
        this.warnings = List.copyOf(warnings);
    }

    /**
     * Returns the report of a result, dated now.
     *
     * @param model the snapshot that was updated
     * @throws IllegalArgumentException if the result is not that of this snapshot and request
     */
    public static Report of(String modelName, ModelSnapshot model, UpdateRequest request, UpdateResult result) {
        return new Report(new Subject(modelName, model, request, result, Instant.now()), List.of(), List.of());
    }

    /**
     * Returns how a Content-Security-Policy names the script of this package's pages, as {@code 'sha256-…'}. Each page has
     * a policy of its own that allows nothing else. A server that sends a policy too, or shows a page in a frame that
     * inherits one, must add this to {@code script-src} and allow inline styles. A sandbox needs {@code allow-scripts}.
     */
    public static String scriptSource() {
        return Script.SOURCE;
    }

    /** Returns a report that lists these files. */
    public Report withInputs(List<InputFile> files) {
        return new Report(subject, files, warnings);
    }

    /** Returns a report that gives these warnings, such as those from reading the test, before the result's own. */
    public Report withWarnings(List<String> sentences) {
        return new Report(subject, inputs, sentences);
    }

    /** Returns the whole document, to be saved as UTF-8. */
    public String toHtml() {
        List<TestShapes> shapes = TestShapes.all(subject);
        Element body = tag("body")
                .add(Summary.of(subject, warnings), ParameterSection.of(subject), FrequencySection.of(subject));
        if (!shapes.isEmpty()) {
            body.add(MatrixSections.mac(shapes), ShapeSection.of(subject.model(), shapes));
        }
        SensorSection.of(subject).ifPresent(body::add);
        GroupSection.of(subject.result()).ifPresent(body::add);
        body.add(
                MatrixSections.correlations(subject.result()),
                Summary.details(subject.result()),
                HistorySection.of(subject.result()),
                Provenance.of(subject, inputs));
        return Document.of("Model update: " + subject.name(), body, "report.css");
    }
}
