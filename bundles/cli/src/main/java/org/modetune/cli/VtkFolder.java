package org.modetune.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.modetune.api.InputException;
import org.modetune.api.host.ModelSnapshot;
import org.modetune.api.update.UpdateRequest;
import org.modetune.api.update.UpdateResult;
import org.modetune.formats.TextFiles;
import org.modetune.report.VtkFiles;
import picocli.CommandLine.Option;

/** The {@code --vtk} option. */
final class VtkFolder {
    @Option(
            names = "--vtk",
            paramLabel = "DIR",
            description = "Write the mode shapes and the parameters' changes as VTK files, for ParaView.")
    private @Nullable Path folder;

    /** Claims the files, so that an update does not run for nothing. */
    void prepare(Path jobFile, ModelSnapshot model, Destinations destinations) throws IOException {
        if (folder != null) {
            List<String> names = VtkFiles.names(model);
            if (names.isEmpty()) {
                throw new InputException(
                        jobFile + ": --vtk needs the positions of the model's nodes, and this model has none."
                                + " Frame models and CalculiX decks have them. Leave out --vtk; --report shows the shapes sensor by sensor");
            }
            destinations.claimIn("--vtk", folder, names);
        }
    }

    void write(ModelSnapshot model, UpdateRequest request, UpdateResult result) {
        if (folder != null) {
            for (String name : VtkFiles.names(model)) {
                TextFiles.write(
                        folder.resolve(name),
                        out -> VtkFiles.of(model, request, result).write(name, out));
            }
        }
    }
}
