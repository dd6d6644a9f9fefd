package org.modetune.report;

import static org.modetune.report.page.Element.tag;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.modetune.api.Vector;
import org.modetune.api.host.Dof;
import org.modetune.api.host.ModelSnapshot;
import org.modetune.api.update.MeasuredMode;
import org.modetune.api.update.ModalTest;
import org.modetune.api.update.ModePair;
import org.modetune.api.update.ModelMode;
import org.modetune.api.update.Sensor;
import org.modetune.api.update.TestSetup;
import org.modetune.api.update.UpdateResult;
import org.modetune.report.ModeComparison.Counterpart;
import org.modetune.report.page.Element;
import org.modetune.report.structure.ShownMode;

/**
 * The modes of one test, beside the model's.
 *
 * @param title names the test, if there are several
 */
record TestShapes(Optional<String> title, List<Sensor> sensors, List<ModeComparison> modes) {
    /** Leaves out the modes without shapes, and the tests that have no others. */
    static List<TestShapes> all(Subject subject) {
        return of(subject, MeasuredMode::hasShape);
    }

    static List<TestShapes> withShapeless(Subject subject) {
        return of(subject, any -> true);
    }

    private static List<TestShapes> of(Subject subject, Predicate<MeasuredMode> wanted) {
        Map<Dof, Integer> rows = rowsOf(subject.model());
        UpdateResult result = subject.result();
        List<TestSetup> setups = subject.request().tests();
        List<TestShapes> tests = new ArrayList<>();
        int place = 0;
        for (TestSetup setup : setups) {
            UnaryOperator<Vector> read = reader(setup.test().sensors(), rows);
            List<ModeComparison> modes = new ArrayList<>();
            for (MeasuredMode mode : setup.test().modes()) {
                if (wanted.test(mode)) {
                    Vector before = result.initialShapes().get(place);
                    Vector after = result.updatedShapes().get(place);
                    modes.add(new ModeComparison(
                            mode,
                            List.of(
                                    new Counterpart(result.initialModes().get(place), before, read.apply(before)),
                                    new Counterpart(result.updatedModes().get(place), after, read.apply(after)))));
                }
                place++;
            }
            if (!modes.isEmpty()) {
                Optional<String> title = setups.size() > 1 ? Optional.of("Test " + setup.name()) : Optional.empty();
                tests.add(new TestShapes(title, setup.test().sensors(), List.copyOf(modes)));
            }
        }
        return tests;
    }

    /** Returns the modes that have shapes, beside those of a model that has not been updated. */
    static TestShapes nominal(ModelSnapshot model, ModalTest test, List<ModePair> pairs, List<ModelMode> ofModel) {
        UnaryOperator<Vector> read = reader(test.sensors(), rowsOf(model));
        List<ModeComparison> modes = new ArrayList<>();
        for (int place = 0; place < pairs.size(); place++) {
            MeasuredMode mode = test.modes().get(place);
            ModePair pair = pairs.get(place);
            if (mode.hasShape()) {
                Vector shape = pair.isPaired()
                        ? RepeatedModes.closest(ofModel.get(pair.modelMode() - 1), ofModel, mode.shape(), read)
                        : Vector.of(new double[model.dofs().size()]);
                modes.add(new ModeComparison(mode, List.of(new Counterpart(pair, shape, read.apply(shape)))));
            }
        }
        return new TestShapes(Optional.empty(), test.sensors(), List.copyOf(modes));
    }

    private static Map<Dof, Integer> rowsOf(ModelSnapshot model) {
        Map<Dof, Integer> rows = new HashMap<>();
        model.dofs().forEach(dof -> rows.put(dof, rows.size()));
        return rows;
    }

    /** Returns what gives each sensor's reading from a shape at all DOFs. */
    private static UnaryOperator<Vector> reader(List<Sensor> sensors, Map<Dof, Integer> rows) {
        for (Sensor sensor : sensors) {
            if (!rows.keySet().containsAll(sensor.weights().keySet())) {
                throw new IllegalArgumentException("sensor " + sensor.name() + " reads a DOF that the model lacks");
            }
        }
        return shape -> Vector.of(sensors.stream()
                .mapToDouble(sensor -> sensor.weights().entrySet().stream()
                        .mapToDouble(
                                share -> share.getValue() * shape.get(Objects.requireNonNull(rows.get(share.getKey()))))
                        .sum())
                .toArray());
    }

    List<ShownMode> shown() {
        return modes.stream().map(ModeComparison::shown).toList();
    }

    void addTitleTo(Element section) {
        title.ifPresent(text -> section.add(tag("h3").text(text)));
    }
}
