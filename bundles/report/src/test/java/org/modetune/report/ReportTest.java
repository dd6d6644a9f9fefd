package org.modetune.report;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.modetune.report.TwoMasses.model;
import static org.modetune.report.TwoMasses.report;
import static org.modetune.report.TwoMasses.request;
import static org.modetune.report.TwoMasses.sensors;
import static org.modetune.report.TwoMasses.update;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.modetune.api.host.Geometry;
import org.modetune.api.host.ModelSnapshot;
import org.modetune.api.solver.Relaxation;
import org.modetune.api.update.MeasuredMode;
import org.modetune.api.update.ModalTest;
import org.modetune.api.update.Objective;
import org.modetune.api.update.Unknown;
import org.modetune.api.update.UpdateRequest;
import org.modetune.api.update.UpdateResult;
import org.modetune.report.page.Axis;
import org.modetune.report.page.Parts;
import org.modetune.report.structure.Point;

/** The model and its test are those of {@link TwoMasses}. */
class ReportTest {
    private static final String MARKUP = "</style><script>alert(\"&amp;\")</script>";
    private static final Geometry TOWER = new Geometry(
            Map.of(
                    "0",
                    new Geometry.Position(0, 0, 0),
                    "1",
                    new Geometry.Position(0, 0, 3),
                    "2",
                    new Geometry.Position(0, 0, 6)),
            List.of(new Geometry.Line("0", "1"), new Geometry.Line("1", "2")));

    @Test
    void itOpensWithTheVerdictAndWarningsAndEndsWithChecksumsAndVersion(@TempDir Path folder) throws Exception {
        InputFile input = InputFile.read(Files.writeString(folder.resolve("a"), "abc"), "modes.csv");
        Page page = Page.of(report(model("upper"), request("upper", "2"))
                .withInputs(List.of(input))
                .withWarnings(List.of("Mind the gap.")));

        assertEquals(
                List.of("The updated parameters are proved to be the best fit to the test within their bounds."),
                page.texts("//p[@class='sentence']"));
        assertEquals(
                List.of(
                        "1 warning",
                        "Parameters",
                        "Frequencies",
                        "MAC matrices",
                        "Mode shapes",
                        "Parameter correlations",
                        "Solver details",
                        "Value and bound over time",
                        "Settings and inputs"),
                page.texts("//h2"));
        assertEquals(
                List.of("lower", "100.000", "120.000", "+20.00%"),
                page.texts("//section[1]//tbody/tr[1]/td").subList(0, 4));
        // The checksum of "abc" is the first example in FIPS 180-2.
        assertEquals(
                List.of("modes.csv", "3", "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad"),
                page.texts("(//tr)[last()]/td"));
        assertTrue(page.texts("//footer").get(0).matches(".* by Modetune \\d+\\.\\d+\\.\\d+\\S*\\."));
        assertEquals(List.of(), page.texts("//script | //link | //img | //@href | //@src"));
        assertFalse(page.html().contains("url("));
    }

    @Test
    void theMacMatricesAreThoseOfTheClosedFormShapes() throws Exception {
        Page page = Page.of(report(model("upper"), request("upper", "2")));
        // The nominal first shape is (1, φ), with the golden ratio φ: (1 + 2φ)² / (5 (1 + φ²)) = 0.992.
        assertEquals(
                List.of("0.99", "0.01", "0.01", "0.99", "1.00", "0.00", "0.00", "1.00"),
                page.texts("//section[3]//text[@class]"));
    }

    @Test
    void anExactFitPutsTheMeasuredPointsOnTheDrawnStructure() throws Exception {
        Page page = Page.of(report(model("upper").withGeometry(TOWER), request("upper", "2")));
        String drawing = "//svg[@aria-label='Mode 1 on the structure']";
        List<Point> members = page.points(drawing + "//path[@class='updated']");
        Point base = members.get(0);
        Point top = members.get(3);

        assertTrue(top.y() < base.y(), "z points up");
        assertEquals(2, (top.x() - base.x()) / (members.get(1).x() - base.x()), 0.03);
        // A circle's path starts one radius to the left of its centre.
        assertEquals(
                3.5,
                top.plus(-1, page.points(drawing + "//path[@class='station']").get(1))
                        .length(),
                0.11);
    }

    @Test
    void namesWithMarkupStayText() throws Exception {
        ModelSnapshot model = model(MARKUP).withGeometry(TOWER);
        UpdateRequest request = request(MARKUP, MARKUP);
        Page page =
                Page.of(Report.of(MARKUP + Character.toString(0x202E) + "\0", model, request, update(model, request))
                        .withWarnings(List.of(MARKUP))
                        .withInputs(List.of(new InputFile(MARKUP, 1, MARKUP))));

        assertEquals(1, page.texts("//script").size());
        assertFalse(page.texts("//script").get(0).contains("alert"));
        assertEquals(List.of(MARKUP + Character.toString(0xFFFD).repeat(2)), page.texts("//h1"));
        assertEquals(3, Collections.frequency(page.texts("//td[@class='name']"), MARKUP));
    }

    @ParameterizedTest
    @EnumSource
    void aResultWithoutAProofClaimsNoneWhateverItsGaps(Objective objective) throws Exception {
        ModalTest oneReadingMissing = ModalTest.of(
                sensors("2"),
                List.of(MeasuredMode.of("1", 1.1, 1, 1.7), MeasuredMode.ofPartial("2", 2.3, 1, Double.NaN)));
        List<Unknown> oneFixed = List.of(Unknown.of("lower", 0.1, 0.1), Unknown.of("upper", -0.01, 0));
        Page page = Page.of(report(
                model("upper").withGeometry(TOWER),
                UpdateRequest.of(oneFixed, oneReadingMissing)
                        .withObjective(objective)
                        .withRelaxation(Relaxation.NONE)));

        assertEquals(List.of("LOCAL"), page.texts("//span[@class='status']"));
        assertTrue(page.texts("//p[@class='sentence']").get(0).contains("nothing proves"));
        assertEquals(List.of(), page.texts("//path[@class='bound']"));
        assertEquals(
                1,
                page.points("//svg[@aria-label='Mode 2 at each sensor']//path[@class='measured']")
                        .size());
        assertFalse(Pattern.compile("NaN|Infinity|\\d{12}").matcher(page.html()).find());
    }

    @Test
    void anotherRequestsResultIsRefused() throws InterruptedException {
        UpdateResult result = update(model("upper"), request("upper", "2"));
        assertThrows(
                IllegalArgumentException.class, () -> Report.of("other", model("top"), request("top", "2"), result));
    }

    @Test
    void axesHaveRoundTicksWhateverTheRange() {
        assertArrayEquals(
                new double[] {-5, 0, 5, 10, 15}, Axis.linear(-1.06, 12.02).ticks());
        assertArrayEquals(
                new double[] {1000, 2000, 5000, 10000, 20000},
                Axis.logarithmic(1387, 12150).ticks(),
                1e-9);
        assertEquals(
                List.of("0", "0.2", "1e-20", "1e-5", "1.5e7"),
                DoubleStream.of(0, 0.6 - 0.4, 1e-20, 1e-5, 1.5e7)
                        .mapToObj(Parts::plain)
                        .toList());
    }
}
