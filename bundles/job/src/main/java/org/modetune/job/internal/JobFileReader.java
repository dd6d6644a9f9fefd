package org.modetune.job.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.modetune.api.host.HostModel;
import org.modetune.api.host.ModelSnapshot;
import org.modetune.formats.Documents;
import org.modetune.formats.Names;
import org.modetune.formats.Node;
import org.modetune.job.FileJob;
import org.modetune.job.Job;
import org.modetune.job.JobReader;
import org.modetune.job.JobTemplate;
import org.modetune.job.host.FileHost;
import org.modetune.job.host.HostProvider;
import org.modetune.job.outline.Outliner;
import org.modetune.job.outline.TestOutline;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferencePolicyOption;

/** Chooses the host's provider, and reads each section of a job. */
@Component(service = JobReader.class)
public final class JobFileReader implements JobReader, Outliner {
    private final List<HostProvider> providers;
    private final Scope scope;

    @Activate
    public JobFileReader(@Reference(policyOption = ReferencePolicyOption.GREEDY) List<HostProvider> providers) {
        this(providers, Scope.ANYWHERE);
    }

    private JobFileReader(List<HostProvider> providers, Scope scope) {
        this.providers = List.copyOf(providers);
        this.scope = scope;
    }

    @Override
    public JobReader relativeTo(Path folder) {
        return narrowed(folder, scope.confined());
    }

    @Override
    public JobReader confinedTo(Path folder) {
        return narrowed(folder, true);
    }

    @Override
    public JobReader allowingCommands() {
        return new JobFileReader(providers, scope.allowingCommands());
    }

    private JobReader narrowed(Path folder, boolean confined) {
        Path located = scope.locate(folder);
        scope.require(located);
        return new JobFileReader(providers, scope.within(located, confined));
    }

    @Override
    public FileJob read(Path file) {
        return scope.showing(() -> withModel(scope.locate(file), WritableJob::new));
    }

    @Override
    public JobTemplate readTemplate(Path file) {
        return scope.showing(() -> withModel(scope.locate(file), Template::new));
    }

    @Override
    public Job read(Path file, HostModel host) {
        return scope.showing(() -> forHost(scope.locate(file), host));
    }

    @Override
    public TestOutline outline(Path file, int test, ModelSnapshot model) {
        return scope.showing(() -> {
            Path located = scope.locate(file);
            return TestOutlines.of(
                    HostJob.testNodes(document(located)).get(test), model, new JobFolder(located, scope));
        });
    }

    private interface Maker<T> {
        T of(Node root, FileHost host, JobFolder paths);
    }

    private <T> T withModel(Path file, Maker<T> job) {
        Node root = document(file);
        Node model = root.get("model");
        HostProvider provider = providerOf(model);
        List<Node> groups = HostJob.groups(root);
        groups.forEach(group -> checkGroup(group, provider.parameterKeys()));
        List<Node> parameters = Stream.concat(HostJob.parameters(root).stream(), groups.stream())
                .toList();
        checkParameters(parameters, provider.parameterKeys());
        JobFolder folder = new JobFolder(file, scope);
        return job.of(root, provider.open(model, parameters, folder), folder);
    }

    private Job forHost(Path file, HostModel host) {
        Node root = document(file);
        if (root.find("model").isPresent()) {
            throw root.get("model")
                    .error("a job for the open model " + Names.quote(host.name())
                            + " names no model: remove \"model\"");
        }
        if (root.find("groups").isPresent()) {
            throw root.get("groups")
                    .error("an open model offers all its other parameters as groups: remove \"groups\"");
        }
        checkParameters(HostJob.parameters(root), List.of());
        return new HostJob(root, host, new JobFolder(file, scope));
    }

    private Node document(Path file) {
        scope.require(file);
        return Documents.read(file)
                .allowKeys(
                        "model",
                        "parameters",
                        "groups",
                        "test",
                        "tests",
                        "objective",
                        "metric",
                        "rangeLevel",
                        "unmeasuredBounds",
                        "pairing",
                        "solver");
    }

    private HostProvider providerOf(Node model) {
        if (providers.isEmpty()) {
            throw model.error("no bundle that reads a model from files is installed");
        }
        model.allowKeys(
                providers.stream().flatMap(JobFileReader::keys).distinct().toArray(String[]::new));
        List<HostProvider> chosen = providers.stream()
                .filter(provider -> provider.modelKeys().stream().anyMatch(model.entries()::containsKey))
                .filter(provider ->
                        keys(provider).toList().containsAll(model.entries().keySet()))
                .toList();
        if (chosen.size() != 1) {
            throw model.error("the model must be of one kind: give "
                    + providers.stream()
                            .map(provider -> String.join(" and ", provider.modelKeys()))
                            .sorted()
                            .collect(Collectors.joining(", or ")));
        }
        HostProvider provider = chosen.get(0);
        if (scope.confined() && !provider.isConfinable()) {
            throw model.error("a model of the kind " + Names.quote(String.join(" and ", provider.modelKeys()))
                    + " is not accepted here, because reading it may run a program: give its matrices in its place");
        }
        return provider;
    }

    private static Stream<String> keys(HostProvider provider) {
        return Stream.concat(provider.modelKeys().stream(), provider.optionalModelKeys().stream());
    }

    private static void checkGroup(Node group, List<String> hostKeys) {
        if (UnknownReader.range(group).isPresent()) {
            throw group.error("a group is not updated, so it has no range: move it to \"parameters\" to update it");
        }
        group.allowKeys(Stream.concat(Stream.of("name"), hostKeys.stream()).toArray(String[]::new));
    }

    private static void checkParameters(List<Node> parameters, List<String> hostKeys) {
        List<String> keys = new ArrayList<>(List.of("name", "bounds", "limits", "prior"));
        keys.addAll(hostKeys);
        Set<String> names = new HashSet<>();
        for (Node parameter : parameters) {
            parameter.allowKeys(keys.toArray(String[]::new));
            Node name = parameter.get("name");
            if (!names.add(name.text())) {
                throw name.error("parameter \"" + name.text() + "\" is listed twice");
            }
        }
    }
}
