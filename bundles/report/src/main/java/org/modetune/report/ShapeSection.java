package org.modetune.report;

import static org.modetune.report.page.Element.tag;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.modetune.api.host.ModelSnapshot;
import org.modetune.api.update.ModePair;
import org.modetune.api.update.Sensor;
import org.modetune.report.drawing.Drawing;
import org.modetune.report.page.Axis;
import org.modetune.report.page.Chart;
import org.modetune.report.page.Element;
import org.modetune.report.page.Parts;
import org.modetune.report.page.Stroke;
import org.modetune.report.structure.Station;
import org.modetune.text.Figures;
import org.modetune.text.ModeRows;

/** Each measured shape against the computed ones: sensor by sensor, and on the structure if its nodes are known. */
final class ShapeSection {
    /** More sensors than this need the page's whole width. */
    private static final int FEW_SENSORS = 28;

    private static final int DRAWING_HEIGHT = 230;

    private ShapeSection() {}

    static Element of(ModelSnapshot model, List<TestShapes> tests) {
        Optional<Drawing> drawing = Drawing.of(model);
        Element section = Parts.section(
                "Mode shapes",
                "Each measured shape has a largest reading of 1, and the computed ones are scaled to fit it. "
                        + drawing.map(ShapeSection::explanation)
                                .orElse(
                                        "The model gives no node positions to draw, so the shapes are shown sensor by sensor."));
        drawing.ifPresent(any -> section.add(Drawing.hint()));
        section.add(legend(tests.get(0).modes().get(0).isUpdated(), drawing.isPresent()));
        tests.forEach(test -> addFigures(section, test, drawing));
        drawing.ifPresent(known -> section.add(known.script()));
        return section;
    }

    private static String explanation(Drawing drawing) {
        return "On the structure, motion is exaggerated. A circle is a measured point. Its short lines are the directions that were read, and in all others it follows the model. "
                + drawing.caveats();
    }

    private static Element legend(boolean isUpdated, boolean isDrawn) {
        Element legend =
                tag("p", "legend").add(Parts.key(new Stroke().circle(13, 6, 3.5).as("measured"), "measured"));
        if (isUpdated) {
            legend.add(Parts.lineKey("initial", "before"));
        }
        legend.add(Parts.key(new Stroke().box(7, 1, 19, 11).as("updated-bar"), isUpdated ? "after" : "computed"));
        if (isDrawn) {
            legend.add(
                    Parts.lineKey("updated", isUpdated ? "structure after" : "structure"),
                    Parts.lineKey("at-rest", "at rest"),
                    Parts.lineKey("misfit", "misfit at a sensor"));
        }
        return legend;
    }

    private static void addFigures(Element section, TestShapes test, Optional<Drawing> drawing) {
        test.addTitleTo(section);
        List<Sensor> sensors = test.sensors();
        List<Station> stations = drawing.map(known -> known.stationsOf(sensors)).orElse(List.of());
        int unplaced = sensors.size()
                - stations.stream()
                        .mapToInt(station -> station.channels().size())
                        .sum();
        if (drawing.isPresent() && unplaced > 0) {
            section.add(tag("p", "note")
                    .text("The drawings leave out " + Parts.count(unplaced, "sensor")
                            + " of a rotation, a strain or the like, which only the bars show."));
        }
        List<ModeComparison> modes = test.modes();
        boolean wide = sensors.size() > FEW_SENSORS;
        boolean twoAbreast = !wide && drawing.isEmpty();
        int width = wide ? Parts.WIDTH : Parts.HALF_WIDTH;
        for (int mode = 0; mode < modes.size(); mode += twoAbreast ? 2 : 1) {
            Element row = tag("div", twoAbreast ? "pair" : "mode");
            for (ModeComparison shown : modes.subList(mode, Math.min(modes.size(), mode + (twoAbreast ? 2 : 1)))) {
                Element drawings = tag("div", drawing.isPresent() && !wide ? "pair" : "mode");
                drawing.ifPresent(known ->
                        drawings.add(known.mode(shown.shown(), stations, width, DRAWING_HEIGHT * (wide ? 1.3 : 1))));
                row.add(tag("figure").add(caption(shown), drawings.add(bySensor(shown, sensors, width))));
            }
            section.add(row);
        }
    }

    private static Element caption(ModeComparison mode) {
        ModePair pair = mode.after.pair;
        String comparison;
        if (!pair.isPaired() && !mode.before.pair.isPaired()) {
            comparison = "with no counterpart in the model";
        } else if (mode.isUpdated()) {
            comparison = "MAC " + mac(mode.before.pair) + " → " + mac(pair);
        } else {
            comparison = "beside the model's mode " + pair.modelMode() + " at " + Parts.plain(pair.modelHz())
                    + " Hz, MAC " + mac(pair);
        }
        return tag("figcaption")
                .add(tag("b").text("Mode " + mode.name()))
                .text(", " + Parts.plain(pair.measuredHz()) + " Hz, " + comparison);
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
            if (mode.isUpdated() && mode.before.pair.isPaired()) {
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
