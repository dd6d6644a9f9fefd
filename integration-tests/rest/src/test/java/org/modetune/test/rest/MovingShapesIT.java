package org.modetune.test.rest;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.modetune.testing.Checkout;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.interactions.PointerInput;

/** The report of a sample, opened from its file in Chromium. */
class MovingShapesIT {
    private static final Path SAMPLE = Checkout.SAMPLES.resolve("bolted-joint");
    private static final String MARKUP = "</script><img src=x onerror=alert(1)>\\'";

    @TempDir
    static Path folder;

    @AutoClose
    static Browser browser;

    /** The first sensor gets a name with markup. */
    @BeforeAll
    static void writeTheReport() throws Exception {
        String quoted = "'" + MARKUP.replace("'", "''") + "'";
        Files.copy(SAMPLE.resolve("frame.yaml"), folder.resolve("frame.yaml"));
        Files.writeString(
                folder.resolve("modes.csv"),
                Files.readString(SAMPLE.resolve("modes.csv")).replace("2.y", MARKUP));
        Files.writeString(
                folder.resolve("job.yaml"),
                Files.readString(SAMPLE.resolve("job.yaml"))
                        .replace(
                                "modes: modes.csv",
                                "modes: modes.csv\n  sensors: [{name: " + quoted
                                        + ", dofs: {2.y: 1}}, 3.y, 4.y, 5.y]"));
        Server.run(0, "update", folder.resolve("job.yaml"), "--report", folder.resolve("report.html"));
    }

    @BeforeEach
    void startTheBrowser() {
        if (browser == null) {
            browser = new Browser();
        }
        browser.driver.executeCdpCommand("Emulation.setScriptExecutionDisabled", Map.of("value", false));
    }

    private static WebElement open(String motion) {
        emulate("screen", motion);
        browser.driver.get(folder.resolve("report.html").toUri().toString());
        WebElement canvas = browser.find("//canvas");
        browser.driver.executeScript("arguments[0].scrollIntoView({block: 'center'})", canvas);
        return canvas;
    }

    private static void emulate(String medium, String motion) {
        browser.driver.executeCdpCommand(
                "Emulation.setEmulatedMedia",
                Map.of(
                        "media",
                        medium,
                        "features",
                        List.of(Map.of("name", "prefers-reduced-motion", "value", motion))));
    }

    /** Returns what a canvas shows a few frames from now. */
    private static Object picture(WebElement canvas) {
        return browser.driver.executeAsyncScript("""
                const [canvas, done] = arguments;
                const after = frames => frames ? requestAnimationFrame(() => after(frames - 1)) : done(canvas.toDataURL());
                after(6);
                """, canvas);
    }

    private static boolean moves(WebElement canvas) {
        Object first = picture(canvas);
        return Stream.generate(() -> picture(canvas)).limit(2).anyMatch(later -> !later.equals(first));
    }

    @Test
    void aShapeMovesWhileItIsOnScreenAndNotPaused() {
        WebElement canvas = open("no-preference");
        assertTrue(moves(canvas));

        browser.driver.executeScript("scrollTo(0, 0)");
        assertFalse(moves(canvas));

        browser.press("Pause");
        assertFalse(moves(canvas));
        canvas.sendKeys(" ");
        assertTrue(moves(canvas));
        assertEquals(List.of(), browser.errors());
    }

    @Test
    void forAReaderWhoWantsLessMotionItWaitsForPlay() {
        WebElement canvas = open("reduce");
        assertFalse(moves(canvas));
        browser.press("Play");
        assertTrue(moves(canvas));
    }

    @Test
    void keysAMouseAFingerAndTheListOfViewsTurnIt() {
        WebElement canvas = open("reduce");
        Object home = picture(canvas);
        List<Runnable> turns = List.of(
                () -> canvas.sendKeys(Keys.ARROW_LEFT),
                () -> drag(new Actions(browser.driver), canvas),
                () -> drag(new Actions(browser.driver).setActivePointer(PointerInput.Kind.TOUCH, "finger"), canvas),
                () -> browser.find("//option[. = 'Oblique']").click());
        for (Runnable turn : turns) {
            turn.run();
            assertNotEquals(home, picture(canvas));
            canvas.sendKeys(Keys.HOME);
            assertEquals(home, picture(canvas));
        }
    }

    /** It keeps to the top of the drawing, away from the sensors, which would show their names. */
    private static void drag(Actions pointer, WebElement canvas) {
        pointer.moveToElement(canvas, 0, -90)
                .clickAndHold()
                .moveByOffset(40, 0)
                .moveByOffset(40, 0)
                .release()
                .perform();
    }

    @Test
    void theNominalModelAndAnotherAmplitudeCanBeShown() {
        WebElement canvas = open("reduce");
        Object after = picture(canvas);
        browser.press("Before");
        assertNotEquals(after, picture(canvas));
        browser.press("After");
        assertEquals(after, picture(canvas));
        browser.find("//input[@aria-label = 'Amplitude']").sendKeys(Keys.END);
        assertNotEquals(after, picture(canvas));
    }

    @Test
    void printAndABrowserWithoutScriptsShowTheStillDrawing() {
        WebElement canvas = open("no-preference");
        String still = "//*[@aria-label = 'Mode 1 on the structure']";
        assertFalse(browser.find(still).isDisplayed());

        emulate("print", "no-preference");
        assertTrue(browser.find(still).isDisplayed());
        assertFalse(canvas.isDisplayed() || browser.find("//button").isDisplayed());

        emulate("screen", "no-preference");
        browser.driver.executeCdpCommand("Emulation.setScriptExecutionDisabled", Map.of("value", true));
        browser.driver.navigate().refresh();
        assertTrue(browser.find(still).isDisplayed());
    }

    @Test
    void aNameStaysTextAndNoOtherScriptRuns() {
        open("reduce");
        assertEquals(
                MARKUP,
                browser.driver.executeScript(
                        "return JSON.parse(document.querySelector('.stage').dataset.scene).names[0]"));
        assertEquals(0L, browser.driver.executeScript("return document.images.length"));

        assertEquals("untouched", browser.driver.executeScript("""
                window.state = 'untouched';
                document.body.append(Object.assign(document.createElement('script'), {text: 'window.state = "run"'}));
                return window.state;
                """));
        browser.forgetErrors();
    }
}
