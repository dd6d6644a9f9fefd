package org.modetune.host.calculix;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.modetune.api.host.Dof;
import org.modetune.api.host.ModelSnapshot;
import org.modetune.api.host.Receipt;
import org.modetune.host.calculix.assembly.Assembler;
import org.modetune.host.calculix.assembly.Assembly;
import org.modetune.host.calculix.constraints.Constraints;
import org.modetune.host.calculix.edit.DeckWriter;
import org.modetune.host.calculix.edit.Edits;
import org.modetune.host.calculix.edit.Scaling;
import org.modetune.host.calculix.model.Model;
import org.modetune.host.calculix.model.Property;
import org.modetune.host.calculix.model.Region;
import org.modetune.host.calculix.program.Ccx;
import org.modetune.job.host.Change;
import org.modetune.job.host.FileHost;
import org.modetune.job.host.ModelFiles;
import org.modetune.linalg.DenseKernels;

/**
 * A deck in memory. Where its terms are exact, applying needs no run of ccx; otherwise ccx assembles it at the new values.
 * Thread-safe: an apply builds the whole next snapshot before it replaces the last.
 */
final class CalculixHost implements FileHost {
    private final Model model;
    private final List<Region> regions;
    private final boolean hasAllSets;
    private final Assembler assembler;
    private final Assembly original;
    private volatile Assembly current;
    private @Nullable Constraints constraints;

    CalculixHost(Model model, List<Region> regions, boolean hasAllSets, Ccx ccx, DenseKernels kernels) {
        this.model = model;
        this.regions = List.copyOf(regions);
        this.hasAllSets = hasAllSets;
        assembler = new Assembler(model, regions, ccx, kernels);
        original = assembler.assemble(Map.of());
        current = original;
    }

    @Override
    public String name() {
        return String.valueOf(model.deck().path().getFileName());
    }

    @Override
    public ModelSnapshot snapshot() {
        return current.snapshot();
    }

    @Override
    public List<String> warnings() {
        return current.warnings();
    }

    @Override
    public synchronized Optional<Map<Dof, Double>> motionOf(Dof dof) {
        if (constraints == null) {
            constraints = new Constraints(model, original.snapshot().dofs());
        }
        return constraints.motionOf(dof);
    }

    @Override
    public synchronized Receipt apply(long revision, Map<String, Double> values) {
        Change change = Change.of(snapshot(), revision, values);
        Assembler.requirePositive(values);
        Assembly source = original.snapshot().sampler().isPresent() ? assembler.assemble(change.values()) : original;
        current = new Assembly(source.snapshot().at(change.receipt().revision(), change.values()), source.warnings());
        return change.receipt();
    }

    @Override
    public Map<String, Object> exportedSettings() {
        return hasAllSets ? Map.of(CalculixProvider.ELSETS, "all") : Map.of();
    }

    @Override
    public ModelFiles export() {
        Map<String, Consumer<Path>> files = DeckWriter.files(
                model.deck(), new Edits(model, Scaling.to(regions, snapshot().values())));
        Map<String, Map<String, Object>> parameters = new LinkedHashMap<>();
        for (Region region : regions) {
            Map<String, Object> entries = new LinkedHashMap<>(Map.of(CalculixProvider.ELSET, region.elset()));
            if (region.property() != Property.MODULUS) {
                entries.put(CalculixProvider.PROPERTY, region.property().toString());
            }
            parameters.put(region.name(), entries);
        }
        return new ModelFiles(
                files, Map.of(CalculixProvider.KEY, files.keySet().iterator().next()), parameters);
    }
}
