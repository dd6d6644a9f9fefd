package org.modetune.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.modetune.api.update.TestSetup;

/** What sets each of a request's tests apart. */
public final class TestRows {
    private TestRows() {}

    /** Returns nothing for one test of the model as it is. */
    public static Optional<Rows> of(List<TestSetup> tests) {
        if (tests.size() == 1 && tests.get(0).fixed().isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(new Rows(
                List.of("Test", "Modes", "Sensors", "Fixed"),
                tests.stream().map(TestRows::row).toList()));
    }

    private static List<String> row(TestSetup setup) {
        List<String> fixed = new ArrayList<>();
        setup.fixed().forEach((name, value) -> fixed.add(name + " = " + Figures.significant(value)));
        return List.of(
                setup.name(),
                Integer.toString(setup.test().modes().size()),
                Integer.toString(setup.test().sensors().size()),
                fixed.isEmpty() ? Figures.NONE : String.join(", ", fixed));
    }
}
