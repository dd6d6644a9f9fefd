package org.modetune.host.calculix;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.modetune.api.InputException;
import org.modetune.api.host.Dof;

class MatrixFilesTest {
    private static final List<Optional<Dof>> ONE_ROW = List.of(Optional.of(Dof.of("1", 1)));

    @TempDir
    Path folder;

    @Test
    void aMatrixThatIsCutWithinItsLastNumberIsRefused() throws IOException {
        Path file = Files.writeString(folder.resolve("model.sti"), "1 1 2.5e+11\n");
        assertEquals(2.5e11, MatrixFiles.matrix(file, ONE_ROW).get(0, 0));

        Files.writeString(file, "1 1 2.5e+1");
        InputException fault = assertThrows(InputException.class, () -> MatrixFiles.matrix(file, ONE_ROW));
        assertEquals("ccx's file model.sti is incomplete: is the temporary folder full?", fault.getMessage());
    }

    @Test
    void rowsAreCountedBeforeAnyIsRead() throws IOException {
        Path file = Files.writeString(folder.resolve("model.dof"), "no row\n" + "1.1\n".repeat(1_000_000));
        InputException fault = assertThrows(InputException.class, () -> MatrixFiles.rows(file));
        assertEquals("ccx's file model.dof has more than the limit of 1000000 entries", fault.getMessage());
    }
}
