package org.modetune.host.matrices;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.modetune.api.host.Dof;
import org.modetune.api.host.ModelSnapshot;
import org.modetune.api.host.Parameter;
import org.modetune.api.host.SymmetricMatrix;
import org.modetune.formats.MatrixMarket;
import org.modetune.formats.Node;
import org.modetune.job.host.FileHost;
import org.modetune.job.host.HostProvider;
import org.modetune.job.host.PathResolver;
import org.osgi.service.component.annotations.Component;

/** Opens a job's {@code stiffness} and {@code mass} files, with one influence matrix file for each parameter. */
@Component
public final class MatrixHostProvider implements HostProvider {
    static final String STIFFNESS = "stiffness";
    static final String MASS = "mass";
    static final String NOMINAL = "nominal";

    @Override
    public List<String> modelKeys() {
        return List.of(STIFFNESS, MASS);
    }

    @Override
    public List<String> parameterKeys() {
        return List.of(STIFFNESS, MASS, NOMINAL);
    }

    @Override
    public FileHost open(Node model, List<Node> parameters, PathResolver paths) {
        Path file = paths.resolve(model.get(STIFFNESS));
        SymmetricMatrix stiffness = MatrixMarket.read(file);
        Function<Node, SymmetricMatrix> sameSize = name -> {
            SymmetricMatrix matrix = MatrixMarket.read(paths.resolve(name));
            if (matrix.size() != stiffness.size()) {
                throw name.error(name.text() + " has " + matrix.size() + " rows, but the stiffness matrix "
                        + file.getFileName() + " has " + stiffness.size());
            }
            return matrix;
        };
        SymmetricMatrix mass = sameSize.apply(model.get(MASS));
        SymmetricMatrix zero = SymmetricMatrix.zero(stiffness.size());
        List<Parameter> read =
                parameters.stream().map(node -> parameter(node, sameSize, zero)).toList();
        return new MatrixHost(file.toString(), new ModelSnapshot(0, Dof.rows(stiffness.size()), stiffness, mass, read));
    }

    private static Parameter parameter(Node node, Function<Node, SymmetricMatrix> reader, SymmetricMatrix zero) {
        String name = node.get("name").text();
        if (node.find(STIFFNESS).isEmpty() && node.find(MASS).isEmpty()) {
            throw node.error(
                    "parameter \"" + name + "\" needs its influence matrix: give stiffness: FILE or mass: FILE");
        }
        double nominal = node.find(NOMINAL).map(Node::number).orElse(1.0);
        SymmetricMatrix stiffness = node.find(STIFFNESS).map(reader).orElse(zero);
        SymmetricMatrix mass = node.find(MASS).map(reader).orElse(zero);
        // A parameter that an earlier update took to zero has empty matrices, and is allowed.
        if (nominal == 0 && stiffness.entryCount() + mass.entryCount() > 0) {
            throw node.error("parameter \"" + name + "\" has the nominal value 0, which no relative change can move");
        }
        return new Parameter(name, nominal, stiffness, mass);
    }
}
