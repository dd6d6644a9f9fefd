package org.modetune.rest.state;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.modetune.api.InputException;
import org.modetune.api.host.ModelSnapshot;
import org.modetune.api.update.ModalTest;
import org.modetune.api.update.ModePair;
import org.modetune.api.update.Sensor;
import org.modetune.api.update.TestSetup;
import org.modetune.api.update.UpdatingService;
import org.modetune.job.Job;
import org.modetune.job.ResultJson;
import org.modetune.rest.contract.JobDto;
import org.modetune.rest.contract.SettingsDto;
import org.modetune.rest.contract.TestModeDto;
import org.modetune.rest.contract.TestSummaryDto;
import org.modetune.text.job.TestPairs;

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
        this.settings = StatedSettings.of(files.job());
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
        List<TestSummaryDto> tests = job.tests().stream().map(OpenJob::summary).toList();
        return new JobDto(id, name, model.id(), presentSettings(), job.testWarnings())
                .test(tests.isEmpty() ? null : tests.get(0))
                .tests(tests)
                .draft(files.draft().orElse(null));
    }

    /** Limits stand for other bounds after an apply, and for none if it has taken their parameter to 0. */
    private SettingsDto presentSettings() {
        try {
            return StatedSettings.of(files.job());
        } catch (InputException unreachable) {
            return settings;
        }
    }

    private static TestSummaryDto summary(TestSetup setup) {
        ModalTest test = setup.test();
        return new TestSummaryDto(
                        test.modes().stream()
                                .map(mode -> new TestModeDto(mode.name(), mode.frequencyHz()).hasShape(mode.hasShape()))
                                .toList(),
                        test.sensors().stream().map(Sensor::name).toList())
                .name(setup.name());
    }

    String correlation(UpdatingService updating, int count) {
        Job job = files.job();
        ModelSnapshot now = model.snapshot();
        List<ModePair> pairs = TestPairs.of(job, updating, now);
        return ResultJson.ofModes(updating.frequencies(now, count), pairs, job);
    }
}
