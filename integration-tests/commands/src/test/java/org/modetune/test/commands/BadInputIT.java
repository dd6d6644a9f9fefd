package org.modetune.test.commands;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each fault gets one line that says where and what, and exit status 2. */
class BadInputIT extends InResident {
    @BeforeEach
    void writeAGoodJob() throws IOException {
        new Chain(4, 1000, 2).write(folder, 0);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            a missing file      | job.yaml  | K.mtx         | gone.mtx                       | gone.mtx          | line 1
            sizes that disagree | first.mtx | 4 4 1         | 5 5 1                          | first.mtx         | 5 rows
            an asymmetric matrix| K.mtx     | symmetric     | general                        | K.mtx             | symmetric
            NaN in a matrix     | M.mtx     | 2 2 2.0       | 2 2 NaN                        | M.mtx, line 4     | NaN
            NaN in the test     | modes.csv | (?m)^2,[^,]*  | 2,NaN                          | modes.csv, line 3 | NaN
            an unknown sensor   | modes.csv | hz,1,2,3      | hz,1,2,17                      | modes.csv         | "17"
            a repeated column   | modes.csv | hz,1,2,3      | hz,1,2,2                       | modes.csv         | twice
            a repeated sensor   | job.yaml  | modes.csv     | modes.csv, sensors: [1, 1]     | job.yaml, line 5  | twice
            an all-zero shape   | modes.csv | (?m)^2,.*     | 2,3.5,0,0,0                    | modes.csv         | zero
            crossed bounds      | job.yaml  | -0.4, 0.4     | 0.4, -0.4                      | job.yaml, line 4  | crossed
            a misspelt key      | job.yaml  | nominal       | nominl                         | job.yaml, line 3  | "nominal"
            """)
    void aFaultyFileIsRefused(String fault, String name, String good, String bad, String place, String cause)
            throws Exception {
        Path file = folder.resolve(name);
        Files.writeString(file, Files.readString(file).replaceFirst(good, bad));

        run("update", "job.yaml").assertRefused(place, cause);
    }

    @Test
    void aRelaxationTooLargeForMemoryIsRefusedWithItsSize() throws Exception {
        Path job = new Chain(60, 1000, 2).write(folder, 0.02);
        Files.writeString(job, Files.readString(job) + "solver: {relaxation: dense}\n");

        Run run = run("update", "job.yaml");
        run.assertRefused("job.yaml", "relaxation");
        assertTrue(Pattern.compile("\\d ?[GTPE]i?B").matcher(run.err()).find(), run.err());
    }

    @Test
    void aMissingJobIsRefused() throws Exception {
        Run.in(folder, "update", "gone.yaml").assertRefused("gone.yaml");
    }

    @Test
    void aMisspeltCommandGetsASuggestion() throws Exception {
        run("updat", "job.yaml").assertRefused("did you mean", "update");
    }

    @Test
    void applyNeedsAFolder() throws Exception {
        run("update", "job.yaml", "--apply").assertRefused("--out");
    }
}
