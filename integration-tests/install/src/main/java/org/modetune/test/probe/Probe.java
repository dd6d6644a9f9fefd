package org.modetune.test.probe;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.modetune.api.host.HostModel;
import org.modetune.api.solver.GlobalSolver;
import org.modetune.api.update.MeasuredMode;
import org.modetune.api.update.ModalTest;
import org.modetune.api.update.Sensor;
import org.modetune.api.update.Unknown;
import org.modetune.api.update.UpdateRequest;
import org.modetune.api.update.UpdateResult;
import org.modetune.api.update.UpdatingService;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Updates the example host once the services are there, and writes the status and the values to a file. */
@Component(immediate = true, reference = @Reference(name = "solver", service = GlobalSolver.class))
public final class Probe {
    /** The system property that names the file. */
    public static final String RESULT = "modetune.test.result";

    private final UpdatingService updating;
    private final HostModel host;

    @Activate
    public Probe(@Reference UpdatingService updating, @Reference HostModel host) {
        this.updating = updating;
        this.host = host;
    }

    @Activate
    void update() throws IOException, InterruptedException {
        // The test of examples/host/modes.csv.
        MeasuredMode first = MeasuredMode.of("1", 2.10866, 0.51735, 0.84042, 1);
        MeasuredMode second = MeasuredMode.of("2", 6.19397, -1.32064, -0.37691, 1);
        List<Sensor> sensors = Stream.of("1.x", "2.x", "3.x").map(Sensor::at).toList();
        List<Unknown> unknowns = Stream.of("k1", "k2", "k3")
                .map(name -> Unknown.of(name, -0.5, 0.5))
                .toList();
        UpdateResult result = updating.start(
                        host, UpdateRequest.of(unknowns, ModalTest.of(sensors, List.of(first, second))))
                .await();

        List<String> lines = new ArrayList<>(List.of(result.status().name()));
        result.parameters().forEach(parameter -> lines.add(Double.toString(parameter.value())));
        Path file = Path.of(System.getProperty(RESULT));
        Files.move(Files.write(Path.of(file + ".part"), lines), file, StandardCopyOption.ATOMIC_MOVE);
    }
}
