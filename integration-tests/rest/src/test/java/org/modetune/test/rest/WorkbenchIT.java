package org.modetune.test.rest;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertLinesMatch;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.modetune.testing.Texts.assertContains;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.modetune.testing.Checkout;
import org.modetune.testing.Reference;
import org.openqa.selenium.Keys;

/** The page, as an analyst uses it. */
class WorkbenchIT {
    private static final Path TRUSS = Checkout.SAMPLES.resolve("plane-truss");
    private static final String PRESENT_VALUES = "//*[@id = 'parameter-table']//*[@class = 'value']";
    private static final String NAMES = "//*[@id = 'parameter-table']//td[1]/label";
    private static final String PARTNERS = "//*[@id = 'correlation']//tbody/tr/td[3]";
    private static final String REPORT = "//iframe[@title = 'Report']";

    @TempDir
    static Path data;

    @AutoClose
    static Browser browser;

    @AutoClose
    static Server server;

    @BeforeAll
    static void start() throws Exception {
        server = Server.start(data);
    }

    /** The first test starts the browser, so that each is counted as skipped where there is none. */
    @BeforeEach
    void openThePage() {
        if (browser == null) {
            browser = new Browser();
        }
        browser.driver.get("about:blank");
        browser.forgetErrors();
        browser.driver.get(server.address().toString());
    }

    /** The sample's bottom chord is 20% softer than in the model, its top chord 10% stiffer and its braces 5% softer. */
    @Test
    void uploadedFilesAreUpdatedAppliedAndReverted() {
        browser.choose(TRUSS.resolve("job.yaml"), TRUSS.resolve("frame.yaml"), TRUSS.resolve("modes.csv"));
        browser.expect("//*[@id = 'correlation']//tbody/tr/td[1]", "1", "2");
        browser.enter("Lower limit of bottom", "-35");
        browser.press("Run the update");

        browser.driver.switchTo().frame(browser.find(REPORT));
        browser.expect("//*[@class = 'status']", "CERTIFIED");
        browser.expect("//section[1]//tbody/tr/td[4]", "-20.00%", "+10.00%", "-5.00%");
        assertEquals("-35%", browser.find("//section[1]//*[name() = 'text']").getText());
        browser.driver.switchTo().defaultContent();

        browser.press("Apply to the model");
        browser.find("//p[. = 'These values were applied to the model.']");
        browser.press("Back to the model");
        browser.expect(PRESENT_VALUES, "1.68000e+11", "2.31000e+11", "1.99500e+11");
        browser.expect("//*[@id = 'correlation']//tbody/tr/td[5]", "0.00%", "0.00%");

        browser.driver.navigate().back();
        browser.find(REPORT);
        browser.press("Revert");
        browser.find("//p[. = 'The model has its old values again.']");
        browser.press("Back to the model");
        browser.expect(PRESENT_VALUES, "2.10000e+11", "2.10000e+11", "2.10000e+11");

        assertEquals(List.of(), browser.errors());
        assertEquals(
                List.of(server.address().getAuthority()),
                browser.driver.executeScript(
                        "return [...new Set(performance.getEntriesByType('resource').map(({name}) => new URL(name).host))]"));
    }

    /** The portal was measured with a depth of 0.44 m and a modulus of 35 GPa, as samples/beam-depth says. */
    @Test
    void aUniversalFileWithASpuriousModeAndUnmatchedNodesLeadsToAnAppliedResult(@TempDir Path folder) throws Exception {
        browser.drop(Client.portal());
        browser.expect("//*[@id = 'matched']/*", "No match: 102, 103, 104, 105, 106, 108, 901, 902");
        assertFalse(browser.find("//*[@id = 'test']").getText().matches("(?si).*(yaml|job|\").*"));
        browser.press("Match by position");
        browser.expect("//*[@id = 'matched']/*", "No match: 901, 902");
        browser.control("Skip nodes without a match").sendKeys(Keys.SPACE);
        browser.expect(PARTNERS, "1", "2", "unpaired", "3");
        assertEquals(
                browser.control("Skip nodes without a match"),
                browser.driver.switchTo().activeElement());

        browser.press("Leave out mode 3");
        browser.expect(PARTNERS, "1", "2", "left out", "3");
        browser.find("//*[@id = 'shapes']/iframe[not(contains(@srcdoc, '24.75'))]");
        browser.driver.switchTo().frame(browser.find("//*[@id = 'shapes']/iframe"));
        browser.find("//canvas");
        browser.driver.switchTo().defaultContent();

        browser.select("Pair mode 4 with", "3:");
        browser.select("Never pair mode 1 with", "2:");
        browser.find("//summary[. = 'Sensors reversed']").click();
        browser.control("Reverse sensor 103.x").click();
        browser.expectInJobFile("reversed: [103.x]");
        browser.control("Use sensor 108.x").click();
        browser.expectInJobFile("without: [108.x]");
        browser.expectInJobFile("reversed: [103.x]");
        browser.control("Reverse sensor 103.x").click();
        browser.enter("Shape error (%)", "1");
        browser.select("Unit of the limits of depth", "value");
        browser.expectInJobFile("{name: depth, limits: [0.25, 0.75]}");
        browser.enter("Lower limit of depth", "0.35");
        browser.expectInJobFile("{name: depth, limits: [0.35, 0.75]}");
        String job = browser.texts("//*[@id = 'job-file']").get(0);
        assertContains(
                job, "use: [1, 2, 4]", "pairs: {4: 3}", "forbid: {1: [2]}", "without: [108.x]", "shapeError: 0.01");
        assertEquals(List.of(), browser.namelessControls());

        browser.press("Run the update");
        browser.expect("//*[@id = 'run']//h2", "Proved best fit");
        String run = browser.driver.getCurrentUrl().replaceFirst(".*run=", "");
        browser.press("Apply to the model");
        browser.find("//p[. = 'These values were applied to the model.']");
        browser.press("Back to the model");
        browser.find(PRESENT_VALUES);
        List<String> values = browser.texts(PRESENT_VALUES);
        assertEquals(0.44, Double.parseDouble(values.get(0)), 0.01);
        assertEquals(35e9, Double.parseDouble(values.get(1)), 1e9);
        assertEquals(List.of(), browser.errors());

        Client client = server.client();
        Client.write(Client.portal(), folder);
        assertEquals(
                client.runs.getResult(run).seconds(0.0).warnings(List.of()),
                Server.updated(Files.writeString(folder.resolve("job.yaml"), job)));
    }

    @Test
    void nodesAreMatchedByATableAndAnEditIsUndone() throws IOException {
        browser.drop(Client.portal());
        browser.control("by a table").click();
        browser.enter("Match of 103", "3");
        browser.enter("Match of 105", "5");
        browser.expectInJobFile("nodes: {103: 3, 105: 5}");
        browser.expect("//*[@class = 'chips'][@aria-label = 'Sensors']/label[input[not(@disabled)]]", "103.x", "105.y");
        browser.press("Undo");
        browser.expectInJobFile("nodes: {103: 3}");
        assertEquals("", browser.control("Match of 105").getDomProperty("value"));
    }

    @Test
    void aFileThatLeavesItsUnitOpenIsMendedByAControl() throws IOException {
        Map<String, String> files = Client.sample("shear-frame", "frame.yaml");
        files.put("tower.csv", "mode,frequency,1.x,2.x,3.x\n1,6.196,0.395,0.742,1\n");
        browser.drop(files);
        browser.find("//*[@class = 'problem'][contains(., '“Unit of the frequencies')]");
        browser.select("Unit of the frequencies", "rad/s");
        // 6.196 / 2π.
        browser.expect("//*[@id = 'correlation']//tbody/tr/td[2]", "0.986124");
    }

    /** The sensor's readings are turned round in the file, so the result should name it. */
    @Test
    void aNamedSensorIsLeftOutInOneClickAndTheTwoRunsAreCompared() throws IOException {
        Map<String, String> files = Client.sample("beam-depth", "job.yaml", "frame.yaml", "modes.csv");
        files.put("modes.csv", files.get("modes.csv").replace("8.x", "8:-X"));
        browser.drop(files);
        browser.press("Run the update");
        browser.press("Leave out 8.x and run again");
        browser.find("//*[@id = 'findings']/p[starts-with(., 'No single sensor')]");
        browser.press("Compare");
        browser.expect("//*[@id = 'differences']//td", "Sensors left out", "none", "8.x");
        browser.expect("//*[@id = 'compared-parameters']//td[1]", "depth", "modulus");
        // The sample's true depth is 0.44 m.
        assertLinesMatch(
                List.of("0\\.4[34]\\d+ ± 0\\.00\\d+"), browser.texts("//*[@id = 'compared-parameters']//tr[1]/td[3]"));
        browser.expect("//*[@id = 'compared-modes']//td[6]", "1", "2", "3");
        assertEquals(List.of(), browser.errors());
    }

    /** A column's modulus and its second moment act almost only as their product, so no test tells them apart. */
    @Test
    void aModelAloneGetsParametersAPlanAndThenItsTest() throws IOException {
        String frame = Client.portal().get("frame.yaml");
        browser.drop(Map.of("portal.yaml", frame.substring(0, frame.indexOf("parameters:"))));
        for (String parameter : List.of("girder depth", "columns Young", "columns second")) {
            String[] words = parameter.split(" ", 2);
            browser.control("Group " + words[0]).click();
            browser.select("Property", words[1]);
            browser.enter("Name", words[1]);
            browser.press("Add the parameter");
            browser.control("Update " + words[1]);
        }
        browser.expectInJobFile("{name: second, group: columns, property: Iz, bounds: [-0.5, 0.5]}");
        browser.enter("Modes to measure", "3");
        browser.enter("Sensors to place", "4");
        browser.press("Predict");
        browser.expect(
                "//*[@id = 'predicted']//td[4]",
                "will be determined",
                "cannot be told from second",
                "cannot be told from Young");
        assertLinesMatch(List.of(".*: (\\d\\.[xy], ){3}\\d\\.[xy]\\."), browser.texts("//*[@id = 'placed']"));
        browser.find("//iframe[@title = 'Pretest report'][contains(@srcdoc, 'AutoMAC')]");
        browser.press("Plan with these");
        browser.expectInJobFile("sensors: [");
        browser.control("Remove second").click();
        browser.expect(NAMES, "depth", "Young");

        browser.drop(Client.sample("beam-depth", "modes.csv"));
        browser.expect(PARTNERS, "1", "2", "3");
        browser.expectInJobFile("modes: modes.csv");
        assertEquals(List.of(), browser.namelessControls());
        assertEquals(List.of(), browser.errors());
    }

    @Test
    void aMissingFileIsNamedAndAddedAndMarkupStaysText() throws IOException {
        String markup = "<img src=x onerror=alert(1)>";
        String quoted = '"' + markup + '"';
        browser.drop(Map.of(
                markup + ".yaml",
                Files.readString(TRUSS.resolve("job.yaml")).replace("name: top", "name: " + quoted),
                "frame.yaml",
                Files.readString(TRUSS.resolve("frame.yaml")).replace("  top: {", "  " + quoted + ": {")));
        String refusal = browser.find("//*[@class = 'problem']").getText();
        assertTrue(refusal.startsWith(markup + ".yaml, line") && refusal.contains("modes.csv"), refusal);

        browser.choose(TRUSS.resolve("modes.csv"));
        browser.expect(NAMES, "bottom", markup, "braces");
        browser.press("Run the update");
        browser.driver.switchTo().frame(browser.find(REPORT));
        browser.expect("//section[1]//tbody/tr/td[1]", "bottom", markup, "braces");
        browser.driver.switchTo().defaultContent();
        assertEquals(0L, browser.driver.executeScript("return document.querySelectorAll('img[onerror]').length"));
    }

    @Test
    void crossedBoundsAreRefusedBeforeARunIsMade() {
        browser.find("//nav//a[starts-with(., 'shear-frame')]").click();
        browser.enter("Upper limit of k4", "-200");
        browser.press("Run the update");

        assertEquals(
                "The upper limit lies below the lower one.",
                browser.control("Upper limit of k4").getDomProperty("validationMessage"));
        assertFalse(browser.driver.getCurrentUrl().contains("run="));
    }

    @Test
    void aLongRunShowsItsProgressAndIsCancelled() {
        browser.choose(Reference.file("cases/footbridge"));
        browser.press("Run the update");
        browser.find("//dt[. = 'Lowest misfit so far']/following-sibling::dd[. > 0]");
        browser.press("Cancel");

        browser.driver.switchTo().frame(browser.find(REPORT));
        assertTrue(browser.find("//*[@class = 'warnings']").getText().contains("was cancelled"));
        browser.driver.switchTo().defaultContent();
        browser.expect("//*[@id = 'run']//h2", "Cancelled");
        assertFalse(browser.texts("//*[@id = 'run']//button").contains("Apply to the model"));
    }
}
