package org.modetune.report;

import java.io.IOException;
import java.io.Writer;
import java.time.Instant;
import java.util.List;
import org.modetune.api.InputException;
import org.modetune.api.host.ModelSnapshot;
import org.modetune.api.update.UpdateRequest;
import org.modetune.api.update.UpdateResult;
import org.modetune.report.structure.ShownMode;
import org.modetune.report.structure.Structure;
import org.modetune.report.vtk.SensorGrid;
import org.modetune.report.vtk.StructureGrid;

/**
 * An update as VTK's unstructured grids, for ParaView. {@code structure.vtu} has the mesh, each mode's shape before and
 * after, and the parameters' changes on their cells. {@code sensors.vtu} has the measured readings. Immutable.
 */
public final class VtkFiles {
    private static final String STRUCTURE = "structure.vtu";
    private static final String SENSORS = "sensors.vtu";

    private final Subject subject;

    private VtkFiles(Subject subject) {
        this.subject = subject;
    }

    /** Returns the names of the files that a model's update gives: none if the model has no nodes. */
    public static List<String> names(ModelSnapshot model) {
        return Structure.hasNodes(model) ? List.of(STRUCTURE, SENSORS) : List.of();
    }

    /**
     * Returns the files of a result. Each is made when it is written.
     *
     * @param model the snapshot that was updated
     * @throws IllegalArgumentException if the result is not that of this snapshot and request
     */
    public static VtkFiles of(ModelSnapshot model, UpdateRequest request, UpdateResult result) {
        return new VtkFiles(new Subject("", model, request, result, Instant.now()));
    }

    /**
     * Writes one file, to be saved as UTF-8.
     *
     * @throws IllegalArgumentException if the name is not among the model's {@link #names}
     * @throws InputException if the host's mesh does not fit its model
     */
    public void write(String name, Writer out) throws IOException {
        if (!names(subject.model()).contains(name)) {
            throw new IllegalArgumentException("this model has no VTK file " + name);
        }
        Structure structure = Structure.of(subject.model()).orElseThrow();
        List<TestShapes> tests = TestShapes.withShapeless(subject);
        if (name.equals(STRUCTURE)) {
            List<ShownMode> modes =
                    tests.stream().flatMap(test -> test.shown().stream()).toList();
            new StructureGrid(structure).write(modes, subject.result().parameters(), out);
        } else {
            SensorGrid grid = new SensorGrid(structure);
            tests.forEach(test -> grid.add(test.sensors(), test.shown()));
            grid.write(out);
        }
    }
}
