package org.modetune.report;

import static org.modetune.report.page.Element.tag;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.modetune.api.host.Dof;
import org.modetune.api.update.MeasuredMode;
import org.modetune.api.update.Sensor;
import org.modetune.api.update.TestSetup;
import org.modetune.report.page.Element;

/**
 * The modes of one test that have shapes, beside the model's.
 *
 * @param title names the test, if there are several
 */
record TestShapes(Optional<String> title, List<Sensor> sensors, List<ModeComparison> modes) {
    /** Leaves out the tests of frequencies alone. */
    static List<TestShapes> all(Subject subject) {
        Map<Dof, Integer> rows = new HashMap<>();
        subject.model().dofs().forEach(dof -> rows.put(dof, rows.size()));
        List<TestSetup> setups = subject.request().tests();
        List<TestShapes> tests = new ArrayList<>();
        int place = 0;
        for (TestSetup setup : setups) {
            List<Sensor> sensors = setup.test().sensors();
            List<ModeComparison> modes = new ArrayList<>();
            for (MeasuredMode mode : setup.test().modes()) {
                if (mode.hasShape()) {
                    modes.add(new ModeComparison(mode, sensors, subject.result(), place, rows));
                }
                place++;
            }
            if (!modes.isEmpty()) {
                Optional<String> title = setups.size() > 1 ? Optional.of("Test " + setup.name()) : Optional.empty();
                tests.add(new TestShapes(title, sensors, List.copyOf(modes)));
            }
        }
        return tests;
    }

    void addTitleTo(Element section) {
        title.ifPresent(text -> section.add(tag("h3").text(text)));
    }
}
