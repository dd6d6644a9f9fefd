package org.modetune.test.rest;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.modetune.client.model.Job;
import org.modetune.client.model.Metric;
import org.modetune.client.model.Objective;
import org.modetune.client.model.ParameterChoice;
import org.modetune.client.model.Result;
import org.modetune.client.model.RunRequest;
import org.modetune.client.model.Settings;
import org.modetune.client.model.TestChoice;
import org.modetune.client.model.TestSummary;

/** Limits, several tests, frequencies alone and ranges, through the client and the page. The samples state the truth. */
class SetupsIT {
    @TempDir
    static Path data;

    @AutoClose
    static Server server;

    static Client client;

    @BeforeAll
    static void start() throws Exception {
        server = Server.start(data);
        client = server.client();
    }

    private static Map<String, String> bridge() throws IOException {
        return Client.sample("added-mass", "job.yaml", "frame.yaml", "bare.csv", "loaded.csv");
    }

    @Test
    void aJobStatesItsTestsAndItsLimitsStayAbsoluteAfterAnApply() throws Exception {
        Job job = client.open(bridge());
        assertEquals(
                List.of("bare", "loaded"),
                job.getTests().stream().map(TestSummary::getName).toList());
        assertEquals(
                Map.of("ballast", 3000.0), job.getSettings().getTests().get(1).getFixed());

        client.runs.applyRun(client.finish(job.getId(), job.getSettings()));

        ParameterChoice density =
                client.jobs.getJob(job.getId()).getSettings().getParameters().get(1);
        assertEquals(List.of(2000.0, 3000.0), density.getLimits());
        assertEquals(3000.0 / 2700 - 1, density.getUpper(), 1e-6);
        client.jobs
                .getCorrelation(job.getId(), 1)
                .getModes()
                .forEach(pair -> assertEquals(pair.getMeasuredHz(), pair.getModelHz(), 1e-5));
    }

    /** Twice the ballast on a deck of twice the modulus and density has the same modes. */
    @Test
    void aRunsOwnSettingsAreUsedAndStatedInItsJobFile() throws Exception {
        Settings settings = new Settings()
                .metric(Metric.NOMINAL)
                .rangeLevel(2.0)
                .addParametersItem(new ParameterChoice()
                        .name("modulus")
                        .lower(50e9)
                        .upper(70e9)
                        .absolute(true))
                .addParametersItem(
                        new ParameterChoice().name("density").lower(1.0).upper(1.5))
                .addTestsItem(new TestChoice()
                        .name("loaded")
                        .putFixedItem("ballast", 6000.0)
                        .putPairsItem("2", 2));
        String run = client.finish("added-mass", settings);

        Result result = client.runs.getResult(run);
        assertEquals(5400, result.getParameters().get(1).getValue(), 1e-2);
        assertEquals(Metric.NOMINAL, result.getObjective().getMetric());
        Settings stated = client.runs.getRun(run).getSettings();
        assertEquals(List.of(50e9, 70e9), stated.getParameters().get(0).getLimits());
        assertEquals(Map.of("2", 2), stated.getTests().get(1).getPairs());

        Map<String, String> files = bridge();
        files.put("job.yaml", Client.text(client.runs.getJobFile(run)));
        assertEquals(stated, client.open(files).getSettings());
    }

    @Test
    void frequenciesAloneHaveNoMac() throws Exception {
        TestSummary test = client.jobs.getJob("frequencies-alone").getTest();
        assertEquals(List.of(), test.getSensors());
        assertFalse(test.getModes().get(0).getHasShape());

        Result result = client.runs.getResult(client.finish("frequencies-alone", null));

        assertNull(result.getModes().get(0).getUpdatedMac());
        assertEquals(66e6, result.getParameters().get(1).getValue(), 1e2);
    }

    @Test
    void rangesAreProvedOnRequest() throws Exception {
        Result result = client.runs.getResult(client.finish("added-mass", new Settings().ranges(true)));

        List<Double> range = result.getParameters().get(1).getProvedRange();
        assertTrue(
                0 < range.get(0) && range.get(0) < 0.08 && 0.08 < range.get(1) && range.get(1) < 0.2, range::toString);
    }

    @Test
    void settingsThatCannotBeUsedNameTheirCause() throws Exception {
        assertRefused("the objective mac has none", new Settings().ranges(true).objective(Objective.MAC));
        assertRefused("no test \"laoded\"", new Settings().addTestsItem(new TestChoice().name("laoded")));
        assertRefused("no parameter \"x\"", ofBare(new TestChoice().putFixedItem("x", 1.0)));
        assertRefused("uses no mode \"7\"", ofBare(new TestChoice().putPairsItem("7", 1)));
        assertRefused("pairs two modes", ofBare(new TestChoice().pairs(Map.of("1", 1, "2", 1))));
    }

    private static Settings ofBare(TestChoice choice) {
        return new Settings().addTestsItem(choice.name("bare"));
    }

    private static void assertRefused(String cause, Settings settings) throws IOException {
        String detail = Client.refused(
                422,
                "unusable-input",
                () -> client.runs.submitRun(new RunRequest().jobId("added-mass").settings(settings)));
        assertTrue(detail.contains(cause), detail);
    }

    @Test
    void thePageTakesLimitsAndProvesRanges() throws Exception {
        try (Browser browser = new Browser()) {
            browser.driver.get(server.address().toString());
            browser.find("//nav//a[starts-with(., 'frequencies-alone')]").click();
            browser.expect("//*[@id = 'correlation']//tbody/tr/td[3]", "1", "3", "4");
            browser.expect("//*[@id = 'correlation']//tbody/tr/td[6]", "–", "–", "–");

            browser.find("//nav//a[starts-with(., 'added-mass')]").click();
            browser.select("Unit of the limits of density", "change");
            browser.expectInJobFile("{name: density, bounds: [-0.2, 0.2]}");
            assertEquals("-20", browser.control("Lower limit of density").getDomProperty("value"));
            assertEquals("24e9", browser.control("Lower limit of modulus").getDomProperty("value"));
            browser.enter("Known value of ballast during set-up bare", "0,0");
            browser.control("loaded").click();
            browser.enter("Frequency error (%)", "0.3");
            browser.expectInJobFile("fixed: {ballast: 3000}\n    frequencyError: 0.003");
            browser.find("//input[@name = 'ranges']").click();
            browser.press("Run the update");

            browser.driver.switchTo().frame(browser.find("//iframe[@title = 'Report']"));
            browser.expect("//section[1]/h3", "Proved ranges");
            assertEquals(
                    "3.06000e+10", browser.find("//section[1]//tbody/tr/td[3]").getText());
            browser.driver.switchTo().defaultContent();
            assertEquals(List.of(), browser.errors());
            client.jobs.discardEdits("added-mass");
        }
    }
}
