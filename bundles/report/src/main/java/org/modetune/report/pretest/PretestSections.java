package org.modetune.report.pretest;

import static org.modetune.report.page.Element.tag;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.modetune.api.Vector;
import org.modetune.api.host.ModelSnapshot;
import org.modetune.api.update.PlannedTest;
import org.modetune.api.update.PretestRequest;
import org.modetune.api.update.PretestResult;
import org.modetune.api.update.Sensor;
import org.modetune.report.drawing.Drawing;
import org.modetune.report.page.Element;
import org.modetune.report.page.HeatMap;
import org.modetune.report.page.Parts;
import org.modetune.report.page.Stroke;
import org.modetune.report.structure.Station;
import org.modetune.text.Rows;
import org.modetune.text.pretest.PretestText;

/** The sections of a pretest's report. */
public final class PretestSections {
    private static final double BAR = 270;
    private static final double DRAWING_HEIGHT = 400;

    /** Sensitivities below this stay pale, even if there are no larger ones. */
    private static final double FAINT = 0.05;

    private final ModelSnapshot model;
    private final PretestText text;
    private final PretestResult result;

    public PretestSections(ModelSnapshot model, PretestText text) {
        this.model = model;
        this.text = text;
        result = text.result();
    }

    public Element verdict() {
        return tag("div", text.isSufficient() ? "verdict proved" : "verdict")
                .add(
                        tag("p", "sentence").text(text.verdict()),
                        tag("p", "note")
                                .text(text.basis()
                                        + " The prediction counts the stated measurement errors only, and holds as far as"
                                        + " the structure is close to the nominal model."));
    }

    public Element parameters() {
        Rows rows = text.parameters();
        double longest = IntStream.range(0, rows.cells().size())
                .filter(text::hasDeviation)
                .mapToDouble(text::deviation)
                .max()
                .orElse(1);
        List<Element> lines = IntStream.range(0, rows.cells().size())
                .mapToObj(j -> {
                    List<String> cells = rows.cells().get(j);
                    return Parts.row(cells.get(0), cells.stream().skip(1).toArray(String[]::new))
                            .add(text.hasDeviation(j) ? tag("td").add(bar(j, longest)) : tag("td"));
                })
                .toList();
        List<String> headings =
                Stream.concat(rows.headings().stream(), Stream.of("")).toList();
        return Parts.section(
                        "Parameters",
                        "The standard deviation that an update will give each parameter, relative to its nominal value. A change"
                                + " of less than about twice that cannot be told from noise."
                                + text.errorScale().map(" "::concat).orElse(""))
                .add(Parts.table("numbers spread", headings, lines));
    }

    private Element bar(int j, double longest) {
        return Parts.svg(BAR, 12, "Standard deviation of " + PretestText.percent(text.deviation(j)))
                .add(
                        new Stroke()
                                .box(0, 1, BAR * text.deviation(j) / longest, 11)
                                .as(text.isDetermined(j) ? "updated-bar" : "initial-mark"),
                        new Stroke().line(0, -4, 0, 16).as("axis"));
    }

    public Element sensors() {
        if (result.sensors().isEmpty()) {
            return Parts.section("Sensors", "None are planned, so the test measures frequencies alone.");
        }
        Element section = Parts.section(
                "Sensors",
                result.candidateCount() > 0
                        ? "These were chosen among " + Parts.count(result.candidateCount(), "candidate")
                                + " to say most about the parameters, by the determinant of the information. Check that each place can be reached."
                        : "The prediction uses all of the test's sensors.");
        String names = text.sensors().stream().map(Sensor::name).collect(Collectors.joining(", "));
        section.add(tag("p", "sensor-list").text(names));
        Drawing.of(model).ifPresent(drawing -> draw(drawing, section));
        return section;
    }

    private void draw(Drawing drawing, Element section) {
        List<Station> stations = drawing.stationsOf(text.sensors());
        boolean hasAll =
                stations.stream().mapToInt(station -> station.channels().size()).sum()
                        == result.sensors().size();
        section.add(
                tag("figure").add(drawing.sensors(stations, Parts.WIDTH, DRAWING_HEIGHT)),
                tag("p", "note")
                        .text("A circle marks each sensor, and its stroke shows the direction that it reads."
                                + (hasAll ? "" : " Sensors that read a rotation or a strain are not drawn.")),
                Drawing.hint(),
                drawing.script());
    }

    public Element sensitivities() {
        List<Vector> rows = result.sensitivities()
                .subList(result.rigidModeCount(), result.modes().size());
        double largest = rows.stream()
                .flatMapToDouble(row -> Arrays.stream(row.toArray()))
                .map(Math::abs)
                .reduce(FAINT, Math::max);
        HeatMap map =
                new HeatMap(text.names(), text.numbers(), (j, k) -> rows.get(k).get(j), largest);
        return Parts.section(
                        "Sensitivities",
                        "The change of each frequency in percent when a parameter rises by 1%, which is ∂ ln f / ∂θ. A stiffness that"
                                + " held all of a mode's strain energy would have 0.5. A parameter whose row is near zero is found from the shapes or not at all. Blue is a rise, and orange a fall.")
                .add(tag("figure").add(map.toSvg(Parts.WIDTH, "", "Mode", "Sensitivities")));
    }

    public Element modes() {
        int rigid = result.rigidModeCount();
        HeatMap map = new HeatMap(
                text.numbers(),
                text.numbers(),
                (i, k) -> result.autoMac().get(rigid + i).get(rigid + k));
        return Parts.section(
                        "Modes and AutoMAC",
                        "The AutoMAC compares the model's shapes with each other " + text.places()
                                + ". Away from the diagonal it should be low, or measured modes may be mistaken for each other. The"
                                + " largest reading is a share of the mode's largest motion anywhere.")
                .add(
                        HeatMap.legend(0, 0.25, 0.5, 0.75, 1),
                        tag("div", "pair modes")
                                .add(
                                        tag("figure").add(map.toSvg(Parts.HALF_WIDTH, "Mode", "Mode", "AutoMAC")),
                                        Parts.table(text.modes())));
    }

    /** Returns nothing for a single parameter. */
    public Optional<Element> correlations() {
        String heading = "Parameter correlations";
        HeatMap map = new HeatMap(
                text.names(),
                text.names(),
                (i, j) -> result.correlations().get(i).get(j));
        return text.names().size() < 2
                ? Optional.empty()
                : Optional.of(Parts.section(
                                heading, "Near ±1, an error in one parameter will be made up for by the other.")
                        .add(
                                HeatMap.legend(-1, -0.5, 0, 0.5, 1),
                                tag("figure").add(map.toSvg(Parts.WIDTH, "", "", heading))));
    }

    public Element settings() {
        PretestRequest request = text.request();
        List<Element> rows = new ArrayList<>();
        rows.add(Parts.row("Model", Parts.count(model.dofs().size(), "DOF") + ", at revision " + model.revision()));
        rows.add(Parts.row("Objective", request.objective().name().toLowerCase(Locale.ROOT)));
        for (int t = 0; t < request.tests().size(); t++) {
            rows.add(Parts.row(
                    request.tests().size() > 1 ? "Test " + (t + 1) : "Test",
                    describe(request.tests().get(t))));
        }
        return tag("section")
                .add(tag("h2").text("Settings and inputs"), Parts.table("prose", List.of("Setting", "Value"), rows));
    }

    private static String describe(PlannedTest test) {
        String levels = Parts.plain(100 * test.frequencyError()) + "% of a frequency and "
                + Parts.plain(100 * test.shapeError()) + "% of a shape's largest reading";
        return (test.earlier().isPresent() ? "As it was measured, with median errors of " : "Planned, with errors of ")
                + levels
                + test.fixed().entrySet().stream()
                        .map(value -> "; " + value.getKey() + " fixed at " + Parts.plain(value.getValue()))
                        .collect(Collectors.joining());
    }
}
