package org.modetune.example.plain;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.modetune.api.host.Dof;
import org.modetune.api.host.ModelSnapshot;
import org.modetune.api.host.Parameter;
import org.modetune.api.host.SymmetricMatrix;
import org.modetune.api.update.MeasuredMode;
import org.modetune.api.update.ModalTest;
import org.modetune.api.update.Sensor;
import org.modetune.api.update.Status;
import org.modetune.api.update.UpdateResult;

class MonitoringTest {
    private static final int FLOORS = 4;
    private static final double SPRING = 1000;

    @Test
    void onePreparedModelServesSeveralTestsWithProofs() {
        Monitoring monitoring = new Monitoring(chain());

        for (double theta : new double[] {0, -0.1, -0.3}) {
            UpdateResult result = monitoring.assess(test(theta));

            assertEquals(Status.CERTIFIED, result.status());
            // Only the solver can show more than zero.
            assertTrue(result.lowerBound() > 0);
            assertEquals(theta, result.parameters().get(0).theta(), 0.005);
        }
    }

    @Test
    void noOsgiClassIsOnTheClassPath() throws IOException {
        List<String> files = new ArrayList<>();
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
            files.addAll(filesIn(Path.of(entry)));
        }

        assertTrue(files.contains("org/modetune/updating/engine/Engine.class"), "this is the engine's class path");
        assertFalse(files.stream().anyMatch(name -> name.startsWith("org/osgi/")));
        assertThrows(ClassNotFoundException.class, () -> Class.forName("org.osgi.framework.Bundle"));
    }

    private static List<String> filesIn(Path entry) throws IOException {
        if (Files.isRegularFile(entry)) {
            try (ZipFile jar = new ZipFile(entry.toFile())) {
                return jar.stream().map(ZipEntry::getName).toList();
            }
        }
        try (Stream<Path> paths = Files.walk(entry)) {
            return paths.map(path -> entry.relativize(path).toString().replace(File.separatorChar, '/'))
                    .toList();
        }
    }

    /** A fixed-free chain of unit masses, with one parameter for all its springs. */
    private static ModelSnapshot chain() {
        SymmetricMatrix.Builder springs = SymmetricMatrix.builder(FLOORS);
        SymmetricMatrix.Builder masses = SymmetricMatrix.builder(FLOORS);
        for (int floor = 0; floor < FLOORS; floor++) {
            masses.add(floor, floor, 1);
            springs.add(floor, floor, SPRING);
            if (floor > 0) {
                springs.add(floor - 1, floor - 1, SPRING).add(floor, floor - 1, -SPRING);
            }
        }
        SymmetricMatrix stiffness = springs.build();
        return new ModelSnapshot(
                0, Dof.rows(FLOORS), stiffness, masses.build(), List.of(Parameter.ofStiffness("k", SPRING, stiffness)));
    }

    /** Its two lowest modes in closed form, with an error in one reading of each. */
    private static ModalTest test(double theta) {
        List<MeasuredMode> modes = IntStream.of(1, 2)
                .mapToObj(mode -> {
                    double wave = (2 * mode - 1) * Math.PI / (2 * FLOORS + 1);
                    double hertz = Math.sqrt((1 + theta) * SPRING) * Math.sin(wave / 2) / Math.PI;
                    return MeasuredMode.of("mode " + mode, hertz, Math.sin(2 * wave) + 0.01, Math.sin(4 * wave));
                })
                .toList();
        return ModalTest.of(List.of(Sensor.at("2"), Sensor.at("4")), modes);
    }
}
