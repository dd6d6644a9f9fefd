package org.modetune.host.frame;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.modetune.formats.Node;
import org.modetune.job.host.FileHost;
import org.modetune.job.host.HostProvider;
import org.modetune.job.host.PathResolver;
import org.modetune.linalg.DenseKernels;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicyOption;

/** Opens the model that a job names under {@code frame}. */
@Component
public final class FrameProvider implements HostProvider {
    static final String KEY = "frame";

    @Reference(cardinality = ReferenceCardinality.OPTIONAL, policyOption = ReferencePolicyOption.GREEDY)
    volatile @Nullable DenseKernels kernels;

    @Override
    public List<String> modelKeys() {
        return List.of(KEY);
    }

    @Override
    public List<String> parameterKeys() {
        return Definition.OfProperty.KEYS;
    }

    @Override
    public boolean isConfinable() {
        return true;
    }

    @Override
    public FileHost open(Node model, List<Node> parameters, PathResolver paths) {
        return new FrameHost(
                paths.resolve(model.get(KEY)),
                parameters,
                Objects.requireNonNullElse(kernels, DenseKernels.pureJava()));
    }
}
