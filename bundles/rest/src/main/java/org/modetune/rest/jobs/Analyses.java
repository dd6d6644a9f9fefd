package org.modetune.rest.jobs;

import java.io.IOException;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.modetune.api.InputException;
import org.modetune.api.update.PretestRequest;
import org.modetune.api.update.UpdatingService;
import org.modetune.job.Job;
import org.modetune.job.PretestJson;
import org.modetune.job.ResultJson;
import org.modetune.report.PretestReport;
import org.modetune.rest.contract.PairingDto;
import org.modetune.rest.outline.Candidates;
import org.modetune.text.job.TestPairs;

/** What is computed for a job while the client waits, on the model as it is now. Thread-safe. */
public final class Analyses {
    private final Catalogue catalogue;
    private final UpdatingService updating;
    private final Turns turns;

    public Analyses(Catalogue catalogue, UpdatingService updating, Turns turns) {
        this.catalogue = catalogue;
        this.updating = updating;
        this.turns = turns;
    }

    private <T> T of(String jobId, BiFunction<Job, OpenJob.Seen, T> work) throws IOException {
        OpenJob job = catalogue.job(jobId);
        return turns.take(() -> {
            OpenJob.Seen seen = job.look();
            return work.apply(seen.files().fitting().job(), seen);
        });
    }

    public String correlation(String jobId, int count) throws IOException {
        return of(
                jobId,
                (job, seen) -> ResultJson.ofModes(
                        updating.frequencies(seen.model(), count), TestPairs.of(job, updating, seen.model()), job));
    }

    public PairingDto pairing(String jobId) throws IOException {
        return of(
                jobId,
                (job, seen) -> new PairingDto(job.tests().stream()
                        .map(test -> Candidates.of(test, seen.model(), updating).describe())
                        .toList()));
    }

    /** Returns the page of the test at this place, from 1. */
    public String shapes(String jobId, int test) throws IOException {
        return of(jobId, (job, seen) -> {
            if (test > job.tests().size()) {
                throw new InputException("the job has no test number " + test + " with measured modes");
            }
            return Candidates.of(job.tests().get(test - 1), seen.model(), updating)
                    .shapes(nameOf(jobId));
        });
    }

    public String pretest(String jobId, UnaryOperator<PretestRequest> options) throws IOException {
        return of(
                jobId,
                (job, seen) -> PretestJson.of(
                        updating.pretest(seen.model(), options.apply(job.pretestRequest())), job.testWarnings()));
    }

    public String pretestReport(String jobId, UnaryOperator<PretestRequest> options) throws IOException {
        return of(jobId, (job, seen) -> {
            PretestRequest request = options.apply(job.pretestRequest());
            return PretestReport.of(nameOf(jobId), seen.model(), request, updating.pretest(seen.model(), request))
                    .withInputs(seen.inputs())
                    .withWarnings(job.testWarnings())
                    .toHtml();
        });
    }

    private String nameOf(String jobId) {
        return catalogue.job(jobId).model().name();
    }
}
