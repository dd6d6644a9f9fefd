package org.modetune.host.calculix;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.modetune.api.InputException;
import org.modetune.api.host.Dof;
import org.modetune.api.host.ModelSnapshot;
import org.modetune.api.host.Parameter;
import org.modetune.api.host.Receipt;
import org.modetune.api.host.SymmetricMatrix;
import org.modetune.formats.Names;
import org.modetune.job.host.Change;
import org.modetune.job.host.FileHost;
import org.modetune.job.host.ModelFiles;

/**
 * A deck in memory. The stiffness has been shown to be affine in the parameters, so applying needs no run of ccx.
 * Thread-safe: an apply builds the whole next snapshot before it replaces the last.
 */
final class CalculixHost implements FileHost {
    private final Model model;
    private final List<Region> regions;
    private final ModelSnapshot original;
    private final List<String> warnings;
    private volatile ModelSnapshot current;
    private @Nullable Constraints constraints;

    CalculixHost(Model model, List<Region> regions, Ccx ccx) {
        this.model = model;
        this.regions = List.copyOf(regions);
        Assembly assembly = Assembly.of(model, regions, ccx);
        original = assembly.snapshot();
        warnings = assembly.warnings();
        current = original;
    }

    @Override
    public String name() {
        return String.valueOf(model.deck().path().getFileName());
    }

    @Override
    public ModelSnapshot snapshot() {
        return current;
    }

    @Override
    public List<String> warnings() {
        return warnings;
    }

    @Override
    public synchronized Optional<Map<Dof, Double>> motionOf(Dof dof) {
        if (constraints == null) {
            constraints = new Constraints(model, original.dofs());
        }
        return constraints.motionOf(dof);
    }

    @Override
    public synchronized Receipt apply(long revision, Map<String, Double> values) {
        Change change = Change.of(current, revision, values);
        values.forEach((key, value) -> {
            if (value <= 0) {
                throw new InputException("parameter " + Names.quote(key) + " cannot be " + value
                        + ": ccx needs a positive stiffness, so keep the lower bound above -1");
            }
        });
        current = at(change.receipt().revision(), change.values());
        return change.receipt();
    }

    @Override
    public ModelFiles export() {
        Map<String, Consumer<Path>> files = DeckWriter.files(model.deck(), new Edits(model, regions, values()));
        Map<String, Map<String, Object>> parameters = new LinkedHashMap<>();
        regions.forEach(region -> parameters.put(region.name(), Map.of(CalculixProvider.ELSET, region.elset())));
        return new ModelFiles(
                files, Map.of(CalculixProvider.KEY, files.keySet().iterator().next()), parameters);
    }

    private ModelSnapshot at(long revision, Map<String, Double> values) {
        SymmetricMatrix.Builder stiffness =
                SymmetricMatrix.builder(original.dofs().size()).add(1, original.stiffness());
        List<Parameter> parameters = new ArrayList<>();
        for (Parameter parameter : original.parameters()) {
            double value = Objects.requireNonNull(values.get(parameter.name()));
            double factor = value / parameter.nominal();
            stiffness.add(factor - 1, parameter.stiffness());
            parameters.add(Parameter.ofStiffness(
                    parameter.name(), value, parameter.stiffness().times(factor)));
        }
        return new ModelSnapshot(
                revision, original.dofs(), stiffness.build(), original.mass(), parameters, original.geometry());
    }

    private Map<String, Double> values() {
        return current.parameters().stream()
                .collect(Collectors.toMap(
                        Parameter::name, Parameter::nominal, (first, second) -> first, LinkedHashMap::new));
    }
}
