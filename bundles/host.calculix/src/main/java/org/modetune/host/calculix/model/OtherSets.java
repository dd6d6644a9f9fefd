package org.modetune.host.calculix.model;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.modetune.api.InputException;

/** The element sets of a deck that a job does not name, as regions whose stiffness or mass could be updated too. */
public final class OtherSets {
    /** Each set costs memory, and may cost a run of ccx. */
    private static final int MOST = 200;

    private OtherSets() {}

    /**
     * Returns a region for each set with a modulus or a spring stiffness, and for each of point masses that no region
     * touches. They may overlap the named regions and each other, but none repeats one.
     *
     * @param fault puts the place in the job in front of a message
     */
    public static List<Region> of(Model model, List<Region> named, Function<String, InputException> fault) {
        List<Region> all = new ArrayList<>(named);
        for (String set : model.sets().names()) {
            String elset = new String(set.getBytes(StandardCharsets.ISO_8859_1), StandardCharsets.UTF_8);
            String name = all.stream().anyMatch(other -> other.name().equals(elset)) ? "set " + elset : elset;
            region(model, name, elset)
                    .filter(region -> all.stream().noneMatch(other -> clash(region, other)))
                    .ifPresent(all::add);
            if (all.size() - named.size() > MOST) {
                throw fault.apply("the deck has more than " + MOST
                        + " further element sets: list those to check under \"groups\" instead");
            }
        }
        return List.copyOf(all.subList(named.size(), all.size()));
    }

    private static boolean clash(Region region, Region other) {
        return region.name().equals(other.name())
                || (region.property() == other.property()
                        && (region.property().scalesStiffness()
                                ? region.elements().equals(other.elements())
                                : region.elements().intersects(other.elements())));
    }

    private static Optional<Region> region(Model model, String name, String elset) {
        try {
            return Optional.of(model.region(name, elset, Optional.empty(), List.of(), InputException::new));
        } catch (InputException noOneProperty) {
            // A set for output may be empty, or mix solids with springs.
            return Optional.empty();
        }
    }
}
