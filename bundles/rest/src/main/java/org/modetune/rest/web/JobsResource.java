package org.modetune.rest.web;

import jakarta.ws.rs.core.Response;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.modetune.api.update.PretestRequest;
import org.modetune.rest.contract.FilesRequestDto;
import org.modetune.rest.contract.JobDto;
import org.modetune.rest.contract.JobEditDto;
import org.modetune.rest.contract.JobNameDto;
import org.modetune.rest.contract.JobRequestDto;
import org.modetune.rest.contract.JobsApi;
import org.modetune.rest.jobs.Analyses;
import org.modetune.rest.jobs.Catalogue;
import org.modetune.rest.jobs.Editor;
import org.modetune.rest.runs.Runs;

/** The routes under {@code jobs}. */
public final class JobsResource implements JobsApi {
    private final Catalogue catalogue;
    private final Editor editor;
    private final Analyses analyses;
    private final Runs runs;

    JobsResource(Catalogue catalogue, Editor editor, Analyses analyses, Runs runs) {
        this.editor = editor;
        this.analyses = analyses;
        this.catalogue = catalogue;
        this.runs = runs;
    }

    @Override
    public Response listJobs() {
        return Replies.ok(catalogue.listJobs());
    }

    @Override
    public Response openJob(JobRequestDto request) {
        return Replies.of(() -> {
            JobDto job = catalogue.open(request).describe();
            return Replies.created("jobs/" + job.getId(), job);
        });
    }

    @Override
    public Response getJob(String jobId) {
        return Replies.ok(catalogue.job(jobId).describe());
    }

    @Override
    public Response closeJob(String jobId) {
        return Replies.of(() -> {
            catalogue.close(jobId, runs::isRunning);
            return Replies.done();
        });
    }

    @Override
    public Response renameJob(String jobId, JobNameDto name) {
        return Replies.of(() -> Replies.ok(catalogue.rename(jobId, name.getName())));
    }

    @Override
    public Response getJobDocument(String jobId) {
        return Replies.of(() -> Replies.ok(editor.show(jobId)));
    }

    @Override
    public Response editJob(String jobId, JobEditDto edit) {
        return Replies.of(() -> Replies.ok(editor.edit(jobId, edit)));
    }

    @Override
    public Response discardEdits(String jobId) {
        return Replies.of(() -> Replies.ok(editor.discardEdits(jobId)));
    }

    @Override
    public Response addFiles(String jobId, FilesRequestDto request) {
        return Replies.of(() -> Replies.ok(editor.addFiles(jobId, request)));
    }

    @Override
    public Response getOutline(String jobId) {
        return Replies.of(() -> Replies.ok(editor.outline(jobId)));
    }

    @Override
    public Response getCorrelation(String jobId, @Nullable Integer count) {
        return Replies.of(
                () -> Replies.json(analyses.correlation(jobId, Replies.count("count", count, Replies.MAX_LISTED))));
    }

    @Override
    public Response getPairing(String jobId) {
        return Replies.of(() -> Replies.ok(analyses.pairing(jobId)));
    }

    @Override
    public Response getShapes(String jobId, @Nullable Integer test) {
        return Replies.of(() ->
                Replies.html(analyses.shapes(jobId, Replies.count("test", test, Replies.MAX_LISTED)), "shapes.html"));
    }

    @Override
    public Response getPretest(String jobId, @Nullable Integer count, @Nullable Integer place) {
        return Replies.of(() -> Replies.json(analyses.pretest(jobId, options(count, place))));
    }

    @Override
    public Response getPretestReport(String jobId, @Nullable Integer count, @Nullable Integer place) {
        return Replies.of(() -> Replies.html(analyses.pretestReport(jobId, options(count, place)), "pretest.html"));
    }

    private static UnaryOperator<PretestRequest> options(@Nullable Integer count, @Nullable Integer place) {
        return ofJob -> {
            PretestRequest counted =
                    count == null ? ofJob : ofJob.withCount(Replies.count("count", count, PretestRequest.MAX_MODES));
            return place == null
                    ? counted
                    : counted.withPlacement(Replies.count("place", place, PretestRequest.MAX_PLACED));
        };
    }
}
