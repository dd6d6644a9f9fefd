package org.modetune.job.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.modetune.api.host.ModelSnapshot;
import org.modetune.formats.Documents;
import org.modetune.formats.Node;
import org.modetune.job.Job;
import org.modetune.job.JobReader;
import org.modetune.job.host.FileHost;
import org.modetune.job.host.HostProvider;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferencePolicyOption;

/** Chooses the host's provider, and reads each section of a job. */
@Component
public final class JobFileReader implements JobReader {
    private final List<HostProvider> providers;

    @Activate
    public JobFileReader(@Reference(policyOption = ReferencePolicyOption.GREEDY) List<HostProvider> providers) {
        this.providers = List.copyOf(providers);
    }

    @Override
    public Job read(Path file) {
        Node root = Documents.read(file);
        root.allowKeys("model", "parameters", "test", "objective", "unmeasuredBounds", "pairing", "solver");
        Node model = root.get("model");
        HostProvider provider = providerOf(model);
        List<Node> parameters = root.find("parameters").map(Node::list).orElse(List.of());
        checkParameters(parameters, provider);

        JobFolder folder = new JobFolder(file);
        FileHost host = provider.open(model, parameters, folder);
        ModelSnapshot nominal = host.snapshot();
        Optional<TestSection> test = root.find("test").map(node -> TestSection.read(node, nominal, folder));
        return new FileJob(root, host, nominal, test, folder);
    }

    private HostProvider providerOf(Node model) {
        model.allowKeys(providers.stream()
                .flatMap(provider -> provider.modelKeys().stream())
                .toArray(String[]::new));
        List<HostProvider> chosen = providers.stream()
                .filter(provider -> !Collections.disjoint(
                        provider.modelKeys(), model.entries().keySet()))
                .toList();
        if (chosen.size() != 1) {
            throw model.error("the model must be of one kind: give "
                    + providers.stream()
                            .map(provider -> String.join(" and ", provider.modelKeys()))
                            .sorted()
                            .collect(Collectors.joining(", or ")));
        }
        return chosen.get(0);
    }

    private static void checkParameters(List<Node> parameters, HostProvider provider) {
        List<String> keys = new ArrayList<>(List.of("name", "bounds", "prior"));
        keys.addAll(provider.parameterKeys());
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
