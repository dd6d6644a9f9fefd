package org.modetune.report;

import static org.modetune.report.page.Element.tag;

import java.time.Instant;
import java.util.List;
import org.modetune.api.Vector;
import org.modetune.api.update.Status;
import org.modetune.api.update.Unknown;
import org.modetune.report.page.Document;
import org.modetune.report.page.Element;

/** The report of a series of tests: each parameter over time, and its lasting changes. Like a {@link Report}, it loads nothing. Immutable. */
public final class CampaignReport {
    private final Timeline timeline;
    private final List<InputFile> inputs;
    private final List<String> warnings;

    /**
     * One test.
     *
     * @param status the name of a {@link Status}, or a word for why there is no result
     * @param value the objective, or NaN if there is no result
     * @param messages the warnings, or why the test failed
     */
    public record Entry(String name, String status, double value, List<String> messages) {
        public Entry {
            messages = List.copyOf(messages);
        }
    }

    /**
     * One parameter through all tests.
     *
     * @param theta its estimate from each test, or NaN
     * @param deviations the standard deviation of each estimate, or NaN
     * @param levels its stretches in order. Each but the first begins with a lasting change
     */
    public record Course(Unknown unknown, double nominal, Vector theta, Vector deviations, List<Level> levels) {
        public Course {
            levels = List.copyOf(levels);
        }
    }

    /**
     * A stretch of tests over which a parameter is taken to be constant.
     *
     * @param first the index of its first test
     * @param error the standard error of its mean θ, or NaN
     */
    public record Level(int first, double theta, double error) {
        /** Returns the change of the parameter's value, relative to that at another level. */
        public double changeFrom(Level before) {
            return (1 + theta) / (1 + before.theta) - 1;
        }
    }

    private CampaignReport(Timeline timeline, List<InputFile> inputs, List<String> warnings) {
        this.timeline = timeline;
        this.inputs = List.copyOf(inputs);
        this.warnings = List.copyOf(warnings);
    }

    /**
     * Returns the report of some tests, which are in the order of time.
     *
     * @param searched whether there were enough results to look for lasting changes
     * @throws IllegalArgumentException if there is no test, or a course is not as long as the list of tests
     */
    public static CampaignReport of(String name, List<Entry> tests, List<Course> courses, boolean searched) {
        return new CampaignReport(
                new Timeline(name, List.copyOf(tests), List.copyOf(courses), searched), List.of(), List.of());
    }

    /** Returns a report that lists these files of the job. */
    public CampaignReport withInputs(List<InputFile> files) {
        return new CampaignReport(timeline, files, warnings);
    }

    /** Returns a report that gives these warnings, which hold for all tests. */
    public CampaignReport withWarnings(List<String> sentences) {
        return new CampaignReport(timeline, inputs, sentences);
    }

    /** Returns the whole document, dated now, to be saved as UTF-8. */
    public String toHtml() {
        Element body = tag("body").add(CampaignSummary.of(timeline, warnings));
        if (timeline.results() > 0) {
            body.add(CourseSection.parameters(timeline), CourseSection.fit(timeline));
        }
        CampaignRemarks.of(timeline).forEach(body::add);
        if (!inputs.isEmpty()) {
            body.add(tag("section").add(tag("h2").text("The job's files"), Provenance.files(inputs)));
        }
        body.add(Document.footer(Instant.now()));
        return Document.of("Monitoring: " + timeline.name(), body, "report.css", "campaign.css");
    }
}
