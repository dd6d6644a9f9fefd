package org.modetune.report;

import static org.modetune.report.page.Element.tag;

import java.util.List;
import org.modetune.api.host.ModelSnapshot;
import org.modetune.api.update.ModalTest;
import org.modetune.api.update.ModePair;
import org.modetune.api.update.ModelMode;
import org.modetune.report.page.Document;
import org.modetune.report.page.Element;

/**
 * A page of measured mode shapes over those of a model that has not been updated. It has the moving drawings of a {@link
 * Report}, loads nothing, and runs only the {@linkplain Report#scriptSource same script}. Immutable.
 */
public final class ShapePage {
    private final String name;
    private final ModelSnapshot model;
    private final TestShapes shapes;

    private ShapePage(String name, ModelSnapshot model, TestShapes shapes) {
        this.name = name;
        this.model = model;
        this.shapes = shapes;
    }

    /**
     * Returns the page of one test. It leaves out the modes that were measured without a shape.
     *
     * @param pairs one for each of the test's modes, as {@link org.modetune.api.update.UpdatingService#correlate} gives them
     * @param modes the model's lowest, as {@link org.modetune.api.update.UpdatingService#modes} gives them. They must reach
     *     the highest that is paired, and should include any further copies of it
     * @throws IllegalArgumentException if the test, the pairs or the modes do not fit the model or each other
     */
    public static ShapePage of(
            String modelName, ModelSnapshot model, ModalTest test, List<ModePair> pairs, List<ModelMode> modes) {
        if (pairs.size() != test.modes().size()) {
            throw new IllegalArgumentException("give one pair for each of the test's modes");
        }
        if (pairs.stream().anyMatch(pair -> pair.modelMode() > modes.size())) {
            throw new IllegalArgumentException("give the model's modes up to the highest that is paired");
        }
        if (modes.stream().anyMatch(mode -> mode.shape().size() != model.dofs().size())) {
            throw new IllegalArgumentException("the modes are not those of this model");
        }
        return new ShapePage(modelName, model, TestShapes.nominal(model, test, pairs, modes));
    }

    /** Returns the whole document, to be saved or sent as UTF-8. */
    public String toHtml() {
        Element content = shapes.modes().isEmpty()
                ? tag("p", "note").text("The test has frequencies alone, so there are no shapes to compare.")
                : ShapeSection.of(model, List.of(shapes));
        return Document.of("Mode shapes: " + name, tag("body", "bare").add(content), "report.css");
    }
}
