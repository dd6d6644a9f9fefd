package org.modetune.report.drawing;

import static org.modetune.report.page.Element.tag;

import java.util.List;
import java.util.Optional;
import org.modetune.api.host.ModelSnapshot;
import org.modetune.api.update.Sensor;
import org.modetune.report.page.Element;
import org.modetune.report.page.Script;
import org.modetune.report.structure.ShownMode;
import org.modetune.report.structure.Station;
import org.modetune.report.structure.Structure;

/** Draws one structure in any number of figures. They are still, until their section ends with {@link #script}. */
public final class Drawing {
    private final Structure structure;
    private final Sketch sketch;
    private final SceneData data;

    private Drawing(Structure structure) {
        this.structure = structure;
        sketch = new Sketch(structure);
        data = new SceneData(sketch);
    }

    /** Returns nothing for a model without nodes, or with all of them at one point. */
    public static Optional<Drawing> of(ModelSnapshot model) {
        return Structure.of(model)
                .filter(structure -> structure.size() > 0 && Double.isFinite(structure.size()))
                .map(Drawing::new);
    }

    /** Returns the places of those sensors that can be drawn. */
    public List<Station> stationsOf(List<Sensor> sensors) {
        return Station.all(sensors, structure);
    }

    /** Returns a mode on the structure: at rest, as the model moves it, and as the sensors saw it. */
    public Element mode(ShownMode mode, List<Station> stations, double width, double height) {
        return stage(
                Scene.of(structure, sketch, stations, mode),
                width,
                height,
                "Mode " + mode.name() + " on the structure");
    }

    /** Returns the structure at rest, with each sensor's place, direction and name. */
    public Element sensors(List<Station> stations, double width, double height) {
        return stage(Scene.atRest(sketch, stations), width, height, "The sensors on the structure");
    }

    private Element stage(Scene scene, double width, double height, String description) {
        View view = scene.view();
        return tag("div", "stage")
                .with("data-scene", data.of(scene, view))
                .add(new Still(scene, view, width, height).toSvg(description));
    }

    /** Returns what a reader must know of how this structure is drawn, as sentences that each end in a space. */
    public String caveats() {
        return (structure.knowsBeams() ? "" : "Members are drawn straight, so bending between nodes does not show. ")
                + (sketch.shells.isEmpty() && sketch.walls.isEmpty()
                        ? ""
                        : "A surface's colour is deeper where it moves more, and sensors behind it are faint. ")
                + (sketch.showsElements ? "" : "The surface is drawn coarser than the mesh. ")
                + (sketch.hasEstimates()
                        ? "Some nodes are tied in a way that the model does not state, and are drawn as following the nodes around them. "
                        : "");
    }

    /** Returns a note on how to turn the figures, which shows only where they can be. */
    public static Element hint() {
        return tag("p", "note hint")
                .text(
                        "Drag a drawing or use the arrow keys to turn it, and double-click to turn it back. Point at a sensor for its name.");
    }

    /** Returns what makes the figures move that come before it in the same section. */
    public Element script() {
        return Script.element().with("data-sketch", data.of(sketch));
    }
}
