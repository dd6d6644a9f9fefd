package org.modetune.host.matrices;

import java.util.List;
import org.modetune.api.host.ModelSnapshot;
import org.modetune.api.host.Parameter;
import org.modetune.api.host.SymmetricMatrix;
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
    static final String MAPPING = "mapping";
    static final String NOMINAL = "nominal";

    @Override
    public List<String> modelKeys() {
        return List.of(STIFFNESS, MASS);
    }

    @Override
    public List<String> optionalModelKeys() {
        return List.of(MAPPING);
    }

    @Override
    public List<String> parameterKeys() {
        return List.of(STIFFNESS, MASS, NOMINAL);
    }

    @Override
    public boolean isConfinable() {
        return true;
    }

    @Override
    public FileHost open(Node model, List<Node> parameters, PathResolver paths) {
        Terms terms = new Terms(model, paths);
        List<Term> stiffness = terms.read(model, STIFFNESS);
        List<Term> mass = terms.read(model, MASS);
        Alignment rows = new Alignment(stiffness, mass);
        List<Parameter> read =
                parameters.stream().map(node -> parameter(node, terms, rows)).toList();
        return new MatrixHost(
                String.valueOf(stiffness.get(0).file().getFileName()),
                new ModelSnapshot(0, rows.dofs(), rows.sum(stiffness), rows.sum(mass), read));
    }

    private static Parameter parameter(Node node, Terms terms, Alignment rows) {
        String name = node.get("name").text();
        if (node.find(STIFFNESS).isEmpty() && node.find(MASS).isEmpty()) {
            throw node.error(
                    "parameter \"" + name + "\" needs its influence matrix: give stiffness: FILE or mass: FILE");
        }
        double nominal = node.find(NOMINAL).map(Node::number).orElse(1.0);
        SymmetricMatrix stiffness = rows.sum(node.find(STIFFNESS).isEmpty() ? List.of() : terms.read(node, STIFFNESS));
        SymmetricMatrix mass = rows.sum(node.find(MASS).isEmpty() ? List.of() : terms.read(node, MASS));
        // A parameter that an earlier update took to zero has empty matrices, and is allowed.
        if (nominal == 0 && stiffness.entryCount() + mass.entryCount() > 0) {
            throw node.error("parameter \"" + name + "\" has the nominal value 0, which no relative change can move");
        }
        return new Parameter(name, nominal, stiffness, mass);
    }
}
