package org.modetune.test.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.modetune.testing.Texts.assertContains;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.modetune.testing.Checkout;
import org.modetune.testing.Installed;
import org.modetune.testing.Reference;

/** What the commands say of a faulty sensor, a missing parameter and a model that cannot stand. */
class DiagnosisIT extends InResident {
    private static final String QUICK = "\nsolver: {relaxation: none, starts: 1}\n";

    /** A sensor near the middle of the footbridge's span. */
    private static final String FLIPPED = "98";

    @Test
    void oneFlippedSensorOfTheFootbridgeIsNamedAndNoneInTheFieldDataOrInCleanOnes() throws Exception {
        List<String> field = Files.readAllLines(Reference.file("cases/footbridge/measured.csv"));
        JsonNode untouched = footbridge(field);
        JsonNode flipped = footbridge(flipped(field));

        assertEquals(58, flipped.required("sensors").size());
        assertEquals(List.of(FLIPPED + " sign"), faults(flipped));
        assertContains(flipped.required("warnings").toString(), "Sensor 98 seems to have the wrong sign");
        assertEquals(List.of(), faults(untouched));
        assertEquals(List.of(), faults(footbridge(simulated(field.get(0), untouched))));
    }

    private JsonNode footbridge(List<String> table) throws Exception {
        Path source = Reference.file("cases/footbridge").toAbsolutePath();
        Files.write(folder.resolve("measured.csv"), table);
        return update(Files.readString(source.resolve("measured.yaml")).replace(" model/", " " + source + "/model/"));
    }

    private JsonNode update(String job) throws Exception {
        Files.writeString(folder.resolve("job.yaml"), job + QUICK);
        return run("update", "job.yaml", "--json", "-").json();
    }

    private static List<String> flipped(List<String> table) {
        int column = List.of(table.get(0).split(",")).indexOf(FLIPPED);
        List<String> lines = new ArrayList<>(table.subList(0, 1));
        for (String line : table.subList(1, table.size())) {
            String[] cells = line.split(",");
            cells[column] = Double.toString(-Double.parseDouble(cells[column]));
            lines.add(String.join(",", cells));
        }
        return lines;
    }

    /** Returns an updated model's modes, with noise of the footbridge job's shapeError. */
    private static List<String> simulated(String header, JsonNode result) {
        Random random = new Random(1);
        List<String> lines = new ArrayList<>(List.of(header));
        for (int mode = 0; mode < result.required("modes").size(); mode++) {
            JsonNode shape = result.required("expandedShapes").get(mode);
            lines.add((mode + 1) + "," + result.required("modes").get(mode).required("updatedHz")
                    + Stream.of(header.split(","))
                            .skip(2)
                            .map(sensor -> "," + (shape.required(sensor).asDouble() + 0.05 * random.nextGaussian()))
                            .collect(Collectors.joining()));
        }
        return lines;
    }

    private static List<String> faults(JsonNode result) {
        return result.required("sensors")
                .valueStream()
                .filter(sensor -> sensor.has("fault"))
                .map(sensor -> sensor.required("name").asText() + " "
                        + sensor.required("fault").asText())
                .toList();
    }

    /** The sample's modes are those of a deck that is 25% softer in the set ROOT, and 10% in MIDDLE. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ', elsets: all' | {name: steel, elset: EALL, bounds: [-0.5, 0.5]}    | ''
            ''              | {name: middle, elset: MIDDLE, bounds: [-0.5, 0.5]} | 'groups: [{name: ROOT, elset: ROOT}]'
            """)
    void aDecksDamagedSetIsSuggestedAndStillCheckedAfterApplying(String sets, String parameter, String groups)
            throws Exception {
        Installed.program("ccx");
        Path sample = Checkout.SAMPLES.resolve("calculix-cantilever").toAbsolutePath();
        JsonNode result = update(
                "model: {calculix: " + sample + "/beam.inp" + sets + "}\nparameters: [" + parameter + "]\n" + groups
                        + "\ntest: {modes: " + sample + "/modes.csv, frequencyError: 0.001, shapeError: 0.002}");

        assertEquals("ROOT", result.requiredAt("/groups/0/name").asText());
        assertTrue(result.requiredAt("/groups/0/suggested").asBoolean(), result.required("groups")::toString);
        // Beside one modulus for all, which takes up some of MIDDLE's loss, ROOT is less than 25% softer.
        assertEquals(-0.22, result.requiredAt("/groups/0/theta").asDouble(), 0.06);
        assertEquals(
                0,
                run("update", "job.yaml", "--apply", "--out", "new", "--report", "r.html")
                        .status());
        assertContains(Files.readString(folder.resolve("r.html")), "ROOT explains the misfit best", "COMAC");
        assertContains(run("update", "new/job.yaml").out(), "ROOT explains the misfit best");
    }

    @Test
    void aGroupWithARangeIsRefused() throws Exception {
        Files.writeString(
                folder.resolve("job.yaml"), "model: {frame: frame.yaml}\ngroups:\n  - {name: top, bounds: [-1, 1]}\n");

        run("update", "job.yaml").assertRefused("job.yaml, line 3", "move it to \"parameters\"");
    }

    @Test
    void theModesOfAnUnstableModelComeWithAWarning() throws Exception {
        Run run = run("modes", Reference.file("faults/files/negative-eigenvalue/job.yaml"), "--json", "-");

        // faults/README.md gives λ = −110.9.
        assertEquals(
                -Math.sqrt(110.9) / (2 * Math.PI),
                run.json().requiredAt("/frequenciesHz/0").asDouble(),
                1e-3);
        assertContains(run.json().required("warnings").toString(), "The model is unstable");
        assertContains(run.err(), "warning: The model is unstable");
    }
}
