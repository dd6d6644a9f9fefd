package org.modetune.formats.modes;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.modetune.api.InputException;
import org.modetune.formats.measured.Mode;
import org.modetune.formats.measured.Modes;
import org.modetune.formats.text.Words;

/** Joins frequencies with the shapes of a table that has none. */
final class SeparateShapes {
    private SeparateShapes() {}

    /** Modes are matched by name. Where one side merely counts from 1 and both have as many, they are in order. */
    static Modes join(Modes frequencies, Modes shapes) {
        int count = frequencies.modes().size();
        if (shapes.sensors().isEmpty()) {
            throw new InputException(shapes.modes().get(0).place() + ": the table of shapes names no sensor");
        }
        Modes.requireRoom(count, shapes.sensors().size(), shapes.modes().get(0).place());
        Map<String, Mode> byName = new LinkedHashMap<>();
        shapes.modes().forEach(shape -> byName.put(shape.name(), shape));
        boolean inOrder = count == shapes.modes().size()
                && !frequencies.modes().stream().map(Mode::name).allMatch(byName::containsKey)
                && (counts(frequencies) || counts(shapes));
        List<Mode> modes = IntStream.range(0, count)
                .mapToObj(k -> {
                    Mode mode = frequencies.modes().get(k);
                    Mode shape = inOrder ? shapes.modes().get(k) : byName.remove(mode.name());
                    return shape == null ? shapeless(mode, shapes.sensors().size()) : joined(mode, shape);
                })
                .toList();
        if (!inOrder && !byName.isEmpty()) {
            Mode extra = byName.values().iterator().next();
            throw new InputException(extra.place() + ": mode " + Words.quote(extra.name()) + " has a shape, but is not"
                    + " among the " + count + " frequencies");
        }
        List<String> warnings = modes.stream()
                .filter(mode -> count > shapes.modes().size() && !mode.hasShape())
                .limit(1)
                .map(
                        mode -> mode.place() + ": there are " + count + " frequencies but "
                                + shapes.modes().size() + " shapes, and mode " + Words.quote(mode.name())
                                + " is the first that is taken to have none: check that the two files list their modes in one order")
                .toList();
        return new Modes(
                        shapes.sensors(),
                        modes,
                        shapes.labelling(),
                        shapes.nodes(),
                        shapes.description(),
                        frequencies.warnings())
                .noting(List.of(), shapes.warnings())
                .noting(List.of(), warnings);
    }

    private static boolean counts(Modes modes) {
        return IntStream.range(0, modes.modes().size())
                .allMatch(k -> modes.modes().get(k).name().equals(Integer.toString(k + 1)));
    }

    private static Mode joined(Mode frequency, Mode shape) {
        return new Mode(
                frequency.name(),
                frequency.frequencyHz(),
                shape.shape(),
                shape.imaginary(),
                new Mode.Deviations(
                        frequency.deviations().frequency(), shape.deviations().shape()),
                shape.place());
    }

    private static Mode shapeless(Mode frequency, int sensors) {
        double[] missing = new double[sensors];
        Arrays.fill(missing, Double.NaN);
        return frequency.withShape(missing, new double[sensors]);
    }
}
