package org.modetune.job.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.modetune.api.Bounds;
import org.modetune.api.host.HostModel;
import org.modetune.api.host.ModelSnapshot;
import org.modetune.api.update.ModalTest;
import org.modetune.api.update.PretestRequest;
import org.modetune.api.update.TestSetup;
import org.modetune.api.update.Unknown;
import org.modetune.api.update.UpdateRequest;
import org.modetune.formats.Names;
import org.modetune.formats.Node;
import org.modetune.job.Job;
import org.modetune.job.NodeMatch;
import org.modetune.job.host.FileHost;

/** A job as it was read: all that does not depend on where its model came from. */
class HostJob implements Job {
    private final Node root;
    private final HostModel host;
    private final ModelSnapshot model;
    private final List<TestSection> testSections;
    private final JobFolder paths;

    HostJob(Node root, HostModel host, JobFolder paths) {
        this(root, host, host.snapshot(), paths);
    }

    private HostJob(Node root, HostModel host, ModelSnapshot model, JobFolder paths) {
        this(root, host, model, readTests(root, host, model, paths), paths);
    }

    HostJob(Node root, HostModel host, ModelSnapshot model, List<TestSection> tests, JobFolder paths) {
        requireParameters(root, host, model);
        this.root = root;
        this.host = host;
        this.model = model;
        this.testSections = tests;
        this.paths = paths;
    }

    static List<Node> parameters(Node root) {
        return root.find("parameters").map(Node::list).orElse(List.of());
    }

    /** Returns the entries that the host is to offer like parameters, but that are only rated after the fit. */
    static List<Node> groups(Node root) {
        return root.find("groups").map(Node::list).orElse(List.of());
    }

    private static void requireParameters(Node root, HostModel host, ModelSnapshot model) {
        Set<String> offered = new LinkedHashSet<>();
        model.parameters().forEach(parameter -> offered.add(parameter.name()));
        for (Node parameter :
                Stream.concat(parameters(root).stream(), groups(root).stream()).toList()) {
            Node name = parameter.get("name");
            if (!offered.contains(name.text())) {
                throw name.error(host.name() + " has no parameter " + Names.quote(name.text()) + ": "
                        + Names.suggest(name.text(), offered));
            }
        }
    }

    static List<Node> testNodes(Node root) {
        Optional<Node> several = root.find("tests");
        if (several.isPresent() && root.find("test").isPresent()) {
            throw several.get().error("give \"test\" or \"tests\", not both");
        }
        return several.map(Node::list).orElse(root.find("test").stream().toList());
    }

    private static List<TestSection> readTests(Node root, HostModel host, ModelSnapshot model, JobFolder paths) {
        List<TestSection> sections = new ArrayList<>();
        Set<String> names = new HashSet<>();
        int number = 0;
        for (Node node : testNodes(root)) {
            number++;
            if (PlanReader.isPlan(node)) {
                continue;
            }
            TestSection section = TestSection.read(node, Integer.toString(number), host, model, paths);
            if (!names.add(section.setup().name())) {
                throw node.error(
                        "two tests are named " + Names.quote(section.setup().name()));
            }
            sections.add(section);
        }
        return List.copyOf(sections);
    }

    Node root() {
        return root;
    }

    List<TestSection> testSections() {
        return testSections;
    }

    /** Returns the tests that have no modes yet. A campaign's job has none, since its test is given each file in turn. */
    List<Node> plans() {
        List<Node> tests = testNodes(root);
        return tests.size() > testSections.size()
                ? tests.stream().filter(PlanReader::isPlan).toList()
                : List.of();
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
        return tests().stream().map(TestSetup::test).findFirst();
    }

    @Override
    public List<TestSetup> tests() {
        return testSections.stream().map(TestSection::setup).toList();
    }

    @Override
    public List<NodeMatch> matches() {
        return testSections.stream().flatMap(test -> test.matches().stream()).toList();
    }

    @Override
    public List<NodeMatch> matchesOf(int test) {
        return testSections.get(test).matches();
    }

    @Override
    public List<String> testWarnings() {
        List<String> ofHost = host instanceof FileHost files ? files.warnings() : List.of();
        return shown(Stream.concat(ofHost.stream(), testSections.stream().flatMap(test -> test.warnings().stream()))
                .distinct()
                .toList());
    }

    @Override
    public UpdateRequest request() {
        return paths.scope().showing(() -> {
            if (!plans().isEmpty()) {
                throw plans().get(0)
                        .error("\"modes\" is missing, so this test is only planned: an update needs its"
                                + " measured modes, such as \"modes: measured.csv\"");
            }
            if (testSections.isEmpty()) {
                throw root.error("an update needs a test, such as \"test: {modes: measured.csv}\"");
            }
            return requestFor(tests());
        });
    }

    @Override
    public PretestRequest pretestRequest() {
        return paths.scope().showing(() -> PlanReader.request(this, unknownReader()));
    }

    UpdateRequest requestFor(List<TestSetup> tests) {
        Node parameters = root.get("parameters");
        List<Unknown> unknowns = unknownReader().requiredFor(tests);
        return RequestReader.withOptions(parameters.located(() -> UpdateRequest.ofTests(unknowns, tests)), root, model);
    }

    @Override
    public UpdateRequest request(List<Unknown> unknowns, ModalTest test) {
        return requestOfTests(unknowns, List.of(TestSetup.of("1", test)));
    }

    @Override
    public UpdateRequest requestOfTests(List<Unknown> unknowns, List<TestSetup> tests) {
        return paths.scope()
                .showing(() -> RequestReader.withOptions(UpdateRequest.ofTests(unknowns, tests), root, model));
    }

    @Override
    public List<Unknown> unknowns() {
        return paths.scope().showing(unknownReader()::all);
    }

    private UnknownReader unknownReader() {
        return new UnknownReader(parameters(root), host::snapshot);
    }

    @Override
    public Optional<Bounds> limits(String parameter) {
        return paths.scope()
                .showing(() -> parameters(root).stream()
                        .filter(node -> node.get("name").text().equals(parameter))
                        .findFirst()
                        .flatMap(UnknownReader::limits));
    }

    @Override
    public List<String> unusedKeys() {
        return shown(RequestReader.unusedKeys(root, request()));
    }

    private List<String> shown(List<String> sentences) {
        return sentences.stream().map(paths.scope()::shown).toList();
    }

    @Override
    public List<Path> inputs() {
        return paths.inputs();
    }
}
