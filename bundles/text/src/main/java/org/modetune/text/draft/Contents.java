package org.modetune.text.draft;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.modetune.api.InputException;
import org.modetune.formats.Documents;
import org.modetune.formats.MappingFile;
import org.modetune.formats.MatFile;
import org.modetune.formats.MatrixFile;
import org.modetune.formats.ModesFile;
import org.modetune.formats.Node;
import org.modetune.formats.StoredMatrix;
import org.modetune.formats.TextFiles;
import org.modetune.formats.hooks.Cautions;
import org.modetune.formats.measured.OpenChoice;

/**
 * What a file is and what it holds, as far as can be told without a job.
 *
 * @param names a mapping's labels, a deck's element sets, a frame's parameters or a test's sensors
 */
public record Contents(
        Path file,
        Kind kind,
        String format,
        List<String> notes,
        List<StoredMatrix> matrices,
        List<Double> frequenciesHz,
        List<String> names) {
    private static final int MAX_MEBIBYTES = 1024;

    public enum Kind {
        MATRICES,
        MAPPING,
        MODES,
        SHAPES,
        FRAME,
        DECK,
        OTHER
    }

    public static Contents of(Path file) {
        return read(file, true);
    }

    /** Takes a file of modes for one even if it needs a key, which the job is then told to give. */
    public static Contents forJob(Path file) {
        return forJob(file, true);
    }

    private static Contents forJob(Path file, boolean includes) {
        try {
            return read(file, includes);
        } catch (OpenChoice open) {
            List<String> notes = List.of(String.valueOf(open.getMessage()));
            return new Contents(file, Kind.MODES, "measured modes", notes, List.of(), List.of(), List.of());
        }
    }

    /** Does the same, but opens no other file, so a deck's sets leave out those of the files that it includes. */
    public static Contents ofAlone(Path file) {
        return forJob(file, false);
    }

    private static Contents read(Path file, boolean includes) {
        return TestFiles.part(file).orElseGet(() -> whole(file, includes));
    }

    private static Contents whole(Path file, boolean includes) {
        if (MatFile.recognises(file)) {
            return arrays(MatrixFile.read(file));
        }
        // A line such as "*FREQUENCY, SOLVER=SPOOLES" would pass for the header of a table of modes.
        if (DeckOutline.recognises(file)) {
            return deck(file, TextFiles.read(file, MAX_MEBIBYTES), includes);
        }
        if (MappingFile.recognises(file)) {
            return mapping(file, MappingFile.read(file));
        }
        if (MatrixFile.recognises(file)) {
            MatrixFile read = MatrixFile.read(file);
            return holdsArrays(read.format()) ? arrays(read) : matrices(read);
        }
        // A listing's table of eigenvalues has a header like that of measured modes.
        if (!NastranListing.recognises(file) && ModesFile.recognises(file)) {
            return TestFiles.modes(file, List.of());
        }
        String text = TextFiles.read(file, MAX_MEBIBYTES);
        if (NastranListing.recognises(text)) {
            String note = "it holds no matrices: export them with PARAM,EXTOUT,DMIGPCH";
            List<Double> frequencies = NastranListing.frequenciesHz(text);
            return new Contents(
                    file, Kind.OTHER, "Nastran listing (.f06)", List.of(note), List.of(), frequencies, List.of());
        }
        if (DeckOutline.recognises(text)) {
            return deck(file, text, includes);
        }
        if (text.contains("\nDMIG")) {
            return matrices(MatrixFile.read(file));
        }
        return document(file).orElseGet(() -> unrecognised(file));
    }

    private static Contents deck(Path file, String text, boolean includes) {
        DeckOutline.Sets sets = DeckOutline.elementSets(file, text, includes);
        List<String> notes = List.of(
                listed("element sets with a section or a spring", sets.withProperty()),
                listed("other element sets", sets.others()));
        return new Contents(
                file, Kind.DECK, "CalculiX or Abaqus input deck", notes, List.of(), List.of(), sets.withProperty());
    }

    private static boolean holdsArrays(String format) {
        return format.matches("(MATLAB|Octave|NumPy|HDF5).*");
    }

    /** Returns the labels of rows that a file of named arrays holds, if it has any. */
    static Optional<MappingFile> mappingIn(Path file, String format) {
        try {
            return holdsArrays(format) ? Optional.of(MappingFile.read(file)) : Optional.empty();
        } catch (InputException none) {
            return Optional.empty();
        }
    }

    private static Contents mapping(Path file, MappingFile mapping) {
        List<String> labels = mapping.labels().stream().map(Object::toString).toList();
        return named(file, Kind.MAPPING, "mapping of rows to DOFs", "equations", labels);
    }

    private static Contents arrays(MatrixFile arrays) {
        Path file = arrays.file();
        if (!ModesFile.recognises(file)) {
            boolean square = arrays.matrices().stream().anyMatch(array -> array.rows() == array.columns());
            Optional<MappingFile> labels = square ? Optional.empty() : mappingIn(file, arrays.format());
            return labels.map(found -> mapping(file, found)).orElseGet(() -> matrices(arrays));
        }
        try {
            return TestFiles.modes(file, arrays.matrices());
        } catch (InputException e) {
            List<String> notes = List.of("its modes cannot be read as they are: " + e.getMessage());
            return new Contents(file, Kind.MODES, arrays.format(), notes, arrays.matrices(), List.of(), List.of());
        }
    }

    private static Contents matrices(MatrixFile read) {
        List<StoredMatrix> all = read.matrices();
        boolean nodes = read.format().equals("Matrix Market")
                && all.get(0).columns() == 1
                && all.get(0).rows() > 1;
        List<String> notes = nodes
                ? List.of("a vector: if it holds Ansys's node numbers, give it as mapping")
                : all.stream()
                        .flatMap(matrix -> Cautions.of(matrix).stream())
                        .distinct()
                        .toList();
        if (!notes.isEmpty() && all.stream().allMatch(matrix -> matrix.rows() == 0)) {
            throw new InputException(read.file() + ": " + notes.get(0));
        }
        return new Contents(
                read.file(), nodes ? Kind.MAPPING : Kind.MATRICES, read.format(), notes, all, List.of(), List.of());
    }

    private static Optional<Contents> document(Path file) {
        Node root;
        try {
            root = Documents.read(file);
        } catch (InputException e) {
            if (file.toString().matches("(?is).*\\.(ya?ml|json)")) {
                throw e;
            }
            return Optional.empty();
        }
        if (root.isMapping() && root.find("model").isPresent()) {
            List<String> notes = List.of("modetune modes reads its model and its test");
            return Optional.of(new Contents(file, Kind.OTHER, "job file", notes, List.of(), List.of(), List.of()));
        }
        if (root.isMapping() && root.find("nodes").isPresent()) {
            List<String> parameters = new ArrayList<>();
            root.find("parameters")
                    .ifPresent(node -> parameters.addAll(node.entries().keySet()));
            return Optional.of(named(file, Kind.FRAME, "frame model", "parameters", parameters));
        }
        return Optional.empty();
    }

    /** A table whose header is unusual gets its own reader's verdict, which says what is missing. */
    private static Contents unrecognised(Path file) {
        try {
            return TestFiles.modes(file, List.of());
        } catch (InputException e) {
            throw new InputException(
                    file + ": this is not a matrix, a mapping, a model or a job, and not a table of modes either ("
                            + e.getMessage() + ")"
                            + (file.toString().matches("(?is).*\\.json")
                                    ? "; JSON is read for modes, so save matrices as Matrix Market, .mat or .npz"
                                    : ""),
                    e);
        }
    }

    private static Contents named(Path file, Kind kind, String format, String what, List<String> names) {
        return new Contents(file, kind, format, List.of(listed(what, names)), List.of(), List.of(), names);
    }

    private static String listed(String what, List<String> names) {
        return what + ": " + names.size() + (names.isEmpty() ? "" : " (" + firstOf(names) + ")");
    }

    static String firstOf(List<?> items) {
        List<String> first = items.stream().limit(12).map(Object::toString).toList();
        return String.join(", ", first) + (items.size() > first.size() ? ", ..." : "");
    }
}
