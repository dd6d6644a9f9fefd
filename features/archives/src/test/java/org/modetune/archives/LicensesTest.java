package org.modetune.archives;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.modetune.distribution.Artifact;

class LicensesTest {
    @TempDir
    Path folder;

    @Test
    void aLibraryIsCreditedInWhicheverBundleEmbedsIt() throws IOException {
        Licenses.write(List.of(bundleWith("org/modetune/A.class", "org/ojalgo/B.class")), folder);

        assertTrue(Files.readString(folder.resolve("THIRD-PARTY.txt")).contains("org.modetune:bundle:1\n  ojAlgo\n"));
        assertTrue(Files.readString(folder.resolve("MIT.txt")).contains("Permission is hereby granted"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"com/other/A.class", "lib/other.jar", "org/bytedeco/openblas/libgomp.so.1"})
    void codeOfUnknownLicenceFailsTheBuild(String file) throws IOException {
        List<Artifact> jars = List.of(bundleWith("META-INF/LICENSE", file));

        assertEquals(
                "bundle holds " + file + ", whose licence is unknown: add it to third-party.json in features/archives",
                assertThrows(IllegalArgumentException.class, () -> Licenses.write(jars, folder))
                        .getMessage());
    }

    private Artifact bundleWith(String... files) throws IOException {
        Path jar = folder.resolve("bundle.jar");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar))) {
            for (String file : files) {
                zip.putNextEntry(new ZipEntry(file));
            }
        }
        return new Artifact("org.modetune", "bundle", "1", jar);
    }
}
