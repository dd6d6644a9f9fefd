package org.modetune.job.internal;

import java.util.List;
import java.util.Map;
import org.modetune.api.host.Dof;
import org.modetune.api.host.ModelSnapshot;
import org.modetune.api.host.Parameter;
import org.modetune.api.host.Receipt;
import org.modetune.api.host.SymmetricMatrix;
import org.modetune.formats.Node;
import org.modetune.formats.TextFiles;
import org.modetune.job.host.FileHost;
import org.modetune.job.host.HostProvider;
import org.modetune.job.host.ModelFiles;
import org.modetune.job.host.PathResolver;

/** Three DOFs and the parameters k, whose nominal value is 10 until an apply, ballast, and absent, which is 0. */
final class Springs implements HostProvider, FileHost {
    private double value = 10;

    @Override
    public List<String> modelKeys() {
        return List.of("springs");
    }

    @Override
    public List<String> parameterKeys() {
        return List.of();
    }

    @Override
    public FileHost open(Node model, List<Node> parameters, PathResolver paths) {
        return this;
    }

    @Override
    public String name() {
        return "springs";
    }

    @Override
    public ModelSnapshot snapshot() {
        SymmetricMatrix zero = SymmetricMatrix.zero(3);
        return new ModelSnapshot(
                0,
                Dof.rows(3),
                zero,
                zero,
                List.of(
                        Parameter.ofStiffness("k", value, zero),
                        Parameter.ofMass("ballast", 2, zero),
                        Parameter.ofMass("absent", 0, zero)));
    }

    @Override
    public Receipt apply(long revision, Map<String, Double> values) {
        value = values.get("k");
        return new Receipt(1, Map.of());
    }

    @Override
    public ModelFiles export() {
        return new ModelFiles(
                Map.of("springs.txt", file -> TextFiles.write(file, "new")), Map.of("springs", "three"), Map.of());
    }
}
