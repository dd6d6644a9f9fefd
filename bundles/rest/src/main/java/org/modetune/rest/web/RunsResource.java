package org.modetune.rest.web;

import jakarta.ws.rs.core.Response;
import org.jspecify.annotations.Nullable;
import org.modetune.rest.contract.RunDto;
import org.modetune.rest.contract.RunRequestDto;
import org.modetune.rest.contract.RunsApi;
import org.modetune.rest.runs.RunFile;
import org.modetune.rest.runs.Runs;

/** The routes under {@code runs}. */
public final class RunsResource implements RunsApi {
    private final Runs runs;

    RunsResource(Runs runs) {
        this.runs = runs;
    }

    @Override
    public Response listRuns(@Nullable Integer limit, @Nullable String cursor) {
        return Replies.ok(runs.list(Replies.count("limit", limit, Replies.MAX_LISTED), cursor));
    }

    @Override
    public Response submitRun(RunRequestDto request) {
        return Replies.of(() -> {
            RunDto run = runs.submit(request);
            return Replies.created("runs/" + run.getId(), run);
        });
    }

    @Override
    public Response getRun(String runId) {
        return Replies.ok(runs.describe(runId));
    }

    @Override
    public Response deleteRun(String runId) {
        return Replies.of(() -> {
            runs.delete(runId);
            return Replies.done();
        });
    }

    @Override
    public Response cancelRun(String runId) {
        return Replies.ok(runs.cancel(runId));
    }

    @Override
    public Response applyRun(String runId) {
        return Replies.of(() -> Replies.ok(runs.apply(runId)));
    }

    @Override
    public Response revertRun(String runId) {
        return Replies.of(() -> Replies.ok(runs.revert(runId)));
    }

    @Override
    public Response getResult(String runId) {
        return file(runId, RunFile.RESULT);
    }

    @Override
    public Response getCertificate(String runId) {
        return file(runId, RunFile.CERTIFICATE);
    }

    @Override
    public Response getJobFile(String runId) {
        return file(runId, RunFile.JOB);
    }

    @Override
    public Response getReport(String runId) {
        return file(runId, RunFile.REPORT);
    }

    @Override
    public Response getVtk(String runId) {
        return file(runId, RunFile.VTK);
    }

    private Response file(String runId, RunFile file) {
        return Replies.of(() -> Replies.file(runs.open(runId, file), file.mediaType(), file.fileName()));
    }
}
