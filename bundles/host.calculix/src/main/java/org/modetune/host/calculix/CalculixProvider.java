package org.modetune.host.calculix;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.modetune.formats.Names;
import org.modetune.formats.Node;
import org.modetune.host.calculix.deck.DeckReader;
import org.modetune.host.calculix.model.Model;
import org.modetune.host.calculix.model.OtherSets;
import org.modetune.host.calculix.model.Property;
import org.modetune.host.calculix.model.Region;
import org.modetune.host.calculix.program.Ccx;
import org.modetune.job.host.FileHost;
import org.modetune.job.host.HostProvider;
import org.modetune.job.host.PathResolver;
import org.modetune.linalg.DenseKernels;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicyOption;

/** Opens the deck that a job names under {@code calculix}. The job has no say in which program runs. */
@Component
public final class CalculixProvider implements HostProvider {
    static final String KEY = "calculix";
    static final String ELSET = "elset";
    static final String ELSETS = "elsets";
    static final String PROPERTY = "property";

    @Reference(cardinality = ReferenceCardinality.OPTIONAL, policyOption = ReferencePolicyOption.GREEDY)
    volatile @Nullable DenseKernels kernels;

    private final Function<String, @Nullable String> properties;

    /** Takes its settings from the framework's properties, which include the system's. */
    @Activate
    public CalculixProvider(BundleContext context) {
        properties = context::getProperty;
    }

    /** For use without a framework. */
    public CalculixProvider(Map<String, String> settings) {
        properties = settings::get;
    }

    @Override
    public List<String> modelKeys() {
        return List.of(KEY);
    }

    @Override
    public List<String> optionalModelKeys() {
        return List.of(ELSETS);
    }

    @Override
    public List<String> parameterKeys() {
        return List.of(ELSET, PROPERTY);
    }

    @Override
    public FileHost open(Node model, List<Node> parameters, PathResolver paths) {
        Model deck = Model.of(DeckReader.read(paths.resolve(model.get(KEY)), paths::admit));
        List<Region> regions = new ArrayList<>();
        for (Node parameter : parameters) {
            Node elset = parameter.get(ELSET);
            Optional<Property> property = parameter.find(PROPERTY).map(CalculixProvider::property);
            regions.add(deck.region(parameter.get("name").text(), elset.text(), property, regions, elset::error));
        }
        Optional<Node> sets =
                model.find(ELSETS).filter(choice -> choice.oneOf("named", "all").equals("all"));
        sets.ifPresent(all -> regions.addAll(OtherSets.of(deck, regions, all::error)));
        return new CalculixHost(
                deck,
                regions,
                sets.isPresent(),
                Ccx.configured(properties),
                Objects.requireNonNullElse(kernels, DenseKernels.pureJava()));
    }

    private static Property property(Node name) {
        List<String> names =
                Arrays.stream(Property.values()).map(Property::toString).toList();
        return Arrays.stream(Property.values())
                .filter(property -> property.toString().equalsIgnoreCase(name.text()))
                .findFirst()
                .orElseThrow(() -> name.error("a deck has no property " + Names.quote(name.text()) + ": "
                        + Names.suggest(name.text(), names)));
    }
}
