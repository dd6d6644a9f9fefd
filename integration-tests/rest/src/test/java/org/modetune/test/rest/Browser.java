package org.modetune.test.rest;

import com.sun.security.auth.module.UnixSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.logging.Level;
import java.util.stream.Collectors;
import org.modetune.testing.Installed;
import org.openqa.selenium.By;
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
        find("//*[self::button or self::a][normalize-space() = '" + label + "']")
                .click();
    }

    List<String> texts(String xpath) {
        return driver.findElements(By.xpath(xpath)).stream()
                .map(WebElement::getText)
                .toList();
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
