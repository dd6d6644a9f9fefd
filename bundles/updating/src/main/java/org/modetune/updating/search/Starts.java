package org.modetune.updating.search;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.modetune.api.Bounds;

/** Points from which to search. */
public final class Starts {
    private Starts() {}

    /** Returns seeded points within the bounds. Each side of the nominal value is as likely, however wide it is. */
    public static List<double[]> within(List<Bounds> bounds, int count, long seed) {
        Random random = new Random(seed);
        return Stream.generate(() -> bounds.stream()
                        .mapToDouble(range -> {
                            double share = 2 * random.nextDouble() - 1;
                            double middle =
                                    range.lower() < 0 && range.upper() > 0 ? 0 : range.lower() / 2 + range.upper() / 2;
                            return range.clamp(
                                    middle + Math.abs(share) * ((share < 0 ? range.lower() : range.upper()) - middle));
                        })
                        .toArray())
                .limit(count)
                .toList();
    }
}
