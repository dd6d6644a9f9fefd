package org.modetune.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.modetune.formats.StoredMatrix;
import org.modetune.job.ResultJson;
import org.modetune.text.Figures;
import org.modetune.text.Lines;
import org.modetune.text.Table;
import org.modetune.text.draft.Contents;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "inspect", description = "Say what a file is, and what is read from it.", sortOptions = false)
final class InspectCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(paramLabel = "FILE", description = "Matrices, a mapping, measured modes, a model or a listing.")
    private Path file = Path.of("");

    @Mixin
    private Output output = new Output();

    InspectCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        Contents contents = Contents.of(file);
        output.check(List.of(file));
        output.emit(terminal, () -> text(contents), () -> json(contents));
        return 0;
    }

    private static String text(Contents contents) {
        StringBuilder text = new StringBuilder(Lines.printable(contents.file() + ": " + contents.format()) + "\n");
        contents.notes().forEach(note -> text.append("  " + Lines.printable(note) + "\n"));
        if (!contents.matrices().isEmpty()) {
            text.append('\n').append(matrices(contents.matrices()));
        }
        if (!contents.frequenciesHz().isEmpty()) {
            Table table = new Table("Mode", "Hz");
            int mode = 1;
            for (double frequency : contents.frequenciesHz()) {
                table.row(Integer.toString(mode++), Figures.significant(frequency));
            }
            text.append('\n').append(table);
        }
        return text.toString();
    }

    private static Table matrices(List<StoredMatrix> matrices) {
        Table table = new Table("Matrix", "Rows", "Columns", "Nonzeros", "Frobenius", "Trace", "DOFs");
        for (StoredMatrix matrix : matrices) {
            StoredMatrix.Summary summary = matrix.summary();
            table.row(
                    matrix.name(),
                    Integer.toString(matrix.rows()),
                    Integer.toString(matrix.columns()),
                    Long.toString(summary.nonzeros()),
                    Figures.significant(summary.frobenius()),
                    matrix.rows() == matrix.columns() ? Figures.significant(summary.trace()) : "",
                    matrix.dofs().isEmpty()
                            ? "by row"
                            : matrix.dofs().get(0) + " to " + matrix.dofs().get(matrix.rows() - 1));
        }
        return table;
    }

    private static String json(Contents contents) {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("type", contents.format());
        json.put("notes", contents.notes());
        json.put(
                "matrices",
                contents.matrices().stream().map(InspectCommand::json).toList());
        json.put("frequenciesHz", contents.frequenciesHz());
        return ResultJson.of(json);
    }

    private static Map<String, Object> json(StoredMatrix matrix) {
        StoredMatrix.Summary summary = matrix.summary();
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("name", matrix.name());
        json.put("rows", matrix.rows());
        json.put("columns", matrix.columns());
        json.put("nonzeros", summary.nonzeros());
        json.put("frobenius", summary.frobenius());
        json.put("trace", matrix.rows() == matrix.columns() ? summary.trace() : Double.NaN);
        json.put("labelled", !matrix.dofs().isEmpty());
        return json;
    }
}
