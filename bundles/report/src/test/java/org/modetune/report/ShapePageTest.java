package org.modetune.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.modetune.api.Vector;
import org.modetune.api.host.Cell;
import org.modetune.api.host.Dof;
import org.modetune.api.update.MeasuredMode;
import org.modetune.api.update.ModalTest;
import org.modetune.api.update.ModePair;
import org.modetune.api.update.ModelMode;
import org.modetune.api.update.Sensor;
import org.modetune.report.structure.Point;
import org.modetune.report.structure.Specimen;

class ShapePageTest {
    private static final ModePair FIRST = new ModePair("1", 10, 1, 11, 1);

    private final Specimen mast =
            new Specimen().node("foot", 0, 0, 0, 0).node("top", 0, 0, 2, 6).cell(Cell.Kind.BEAM, "foot", "top");

    /** Under a load at its top, the mast deflects by z²(6 − z). */
    private final Vector sway = mast.shape(Map.of("top.x", 16.0, "top.ry", 12.0));

    private static Page page(
            Specimen specimen, List<Sensor> sensors, ModePair pair, List<Vector> shapes, double... readings)
            throws Exception {
        return Page.of(ShapePage.of(
                        "mast",
                        specimen.model(),
                        ModalTest.of(sensors, List.of(MeasuredMode.of("1", 10, readings))),
                        List.of(pair),
                        shapes.stream()
                                .map(shape -> new ModelMode(1, 11, shape))
                                .toList())
                .toHtml());
    }

    private static double[] numbers(Page page, String path) throws Exception {
        return Pattern.compile("-?[\\d.]+")
                .matcher(page.texts(path + "/@d").get(0))
                .results()
                .mapToDouble(number -> Double.parseDouble(number.group()))
                .toArray();
    }

    @Test
    void theStillDrawingOfABeamIsItsCubic() throws Exception {
        Page page = page(mast, List.of(Sensor.at("top.x")), FIRST, List.of(sway), 1);
        double[] curve = numbers(page, "//div[@class='stage']//path[@class='updated']");

        // A cubic Bézier curve's middle is (P₀ + 3P₁ + 3P₂ + P₃)/8, and at half the height the deflection is 5 of 16.
        double middle = (curve[0] + 3 * curve[2] + 3 * curve[4] + curve[6]) / 8;
        assertEquals(5.0 / 16, (middle - curve[0]) / (curve[6] - curve[0]), 0.005);
        assertEquals(
                List.of("Mode 1, 10 Hz, beside the model's mode 1 at 11 Hz, MAC 1.0000"), page.texts("//figcaption"));
        assertEquals(List.of(), page.texts("//path[@class='initial'][@d != '']"));
    }

    @Test
    void thePolicyLetsOnlyThePagesOwnScriptRun() throws Exception {
        Page page = page(mast, List.of(Sensor.at("top.x")), FIRST, List.of(sway), 1);
        String script = page.html().replaceFirst("(?s).*<script[^>]*>(.*)</script>.*", "$1");
        String hash = Base64.getEncoder()
                .encodeToString(MessageDigest.getInstance("SHA-256").digest(script.getBytes(StandardCharsets.UTF_8)));

        assertEquals("'sha256-" + hash + "'", Report.scriptSource());
        String policy = page.texts("//meta[@http-equiv='Content-Security-Policy']/@content")
                .get(0);
        assertTrue(
                policy.startsWith("default-src 'none';") && policy.contains("script-src 'sha256-" + hash + "';"),
                policy);
        assertEquals(List.of(), page.texts("//link | //img | //@href | //@src"));
    }

    @Test
    void aSensorsNameStaysOneStringInTheScriptsData() throws Exception {
        Sensor named = new Sensor("\\\"],</script>\n<b>", Map.of(new Dof("top.x"), 1.0));
        Page page = page(mast, List.of(named), FIRST, List.of(sway), 1);

        assertTrue(page.texts("//@data-scene").get(0).contains("\"names\":[\"\\\\\\\"],</script> <b>\"],"));
        assertFalse(page.html().contains("</script> <b>"));
    }

    /** The mast sways alike along x and y, and was measured along the diagonal between them. */
    @Test
    void aRepeatedModeIsDrawnAsTheCombinationThatFits() throws Exception {
        Vector across = mast.shape(Map.of("top.y", 16.0, "top.rx", -12.0));
        Page page = page(mast, List.of(Sensor.at("top.x"), Sensor.at("top.y")), FIRST, List.of(sway, across), 1, 1);
        List<Point> misfit = page.points("//div[@class='stage']//path[@class='misfit']");
        assertEquals(misfit.get(0), misfit.get(1));
    }

    @Test
    void aModeWithoutACounterpartShowsItsReadingsOnTheStructureAtRest() throws Exception {
        Page page = page(
                mast, List.of(Sensor.at("top.x"), Sensor.at("top.ry")), ModePair.unpaired("1", 10), List.of(), 1, 1);

        assertEquals(List.of(), page.texts("//div[@class='stage']//path[@class='updated']"));
        assertEquals(1, page.points("//path[@class='station']").size());
        assertTrue(page.html().contains("no counterpart") && page.html().contains("leave out 1 sensor"));
    }

    @Test
    void twistAloneIsNotBlownUpIntoBending() throws Exception {
        Vector twist = mast.shape(Map.of("top.rz", 1.0, "top.x", 1e-9));
        Page page = page(mast, List.of(Sensor.at("top.rz")), FIRST, List.of(twist), 1);
        assertEquals(
                page.texts("//div[@class='stage']//path[@class='at-rest']/@d"),
                page.texts("//div[@class='stage']//path[@class='updated']/@d"));
    }

    /** The view is from above the corner at which x is largest and y least. */
    @Test
    void aSolidShowsItsThreeNearSidesAndASensorBehindThemIsFaint() throws Exception {
        Specimen cube = new Specimen().block(2, 2, 2).hide("2,2,2");
        Vector shear = cube.shape(at -> new Point(0, 0, 1 + at.x()), Point.ZERO);
        Page page = page(
                cube,
                List.of(Sensor.at("0,2,0.z"), Sensor.at("2,0,1.z"), Sensor.at("1,1,2.z")),
                FIRST,
                List.of(shear),
                1,
                3,
                2);

        assertEquals(3 * 4, page.texts("//g[@class='elements']/path").size());
        assertEquals(
                1, page.points("//g[@class='behind']/path[@class='station']").size());
        assertTrue(page.html().contains("following the nodes around them"));
    }

    @Test
    void aLargeMeshKeepsThePageSmall() throws Exception {
        Specimen block = new Specimen().block(80, 30, 3);
        Vector bending = block.shape(at -> new Point(0, 0, at.x() * at.x()), Point.ZERO);
        String html = page(block, List.of(Sensor.at("80,0,0.z")), FIRST, List.of(bending), 1)
                .html();
        assertTrue(html.length() < 250_000, html.length() + " characters");
    }

    @Test
    void modesThatDoNotReachAPairOrAreAnotherModelsAreRefused() {
        List<Sensor> sensors = List.of(Sensor.at("top.x"));
        assertThrows(IllegalArgumentException.class, () -> page(mast, sensors, FIRST, List.of(), 1));
        assertThrows(IllegalArgumentException.class, () -> page(mast, sensors, FIRST, List.of(Vector.of(1)), 1));
    }
}
