package org.modetune.test.rest;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.sun.security.auth.module.UnixSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.logging.Level;
import java.util.stream.Collectors;
import org.modetune.testing.Installed;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;

/** Headless Chromium. It and its driver come from PATH, so Selenium downloads nothing. */
final class Browser implements AutoCloseable {
    final ChromeDriver driver;

    Browser() {
        ChromeOptions options = new ChromeOptions()
                .setBinary(Installed.program("chromium").toFile())
                .addArguments(
                        "--headless",
                        "--window-size=1280,1000",
                        "--disable-gpu",
                        "--disable-quic",
                        "--disable-dev-shm-usage",
                        "--no-first-run",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync");
        if (new UnixSystem().getUid() == 0) {
            // Chromium does not start as root otherwise.
            options.addArguments("--no-sandbox");
        }
        driver = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(Installed.program("chromedriver").toFile())
                        .build(),
                options);
        driver.manage().timeouts().implicitlyWait(Server.PATIENCE);
    }

    /** Waits for an element. */
    WebElement find(String xpath) {
        return driver.findElement(By.xpath(xpath));
    }

    void press(String label) {
        centred(find("//*[self::button or self::a or self::summary][normalize-space() = \"" + label + "\"]"))
                .click();
    }

    /** Finds a control by what a screen reader calls it. */
    WebElement control(String label) {
        return centred(find(("//*[@aria-label = '%1$s'] | //*[@id = //label[. = '%1$s']/@for]"
                        + " | //label[normalize-space() = '%1$s' or span = '%1$s']/*[self::input or self::select]")
                .formatted(label)));
    }

    /** WebDriver would take an element under the page's bar for one that is in view. */
    private WebElement centred(WebElement element) {
        driver.executeScript("arguments[0].scrollIntoView({block: 'center'})", element);
        return element;
    }

    /** Replaces an input's text and leaves it, by the keyboard. */
    void enter(String label, String text) {
        control(label).sendKeys(Keys.chord(Keys.CONTROL, "a"), text, Keys.TAB);
    }

    void select(String label, String optionStart) {
        control(label)
                .findElement(By.xpath("option[starts-with(., '" + optionStart + "')]"))
                .click();
    }

    /** Waits until the page, which follows the server, has exactly these texts there. */
    void expect(String xpath, String... texts) {
        Instant end = Instant.now().plus(Server.PATIENCE);
        while (!List.of(texts).equals(texts(xpath)) && Instant.now().isBefore(end)) {
            LockSupport.parkNanos(Duration.ofMillis(50).toNanos());
        }
        assertEquals(List.of(texts), texts(xpath));
    }

    /** Waits until the job file that the page shows has this text. */
    void expectInJobFile(String text) {
        find("//pre[@id = 'job-file'][contains(., '" + text + "')]");
    }

    /** Returns the texts that are there now. One script reads them all, since the page may change in between. */
    List<String> texts(String xpath) {
        List<?> texts = (List<?>) driver.executeScript("""
                const found = document.evaluate(arguments[0], document, null, XPathResult.ORDERED_NODE_SNAPSHOT_TYPE);
                return Array.from({length: found.snapshotLength}, (_, k) => found.snapshotItem(k).textContent.trim());
                """, xpath);
        return texts.stream().map(String::valueOf).toList();
    }

    /** Returns the markup of each control that a screen reader would have no name for. */
    Object namelessControls() {
        return driver.executeScript("""
                return [...document.querySelectorAll('input:not([hidden]), select, button, iframe')]
                    .filter(own => !(own.ariaLabel || own.title || own.labels[0]?.textContent
                        || own.nodeName === 'BUTTON' && own.textContent))
                    .map(own => own.outerHTML);
                """);
    }

    void choose(Path... files) {
        String kind = Files.isDirectory(files[0]) ? "@webkitdirectory" : "not(@webkitdirectory)";
        find("//input[@type = 'file'][" + kind + "]")
                .sendKeys(Arrays.stream(files)
                        .map(file -> file.normalize().toString())
                        .collect(Collectors.joining("\n")));
    }

    /** WebDriver cannot drag from the desktop, so this makes the event that doing so would. */
    void drop(Map<String, String> textsByName) {
        driver.executeScript("""
                const dataTransfer = new DataTransfer();
                Object.entries(arguments[1]).forEach(([name, text]) => dataTransfer.items.add(new File([text], name)));
                arguments[0].dispatchEvent(new DragEvent('drop', {dataTransfer, bubbles: true, cancelable: true}));
                """, find("//*[@class = 'drop']"), textsByName);
    }

    /** Returns what the console has shown as errors since the last call, such as a script's or a blocked request. */
    List<String> errors() {
        return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
                .filter(entry -> entry.getLevel().equals(Level.SEVERE))
                .map(LogEntry::getMessage)
                .toList();
    }

    void forgetErrors() {
        driver.manage().logs().get(LogType.BROWSER);
    }

    @Override
    public void close() {
        driver.quit();
    }
}
