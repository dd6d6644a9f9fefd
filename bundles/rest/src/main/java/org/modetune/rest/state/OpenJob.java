package org.modetune.rest.state;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.modetune.api.host.ModelSnapshot;
import org.modetune.api.update.ModalTest;
import org.modetune.api.update.ModePair;
import org.modetune.api.update.Sensor;
import org.modetune.api.update.UpdatingService;
import org.modetune.job.Job;
import org.modetune.job.ResultJson;
import org.modetune.rest.contract.JobDto;
import org.modetune.rest.contract.SettingsDto;
import org.modetune.rest.contract.TestModeDto;
import org.modetune.rest.contract.TestSummaryDto;

/** A job that clients can run. Immutable. */
public final class OpenJob {
    private final String id;
    private final String name;
    private final OpenModel model;
    private final JobFiles files;
    private final SettingsDto settings;
    private final @Nullable Upload upload;

    /** Refuses a job whose settings cannot be used, so that this shows before a run. */
    OpenJob(String id, String name, OpenModel model, JobFiles files, @Nullable Upload upload) {
        this.id = id;
        this.name = name;
        this.model = model;
        this.files = files;
        this.settings = Requests.settingsOf(files.job());
        this.upload = upload;
    }

    String id() {
        return id;
    }

    OpenModel model() {
        return model;
    }

    JobFiles files() {
        return files;
    }

    Optional<Upload> upload() {
        return Optional.ofNullable(upload);
    }

    boolean broughtModel() {
        return model.jobId().filter(id::equals).isPresent();
    }

    public JobDto describe() {
        Job job = files.job();
        return new JobDto(id, name, model.id(), settings, job.testWarnings())
                .test(job.test().map(OpenJob::summary).orElse(null))
                .draft(files.draft().orElse(null));
    }

    private static TestSummaryDto summary(ModalTest test) {
        return new TestSummaryDto(
                test.modes().stream()
                        .map(mode -> new TestModeDto(mode.name(), mode.frequencyHz()))
                        .toList(),
                test.sensors().stream().map(Sensor::name).toList());
    }

    String correlation(UpdatingService updating, int count) {
        Job job = files.job();
        ModelSnapshot now = model.snapshot();
        List<ModePair> pairs =
                job.test().map(test -> updating.correlate(now, test)).orElse(List.of());
        return ResultJson.ofModes(updating.frequencies(now, count), pairs, job);
    }
}
