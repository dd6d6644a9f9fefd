package org.modetune.job.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.modetune.api.host.ModelSnapshot;
import org.modetune.api.update.ModalTest;
import org.modetune.api.update.UpdateRequest;
import org.modetune.formats.Node;
import org.modetune.job.Job;
import org.modetune.job.NodeMatch;
import org.modetune.job.host.FileHost;

/**
 * A job as it was read.
 *
 * @param nominal the model before any apply, to which the job's bounds refer
 */
record FileJob(Node root, FileHost host, ModelSnapshot nominal, Optional<TestSection> testSection, JobFolder paths)
        implements Job {
    @Override
    public Optional<ModalTest> test() {
        return testSection.map(TestSection::test);
    }

    @Override
    public List<NodeMatch> matches() {
        return testSection.map(TestSection::matches).orElse(List.of());
    }

    @Override
    public List<String> testWarnings() {
        return testSection.map(TestSection::warnings).orElse(List.of());
    }

    @Override
    public UpdateRequest request() {
        return RequestReader.read(
                root,
                test().orElseThrow(
                                () -> root.error("an update needs a test, such as \"test: {modes: measured.csv}\"")));
    }

    @Override
    public List<String> unusedKeys() {
        return RequestReader.unusedKeys(root, request().objective());
    }

    @Override
    public List<Path> inputs() {
        return paths.inputs();
    }

    @Override
    public List<Path> outputs(Path folder) {
        return new JobWriter(this, folder).files();
    }

    @Override
    public void checkWritable(Path folder) {
        new JobWriter(this, folder).check();
    }

    @Override
    public Path write(Path folder) {
        return new JobWriter(this, folder).write();
    }
}
