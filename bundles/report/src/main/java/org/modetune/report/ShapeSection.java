package org.modetune.report;

import static org.modetune.report.page.Element.tag;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.modetune.api.update.ModePair;
import org.modetune.api.update.Sensor;
import org.modetune.report.page.Axis;
import org.modetune.report.page.Chart;
import org.modetune.report.page.Element;
import org.modetune.report.page.Parts;
import org.modetune.report.page.Stroke;
import org.modetune.text.Figures;
import org.modetune.text.ModeRows;

/** Each measured shape against the computed ones: sensor by sensor, and on the structure if its nodes are known. */
final class ShapeSection {
    /** More sensors than this need the page's whole width. */
    private static final int FEW_SENSORS = 28;

    private ShapeSection() {}

    static Element of(Subject subject, List<TestShapes> tests) {
        Optional<Wireframe> structure = subject.model().geometry().flatMap(Wireframe::of);
        Element legend = tag("p", "legend")
                .add(
                        Parts.key(new Stroke().circle(13, 6, 3.5).as("measured"), "measured"),
                        Parts.lineKey("initial", "before"),
                        Parts.key(new Stroke().box(7, 1, 19, 11).as("updated-bar"), "after"));
        structure.ifPresent(
                any -> legend.add(Parts.lineKey("updated", "structure after"), Parts.lineKey("at-rest", "at rest")));
        Element section = Parts.section(
                        "Mode shapes",
                        "Each measured shape has a largest reading of 1, and the computed ones are scaled to fit it. "
                                + (structure.isPresent()
                                        ? "On the structure, motion is exaggerated and members are drawn straight, so bending between nodes does not show. A circle is a node with its measured translations in place of the computed ones."
                                        : "The model gives no node positions to draw, so the shapes are shown sensor by sensor."))
                .add(legend);
        tests.forEach(test -> addFigures(section, test, structure));
        return section;
    }

    private static void addFigures(Element section, TestShapes test, Optional<Wireframe> structure) {
        test.addTitleTo(section);
        List<Sensor> sensors = test.sensors();
        List<ModeComparison> modes = test.modes();
        boolean wide = sensors.size() > FEW_SENSORS;
        boolean twoAbreast = !wide && structure.isEmpty();
        for (int mode = 0; mode < modes.size(); mode += twoAbreast ? 2 : 1) {
            Element row = tag("div", twoAbreast ? "pair" : "mode");
            for (ModeComparison shown : modes.subList(mode, Math.min(modes.size(), mode + (twoAbreast ? 2 : 1)))) {
                row.add(figure(shown, sensors, structure, wide ? Parts.WIDTH : Parts.HALF_WIDTH));
            }
            section.add(row);
        }
    }

    private static Element figure(ModeComparison mode, List<Sensor> sensors, Optional<Wireframe> structure, int width) {
        Element drawings = tag("div", structure.isPresent() && width == Parts.HALF_WIDTH ? "pair" : "mode");
        structure
                .filter(any -> mode.after.pair.isPaired())
                .ifPresent(wireframe -> drawings.add(new StructureDrawing(wireframe, mode, sensors).toSvg(width)));
        Element caption = tag("figcaption")
                .add(tag("b").text("Mode " + mode.name()))
                .text(", " + Parts.plain(mode.after.pair.measuredHz()) + " Hz, MAC " + mac(mode.before.pair) + " → "
                        + mac(mode.after.pair));
        return tag("figure").add(caption, drawings.add(bySensor(mode, sensors, width)));
    }

    private static String mac(ModePair pair) {
        return pair.isPaired() ? Figures.fixed(pair.mac()) : ModeRows.UNPAIRED;
    }

    private static Element bySensor(ModeComparison mode, List<Sensor> sensors, int width) {
        int n = sensors.size();
        DoubleSummaryStatistics range = DoubleStream.concat(
                        mode.sensorsRead().mapToDouble(mode::measured),
                        IntStream.range(0, n)
                                .boxed()
                                .flatMapToDouble(s -> DoubleStream.of(mode.before.reading(s), mode.after.reading(s))))
                .summaryStatistics();
        Chart chart = new Chart(width, 110, Axis.tight(1.08 * range.getMin(), 1.08 * range.getMax()), "Reading")
                .overNames(sensors.stream().map(Sensor::name).toList());
        Stroke before = new Stroke();
        Stroke after = new Stroke();
        // Bars, since neighbours in the list need not be neighbours on the structure.
        double half = Math.min(14, 0.36 * chart.slot(n));
        double radius = Math.max(1, Math.min(3.5, 0.75 * half));
        for (int s = 0; s < n; s++) {
            double x = chart.x(s, n);
            double initial = chart.y(mode.before.reading(s));
            if (mode.before.pair.isPaired()) {
                before.line(x - 1.2 * half, initial, x + 1.2 * half, initial);
            }
            if (mode.after.pair.isPaired()) {
                after.box(x - half, chart.y(0), x + half, chart.y(mode.after.reading(s)));
            }
        }
        Stroke measured = new Stroke();
        mode.sensorsRead().forEach(s -> measured.circle(chart.x(s, n), chart.y(mode.measured(s)), radius));
        return chart.add(after.as("updated-bar"), before.as("initial"), measured.as("measured"))
                .toSvg("Sensor", "Mode " + mode.name() + " at each sensor");
    }
}
