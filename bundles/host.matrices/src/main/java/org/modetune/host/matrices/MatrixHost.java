package org.modetune.host.matrices;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.modetune.api.InputException;
import org.modetune.api.host.Dof;
import org.modetune.api.host.ModelSnapshot;
import org.modetune.api.host.Parameter;
import org.modetune.api.host.Receipt;
import org.modetune.api.host.SymmetricMatrix;
import org.modetune.formats.MappingFile;
import org.modetune.formats.MatrixMarket;
import org.modetune.formats.Names;
import org.modetune.job.host.Change;
import org.modetune.job.host.FileHost;
import org.modetune.job.host.ModelFiles;

/**
 * A model that is nothing but its matrices. Every state is computed from the matrices as they were read, so that
 * rounding does not build up, a revert is exact, and a parameter can come back from zero.
 */
final class MatrixHost implements FileHost {
    private static final String LABELS = "dofs.txt";

    private final String name;
    private final ModelSnapshot original;
    private volatile ModelSnapshot current;

    MatrixHost(String name, ModelSnapshot original) {
        this.name = name;
        this.original = original;
        this.current = original;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public ModelSnapshot snapshot() {
        return current;
    }

    @Override
    public synchronized Receipt apply(long revision, Map<String, Double> values) {
        Change change = Change.of(current, revision, values);
        values.forEach((key, value) -> {
            if (value != 0 && original.parameter(key).orElseThrow().nominal() == 0) {
                throw new InputException("parameter " + Names.quote(key) + " cannot be " + value
                        + ": it was read as 0, with empty matrices");
            }
        });
        current = at(change.receipt().revision(), change.values());
        return change.receipt();
    }

    private ModelSnapshot at(long revision, Map<String, Double> values) {
        int size = original.dofs().size();
        SymmetricMatrix.Builder stiffness = SymmetricMatrix.builder(size).add(1, original.stiffness());
        SymmetricMatrix.Builder mass = SymmetricMatrix.builder(size).add(1, original.mass());
        List<Parameter> parameters = new ArrayList<>();
        for (Parameter read : original.parameters()) {
            double value = Objects.requireNonNull(values.get(read.name()));
            double ratio = value == read.nominal() ? 1 : value / read.nominal();
            stiffness.add(ratio - 1, read.stiffness());
            mass.add(ratio - 1, read.mass());
            parameters.add(new Parameter(
                    read.name(),
                    value,
                    read.stiffness().times(ratio),
                    read.mass().times(ratio)));
        }
        return new ModelSnapshot(revision, original.dofs(), stiffness.build(), mass.build(), parameters);
    }

    @Override
    public ModelFiles export() {
        ModelSnapshot model = current;
        Map<String, Consumer<Path>> files = new LinkedHashMap<>();
        Map<String, String> names = new LinkedHashMap<>();
        names.put(MatrixHostProvider.STIFFNESS, add(files, "K", model.stiffness()));
        names.put(MatrixHostProvider.MASS, add(files, "M", model.mass()));
        if (!model.dofs().equals(Dof.rows(model.dofs().size()))) {
            files.put(LABELS, file -> MappingFile.write(file, model.dofs()));
            names.put(MatrixHostProvider.MAPPING, LABELS);
        }
        Map<String, Map<String, Object>> parameters = new LinkedHashMap<>();
        for (int index = 0; index < model.parameters().size(); index++) {
            Parameter read = original.parameters().get(index);
            Parameter parameter = model.parameters().get(index);
            // Files go by number, because a parameter's name may hold any character.
            String number = "-" + (index + 1);
            Map<String, Object> entries = new LinkedHashMap<>();
            boolean hasMass = read.mass().entryCount() > 0;
            if (read.stiffness().entryCount() > 0 || !hasMass) {
                entries.put(MatrixHostProvider.STIFFNESS, add(files, "K" + number, parameter.stiffness()));
            }
            if (hasMass) {
                entries.put(MatrixHostProvider.MASS, add(files, "M" + number, parameter.mass()));
            }
            entries.put(MatrixHostProvider.NOMINAL, parameter.nominal());
            parameters.put(parameter.name(), entries);
        }
        return new ModelFiles(files, names, parameters);
    }

    private static String add(Map<String, Consumer<Path>> files, String stem, SymmetricMatrix matrix) {
        files.put(stem + ".mtx", file -> MatrixMarket.write(file, matrix));
        return stem + ".mtx";
    }
}
