package org.modetune.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.modetune.report.TwoMasses.model;
import static org.modetune.report.TwoMasses.report;
import static org.modetune.report.TwoMasses.request;
import static org.modetune.report.TwoMasses.sensors;
import static org.modetune.report.TwoMasses.update;

import java.lang.reflect.Proxy;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.modetune.api.solver.Relaxation;
import org.modetune.api.update.MeasuredMode;
import org.modetune.api.update.Milestone;
import org.modetune.api.update.ModalTest;
import org.modetune.api.update.Sensor;
import org.modetune.api.update.TestSetup;
import org.modetune.api.update.Unknown;
import org.modetune.api.update.UpdateRequest;
import org.modetune.api.update.UpdateResult;
import org.modetune.report.structure.Point;

/** Reports of {@link TwoMasses} with decades, ranges, rivals, several tests, and modes without a shape or a partner. */
class HardCasesTest {
    private static final double LOW = Math.sqrt(40) / (2 * Math.PI);
    private static final double HIGH = Math.sqrt(240) / (2 * Math.PI);
    private static final List<Unknown> WIDE = List.of(Unknown.of("lower", -0.5, 1), Unknown.of("upper", -0.5, 1));
    private static final ModalTest FREQUENCIES =
            ModalTest.of(List.of(), List.of(MeasuredMode.ofFrequency("1", LOW), MeasuredMode.ofFrequency("2", HIGH)));

    private static Page page(UpdateRequest request) throws Exception {
        return checked(report(model("upper"), request));
    }

    private static Page checked(Report report) throws Exception {
        Page page = Page.of(report);
        assertFalse(Pattern.compile("NaN|Infinity|\\d{12}").matcher(page.html()).find());
        return page;
    }

    @Test
    void aParameterOverDecadesIsGivenAsFactorsAndDrawnByItsLogarithm() throws Exception {
        // From 1.2 to 12,000, whose geometric mean is the true 120.
        List<Unknown> unknowns = List.of(Unknown.of("lower", -0.988, 119), WIDE.get(1));
        Page page = page(UpdateRequest.of(unknowns, request("upper", "2").test()));

        String row = "//section[1]//tbody/tr[1]";
        assertEquals("× 1.20", page.texts(row + "/td").get(3));
        assertTrue(page.texts(row + "/td").get(4).matches("×/÷ 1\\.0\\d\\d"));
        assertEquals(List.of("1.2", "12000"), page.texts(row + "//text"));
        List<Point> track = page.points(row + "//path[@class='track']");
        // A circle's path starts one radius to the left of its centre.
        assertEquals(
                (track.get(0).x() + track.get(1).x()) / 2,
                page.points(row + "//path[@class='updated-mark']").get(0).x() + 4,
                0.11);
    }

    /** The trace and the determinant of K are the same for springs of 120 and 80 as for 160 and 60. */
    @Test
    void frequenciesAloneHaveNoMacAndShowTheirRivalWithinTheRanges() throws Exception {
        Page page = page(UpdateRequest.of(WIDE, FREQUENCIES).withRanges(true));

        assertEquals(List.of("Proved ranges", "Rivals"), page.texts("//h3"));
        assertEquals(List.of(), page.texts("//*[self::h2 or self::th or self::dt][contains(., 'MAC')]"));
        assertEquals(
                Set.of("lower", "120.000", "160.000"),
                Set.copyOf(page.texts("(//section[1]//table)[3]/tbody/tr[2]/td")));
        List<String> range = page.texts("(//section[1]//table)[2]/tbody/tr[1]/td");
        assertTrue(Double.parseDouble(range.get(1)) < 120 && Double.parseDouble(range.get(2)) > 160, range::toString);
    }

    @Test
    void eachTestIsDrawnWithItsOwnSensors() throws Exception {
        ModalTest reversed =
                ModalTest.of(List.of(Sensor.at("2.x"), Sensor.at("1.x")), List.of(MeasuredMode.of("2", HIGH, 1, -2)));
        Page page = page(UpdateRequest.ofTests(
                WIDE,
                List.of(
                        TestSetup.of("plain", FREQUENCIES),
                        new TestSetup("<b>", reversed, Map.of("upper", 80.0)),
                        TestSetup.of("full", request("upper", "2").test()))));

        assertEquals(List.of("Test <b>", "Test full"), page.texts("//section[h2 = 'Mode shapes']/h3"));
        assertEquals(
                List.of("<b>", "1", "2", "upper = 80.0000"), page.texts("(//section[2]//table)[1]/tbody/tr[2]/td"));
        assertEquals(
                List.of("2.x", "1.x"),
                page.texts("//svg[@aria-label='Mode <b>:2 at each sensor']//text[contains(., '.x')]"));
    }

    @Test
    void anUnpairedModeIsMarkedAndKeptOutOfTheHeadline() throws Exception {
        MeasuredMode stray = MeasuredMode.of("stray", 50, 1, 0.3);
        List<Unknown> asBuilt = List.of(Unknown.of("lower", 0.2, 0.2), Unknown.of("upper", -0.2, -0.2));
        Page page = page(UpdateRequest.of(
                        asBuilt, ModalTest.of(sensors("2"), List.of(MeasuredMode.of("1", LOW, 1, 2), stray)))
                .withRelaxation(Relaxation.NONE));

        List<String> headline = page.texts("//dd");
        assertTrue(headline.get(0).endsWith("→ 0.00%") && headline.get(1).endsWith("→ 1.0000"), headline::toString);
        assertEquals("2 modes (1 unpaired), 2 sensors", headline.get(3));
        assertEquals(
                List.of("stray", "50.0000", "unpaired", "-", "-", "unpaired", "-", "-", "100.0%", "outlier"),
                page.texts("//section[2]//tbody/tr[2]/td"));
    }

    @Test
    void aTestWithNoPairAtAllHasNoHeadlineFigures() throws Exception {
        ModalTest stray = ModalTest.of(sensors("2"), List.of(MeasuredMode.of("stray", 50, 1, 0.3)));
        List<Unknown> narrow = List.of(Unknown.of("lower", -0.01, 0.01));
        Page page = page(UpdateRequest.of(narrow, stray).withRelaxation(Relaxation.NONE));

        assertEquals(List.of("- → -", "- → -"), page.texts("//dd").subList(0, 2));
    }

    @Test
    void anInfiniteInitialValueIsShownAsSuch() throws Exception {
        UpdateRequest request = request("upper", "2");
        UpdateResult real = update(model("upper"), request);
        List<Milestone> history = new ArrayList<>(real.history());
        history.add(0, new Milestone(Duration.ZERO, Double.POSITIVE_INFINITY, 0, 0));
        Map<String, Object> changed = Map.of("initialValue", Double.POSITIVE_INFINITY, "history", history);
        UpdateResult result = (UpdateResult) Proxy.newProxyInstance(
                UpdateResult.class.getClassLoader(),
                new Class<?>[] {UpdateResult.class},
                (self, method, arguments) -> changed.getOrDefault(method.getName(), method.invoke(real, arguments)));

        assertTrue(checked(Report.of("tower", model("upper"), request, result))
                .texts("//dd")
                .get(2)
                .startsWith("∞ → "));
    }
}
