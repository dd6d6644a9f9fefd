package org.modetune.report;

import static org.modetune.report.page.Element.tag;

import java.util.List;
import java.util.Optional;
import org.modetune.api.update.SensorFit;
import org.modetune.report.page.Axis;
import org.modetune.report.page.Chart;
import org.modetune.report.page.Element;
import org.modetune.report.page.Parts;
import org.modetune.report.page.Stroke;
import org.modetune.text.SensorRows;

/** The misfit by sensor: for each test, a bar for every sensor and a table of the worst. */
final class SensorSection {
    private static final int MOST_ROWS = 8;
    private static final double WIDEST_BAR = 40;

    private SensorSection() {}

    static Optional<Element> of(Subject subject) {
        List<List<SensorFit>> tests = SensorRows.byTest(subject.result());
        if (tests.isEmpty()) {
            return Optional.empty();
        }
        Element legend = tag("p", "legend")
                .add(
                        Parts.key(new Stroke().box(7, 1, 19, 11).as("updated-bar"), "sensor"),
                        Parts.lineKey("measured", "stated error"));
        if (subject.result().sensorFits().stream()
                .anyMatch(sensor -> sensor.fault().isPresent())) {
            legend.add(Parts.key(new Stroke().box(7, 1, 19, 11).as("limited-mark"), "sensor that looks wrong"));
        }
        Element section = Parts.section("Sensors", SensorRows.KEY).add(legend);
        for (List<SensorFit> sensors : tests) {
            List<SensorFit> worst = SensorRows.worst(sensors, MOST_ROWS);
            section.add(
                    tag("figure").add(chart(sensors)),
                    tag("h3")
                            .text(SensorRows.title(
                                    worst.size(), sensors, subject.request().tests())),
                    Parts.table(SensorRows.of(worst)));
        }
        return Optional.of(section);
    }

    private static Element chart(List<SensorFit> sensors) {
        double largest = sensors.stream()
                .mapToDouble(SensorFit::deviation)
                .filter(Double::isFinite)
                .reduce(1, Math::max);
        Chart chart = new Chart(Parts.WIDTH, 130, Axis.linear(0, 1.1 * largest), "Deviation")
                .overNames(sensors.stream().map(SensorFit::name).toList());
        double half = Math.min(WIDEST_BAR, 0.7 * chart.slot(sensors.size())) / 2;
        Stroke sound = new Stroke();
        Stroke faulty = new Stroke();
        for (int s = 0; s < sensors.size(); s++) {
            SensorFit sensor = sensors.get(s);
            double x = chart.x(s, sensors.size());
            if (Double.isFinite(sensor.deviation())) {
                (sensor.fault().isPresent() ? faulty : sound)
                        .box(x - half, chart.y(0), x + half, chart.y(sensor.deviation()));
            }
        }
        return chart.add(
                        sound.as("updated-bar"),
                        faulty.as("limited-mark"),
                        new Stroke()
                                .line(chart.x(0), chart.y(1), chart.x(1), chart.y(1))
                                .as("measured"))
                .toSvg("Sensor", "Each sensor's deviation from the updated model");
    }
}
