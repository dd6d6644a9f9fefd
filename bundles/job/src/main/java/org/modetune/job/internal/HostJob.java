package org.modetune.job.internal;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.modetune.api.host.HostModel;
import org.modetune.api.host.ModelSnapshot;
import org.modetune.api.update.ModalTest;
import org.modetune.api.update.Unknown;
import org.modetune.api.update.UpdateRequest;
import org.modetune.formats.Names;
import org.modetune.formats.Node;
import org.modetune.job.Job;
import org.modetune.job.NodeMatch;

/** A job as it was read: all that does not depend on where its model came from. */
class HostJob implements Job {
    private final Node root;
    private final HostModel host;
    private final ModelSnapshot model;
    private final Optional<TestSection> testSection;
    private final JobFolder paths;

    HostJob(Node root, HostModel host, JobFolder paths) {
        ModelSnapshot snapshot = host.snapshot();
        requireParameters(root, host, snapshot);
        this.root = root;
        this.host = host;
        this.model = snapshot;
        this.testSection = root.find("test").map(node -> TestSection.read(node, snapshot, paths));
        this.paths = paths;
    }

    static List<Node> parameters(Node root) {
        return root.find("parameters").map(Node::list).orElse(List.of());
    }

    private static void requireParameters(Node root, HostModel host, ModelSnapshot model) {
        Set<String> offered = new LinkedHashSet<>();
        model.parameters().forEach(parameter -> offered.add(parameter.name()));
        for (Node parameter : parameters(root)) {
            Node name = parameter.get("name");
            if (!offered.contains(name.text())) {
                throw name.error(host.name() + " has no parameter " + Names.quote(name.text()) + ": "
                        + Names.suggest(name.text(), offered));
            }
        }
    }

    Node root() {
        return root;
    }

    Optional<TestSection> testSection() {
        return testSection;
    }

    @Override
    public HostModel host() {
        return host;
    }

    @Override
    public ModelSnapshot model() {
        return model;
    }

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
        return shown(testSection.map(TestSection::warnings).orElse(List.of()));
    }

    @Override
    public UpdateRequest request() {
        return paths.scope().showing(() -> RequestReader.read(root, requiredTest()));
    }

    private ModalTest requiredTest() {
        return test().orElseThrow(() -> root.error("an update needs a test, such as \"test: {modes: measured.csv}\""));
    }

    @Override
    public UpdateRequest request(List<Unknown> unknowns, ModalTest test) {
        return paths.scope().showing(() -> RequestReader.withOptions(UpdateRequest.of(unknowns, test), root));
    }

    @Override
    public List<Unknown> unknowns() {
        return paths.scope().showing(() -> RequestReader.bounded(parameters(root)));
    }

    @Override
    public List<String> unusedKeys() {
        return shown(RequestReader.unusedKeys(root, request().objective()));
    }

    private List<String> shown(List<String> sentences) {
        return sentences.stream().map(paths.scope()::shown).toList();
    }

    @Override
    public List<Path> inputs() {
        return paths.inputs();
    }
}
