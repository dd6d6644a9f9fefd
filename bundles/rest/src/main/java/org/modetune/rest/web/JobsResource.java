package org.modetune.rest.web;

import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;
import org.modetune.rest.contract.JobDto;
import org.modetune.rest.contract.JobRequestDto;
import org.modetune.rest.contract.JobsApi;
import org.modetune.rest.state.Catalogue;
import org.modetune.rest.state.Runs;

/** The routes under {@code jobs}. */
public final class JobsResource implements JobsApi {
    private final Catalogue catalogue;
    private final Runs runs;

    JobsResource(Catalogue catalogue, Runs runs) {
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
    public Response getCorrelation(String jobId, @Nullable Integer count) {
        return Replies.of(() -> {
            String json = catalogue.correlation(jobId, Replies.count("count", count));
            return Response.ok(json.getBytes(StandardCharsets.UTF_8), MediaType.APPLICATION_JSON_TYPE)
                    .build();
        });
    }
}
