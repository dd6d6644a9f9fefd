package org.modetune.test.rest;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.modetune.testing.Checkout;
import org.modetune.testing.Reference;
import org.openqa.selenium.WebElement;

/** The page, as an analyst uses it. */
class WorkbenchIT {
    private static final Path TRUSS = Checkout.SAMPLES.resolve("plane-truss");
    private static final String PRESENT_VALUES = "//form//tbody/tr/td[2]";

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
        assertEquals(List.of("1", "2"), browser.texts("//*[@id = 'correlation']//tbody/tr/td[1]"));
        WebElement bound = browser.find("//input[@aria-label = 'Lower bound of bottom']");
        bound.clear();
        bound.sendKeys("-35");
        browser.press("Run the update");

        browser.driver.switchTo().frame(browser.find("//iframe"));
        assertEquals(List.of("CERTIFIED"), browser.texts("//*[@class = 'status']"));
        assertEquals(List.of("-20.00%", "+10.00%", "-5.00%"), browser.texts("//section[1]//tbody/tr/td[4]"));
        assertEquals("-35%", browser.find("//section[1]//*[name() = 'text']").getText());
        browser.driver.switchTo().defaultContent();

        browser.press("Apply to the model");
        browser.find("//p[. = 'These values were applied to the model.']");
        browser.press("Back to the model");
        assertEquals(List.of("1.68000e+11", "2.31000e+11", "1.99500e+11"), browser.texts(PRESENT_VALUES));
        assertEquals(List.of("0.00%", "0.00%"), browser.texts("//*[@id = 'correlation']//tbody/tr/td[5]"));

        browser.driver.navigate().back();
        browser.find("//iframe");
        browser.press("Revert");
        browser.find("//p[. = 'The model has its old values again.']");
        browser.press("Back to the model");
        assertEquals(Collections.nCopies(3, "2.10000e+11"), browser.texts(PRESENT_VALUES));

        assertEquals(List.of(), browser.errors());
        assertEquals(
                List.of(server.address().getAuthority()),
                browser.driver.executeScript(
                        "return [...new Set(performance.getEntriesByType('resource').map(({name}) => new URL(name).host))]"));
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
        assertEquals(List.of("bottom", markup, "braces"), browser.texts("//form//tbody/tr/td[1]"));
        browser.press("Run the update");
        browser.driver.switchTo().frame(browser.find("//iframe"));
        assertEquals(List.of("bottom", markup, "braces"), browser.texts("//section[1]//tbody/tr/td[1]"));
        browser.driver.switchTo().defaultContent();
        assertEquals(0L, browser.driver.executeScript("return document.querySelectorAll('img[onerror]').length"));
    }

    @Test
    void crossedBoundsAreRefusedBeforeARunIsMade() {
        browser.find("//nav//a[starts-with(., 'shear-frame')]").click();
        WebElement upper = browser.find("//input[@aria-label = 'Upper bound of k4']");
        upper.clear();
        upper.sendKeys("-200");
        browser.press("Run the update");

        assertEquals("The upper bound lies below the lower one.", upper.getDomProperty("validationMessage"));
    }

    @Test
    void aLongRunShowsItsProgressAndIsCancelled() {
        browser.choose(Reference.file("cases/footbridge"));
        browser.press("Run the update");
        browser.find("//dt[. = 'Best value']/following-sibling::dd[. > 0]");
        browser.press("Cancel");

        browser.driver.switchTo().frame(browser.find("//iframe"));
        assertTrue(browser.find("//*[@class = 'warnings']").getText().contains("was cancelled"));
        browser.driver.switchTo().defaultContent();
        assertEquals(List.of("Cancelled"), browser.texts("//*[@id = 'run']//h2"));
        assertFalse(browser.texts("//*[@id = 'run']//button").contains("Apply to the model"));
    }
}
