package org.modetune.test.rest;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.modetune.test.rest.Client.refused;
import static org.modetune.testing.Texts.assertContains;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.modetune.client.model.Job;
import org.modetune.client.model.JobFile;
import org.modetune.client.model.JobRequest;
import org.modetune.client.model.ModePair;
import org.openqa.selenium.Keys;

/** What an analyst finds after the server was killed and started again. */
class RestartIT {
    @TempDir
    static Path data;

    @AutoClose
    static Server server;

    static Client client;
    static String earlierPage;
    static Job tower;
    static Job secondTest;
    static Job damaged;
    static JobFile edited;
    static String applied;
    static String pending;

    @BeforeAll
    static void workAndRestart() throws Exception {
        int port;
        try (Server first = Server.start(data)) {
            client = first.client();
            tower = client.open(Client.shearFrame());
            secondTest = client.jobs.openJob(new JobRequest()
                    .modelId(tower.getModelId())
                    .uploadId(client.upload(Client.sample("shear-frame", "modes.csv"))));
            edited = client.edit(tower.getId(), "{'parameters': [{'name': 'k4', 'limits': [8, 12]}]}");
            applied = client.finish(tower.getId(), null);
            client.runs.applyRun(applied);
            client.edit("plane-truss", "{'test': {'modes': 'modes.csv', 'without': ['2.x']}}");
            client.runs.applyRun(client.finish("plane-truss", null));
            damaged = client.open(Client.shearFrame());
            pending = client.upload(Client.shearFrame());
            earlierPage = first.address().toString();
            port = first.api().getPort();
            first.kill();
        }
        Files.writeString(data.resolve("models").resolve(damaged.getModelId() + ".json"), "{\"format\": 1, \"val");
        server = Server.startOn(port, data);
        client = server.client();
    }

    /** The shear frame's top storey is 9 in place of 10. */
    @Test
    void anUploadItsEditsAndItsValuesAreKeptAndCanBeRevertedAndDeleted() throws Exception {
        assertEquals(edited, client.jobs.getJobDocument(tower.getId()));
        assertEquals(9, client.valueOf(tower.getModelId()), 1e-4);
        ModePair pair =
                client.jobs.getCorrelation(secondTest.getId(), 1).getModes().get(0);
        assertEquals(pair.getMeasuredHz(), pair.getModelHz(), 1e-6);

        client.runs.revertRun(applied);
        assertEquals(10, client.valueOf(tower.getModelId()));
        List<Path> kept = List.of(data.resolve("uploads"), data.resolve("models"));
        int before =
                kept.stream().mapToInt(folder -> folder.toFile().list().length).sum();
        client.jobs.closeJob(tower.getId());
        assertEquals(
                before - 3,
                kept.stream().mapToInt(folder -> folder.toFile().list().length).sum());
    }

    @Test
    void anUploadThatWasNotOpenedStillCanBe() throws Exception {
        assertNotNull(client.jobs.openJob(new JobRequest().uploadId(pending)).getTest());
    }

    @Test
    void valuesThatCannotBeReadAreNeverTakenForTheOriginalOnes() throws Exception {
        assertContains(refused(422, "unusable-input", () -> client.submit(damaged.getId())), "cannot be read");
        assertFalse(client.jobs.listJobs().getJobs().isEmpty());
        assertEquals(
                10,
                client.models
                        .restoreValues(damaged.getModelId())
                        .getParameters()
                        .get(0)
                        .getValue());
    }

    /** The truss's chords and braces are at -20%, +10% and -5% of 210 GPa. */
    @Test
    void aReloadAsksForTheTokenAndGoesOnToTheSameViewWithTheSamplesEditsAndValues() {
        try (Browser browser = new Browser()) {
            browser.driver.get(earlierPage + "#model=plane-truss");
            browser.expect("//h1", "Please enter the server's token");
            browser.control("Token").sendKeys("not-the-token", Keys.ENTER);
            browser.find("//*[@role = 'alert'][starts-with(., 'That is not the token')]");
            browser.control("Token").sendKeys(Keys.chord(Keys.CONTROL, "a"), "Page:  " + server.address(), Keys.ENTER);
            browser.expectInJobFile("without: [2.x]");
            browser.expect("//*[@class = 'value']", "1.68000e+11", "2.31000e+11", "1.99500e+11");
        }
    }
}
