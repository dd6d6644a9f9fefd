package org.modetune.text.draft;

import static org.modetune.text.draft.Scalars.scalar;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.modetune.api.Bounds;
import org.modetune.api.InputException;
import org.modetune.api.host.Geometry.Position;
import org.modetune.api.update.Unknown;
import org.modetune.formats.modes.ModesReader;
import org.modetune.text.Figures;
import org.modetune.text.Lines;
import org.modetune.text.draft.Contents.Kind;
import org.modetune.text.draft.MatrixRoles.Candidate;

/** The text of a first job for some files, with comments on what to check. */
public final class JobDraft {
    /** The bounds of a parameter of which nothing is known. */
    public static final Bounds GUESS = new Bounds(-0.5, 0.5);

    /** A deck with more further element sets is refused with {@code elsets: all}. */
    private static final int MOST_SETS = 200;

    private static final String SENSORS = "measDOFs";
    private static final String BOUNDS = "bounds: [" + GUESS.lower() + ", " + GUESS.upper() + "]}";
    private static final String SETTINGS = """
            # weighted allows for noise. The others are residual, difference and mac.
            objective: weighted
            # solver: {relaxation: auto, timeLimit: 60}
            """;

    private final List<Contents> files;
    private final Path folder;
    private final StringBuilder text = new StringBuilder();
    private final Set<Path> used = new HashSet<>();
    private final Set<String> names = new HashSet<>();
    private Map<String, Position> deckNodes = Map.of();

    /** Paths are written relative to the folder, which must be a real path. */
    public JobDraft(List<Contents> files, Path folder) {
        this.files = files;
        this.folder = folder;
    }

    /** Returns a job for the model among the files. */
    public String text() {
        begin();
        List<Contents> matrices = of(Kind.MATRICES);
        if (of(Kind.FRAME).size() + of(Kind.DECK).size() + Math.min(1, matrices.size()) > 1) {
            throw new InputException(
                    "the files hold several models: give matrices, one frame model, or one deck without the files that it includes");
        }
        line("model:");
        if (!of(Kind.FRAME).isEmpty()) {
            frame(of(Kind.FRAME).get(0));
        } else if (!of(Kind.DECK).isEmpty()) {
            deck(of(Kind.DECK).get(0));
        } else {
            matrices(matrices.isEmpty() ? modelBesideModes() : matrices);
        }
        test();
        return end();
    }

    /** Returns a job for a model that is already open, with the test among the files. */
    public String textFor(List<Unknown> unknowns) {
        if (of(Kind.MODES).isEmpty()) {
            throw new InputException("the files hold no measured modes");
        }
        if (!of(Kind.FRAME).isEmpty() || !of(Kind.DECK).isEmpty()) {
            throw new InputException("the files hold a model of their own, but should hold only a test");
        }
        begin();
        startParameters(unknowns.isEmpty(), "{name: A_PARAMETER_OF_THE_MODEL, ");
        for (Unknown unknown : unknowns) {
            String prior =
                    unknown.prior().isPresent() ? ", prior: " + unknown.prior().getAsDouble() : "";
            line("  - {name: " + scalar(unknown.name()) + ", bounds: ["
                    + unknown.bounds().lower() + ", " + unknown.bounds().upper() + "]" + prior + "}");
        }
        test();
        return end();
    }

    private void begin() {
        comment("A first job. The roles of the files, the parameters and their bounds are guesses: check them.");
    }

    private String end() {
        for (Contents file : files) {
            if (!used.contains(file.file())) {
                comment("Not used: " + file.file() + " (" + file.format() + ")");
            }
        }
        return text + SETTINGS;
    }

    /** One .mat file may hold both the model and the test. */
    private List<Contents> modelBesideModes() {
        List<Contents> both = of(Kind.MODES).stream()
                .filter(file -> !file.matrices().isEmpty())
                .toList();
        if (both.isEmpty()) {
            throw new InputException(
                    "the files hold no model: give matrices, a frame model or, on the command line, a CalculiX deck");
        }
        return both;
    }

    private void frame(Contents frame) {
        line("  frame: " + path(frame.file(), ""));
        startParameters(frame.names().isEmpty(), "{name: A_PARAMETER_OF_THE_FRAME, ");
        frame.names().forEach(name -> parameter(name, ""));
    }

    private void deck(Contents deck) {
        line("  calculix: " + path(deck.file(), ""));
        if (!of(Kind.MODES).isEmpty()) {
            DeckOutline outline = DeckOutline.withNodes(deck.file());
            deckNodes = outline.nodes();
            if (outline.otherSetCount() <= MOST_SETS) {
                line("  elsets: all  # an update also checks the element sets that are not parameters");
            }
        }
        deck.notes().forEach(note -> comment("The deck's " + note));
        comment(
                "A parameter scales its set's modulus or spring. For another quantity add property: density, mass, thickness,");
        comment("area, width, height, diameter, radius or wall");
        startParameters(deck.names().isEmpty(), "{name: E1, elset: NAME, ");
        deck.names().forEach(set -> parameter(set, "elset: " + scalar(set) + ", "));
    }

    private void matrices(List<Contents> matrices) {
        MatrixRoles roles = MatrixRoles.of(matrices);
        sum("stiffness", roles.stiffness().whole());
        sum("mass", roles.mass().whole());
        Candidate stiffness = roles.stiffness().whole().get(0);
        Optional<Path> mapping = ownMapping(stiffness).or(() -> sharedMapping(stiffness));
        if (mapping.isPresent()) {
            line("  mapping: " + path(mapping.get(), ""));
        } else if (stiffness.matrix().dofs().isEmpty()) {
            line("  # mapping: FILE  # labels the rows as NODE.DIRECTION; without it they are numbered from 1");
        }
        boolean none =
                roles.stiffness().parts().isEmpty() && roles.mass().parts().isEmpty();
        startParameters(none, "{name: k1, stiffness: THE_PART_OF_K_THAT_IT_SCALES, ");
        roles.stiffness().parts().forEach(part -> parameter(part.stem(), "stiffness: " + term(part) + ", "));
        roles.mass().parts().forEach(part -> parameter(part.stem(), "mass: " + term(part) + ", "));
    }

    private void sum(String key, List<Candidate> terms) {
        if (terms.size() == 1) {
            line("  " + key + ": " + term(terms.get(0)));
            return;
        }
        line("  " + key + ":  # none of these is the whole, so they are summed");
        terms.forEach(term -> line("    - " + term(term)));
    }

    private String term(Candidate candidate) {
        String file = path(
                candidate.file(), candidate.named() ? "#" + candidate.matrix().name() : "");
        return ownMapping(candidate)
                .filter(mapping -> of(Kind.MAPPING).size() > 1)
                .map(mapping -> "{file: " + file + ", mapping: " + path(mapping, "") + "}")
                .orElse(file);
    }

    /** A list of labels may be anything, so one that is as long as the matrix comes first. */
    private Optional<Path> sharedMapping(Candidate stiffness) {
        int rows = stiffness.matrix().rows();
        return of(Kind.MAPPING).stream()
                .min(Comparator.comparing(mapping -> mapping.names().size() != rows))
                .map(Contents::file)
                .or(() -> Contents.mappingIn(stiffness.file(), stiffness.format())
                        .filter(own -> own.labels().size() == rows)
                        .map(own -> stiffness.file()));
    }

    /** Ansys gives a matrix's mapping the same name with another extension. */
    private Optional<Path> ownMapping(Candidate candidate) {
        Path beside = candidate.file().resolveSibling("");
        return of(Kind.MAPPING).stream()
                .map(Contents::file)
                .filter(file -> file.resolveSibling("").equals(beside)
                        && String.valueOf(file.getFileName()).equals(candidate.stem() + ".mapping"))
                .findFirst();
    }

    private void startParameters(boolean none, String example) {
        comment("A parameter's value is nominal * (1 + theta), and its bounds are on theta.");
        comment("In their place, limits: [lower, upper] are on the value itself.");
        if (none) {
            comment("parameters:");
            comment("  - " + example + BOUNDS);
        } else {
            line("parameters:");
        }
    }

    private void parameter(String name, String entries) {
        String unique = name;
        for (int copy = 2; !names.add(unique); copy++) {
            unique = name + "-" + copy;
        }
        line("  - {name: " + scalar(unique) + ", " + entries + BOUNDS);
    }

    private void test() {
        List<Contents> tests = of(Kind.MODES);
        if (tests.isEmpty()) {
            comment("test:");
            comment("  modes: measured.csv");
        } else if (tests.size() == 1) {
            describe(tests.get(0));
            line("test:");
            test(tests.get(0), "  ", "  ");
        } else {
            comment("Each file is taken for a test of its own. Remove one that only repeats another.");
            line("tests:");
            for (Contents modes : tests) {
                describe(modes);
                test(modes, "  - ", "    ");
                line("    # fixed: {A_PARAMETER: 12.5}  # a value that was known during this test");
            }
        }
    }

    private void describe(Contents modes) {
        modes.notes().forEach(this::comment);
        comment("Hz: "
                + Contents.firstOf(
                        modes.frequenciesHz().stream().map(Figures::significant).toList()));
    }

    private void test(Contents modes, String first, String indent) {
        line(first + "modes: " + path(modes.file(), ""));
        TestFiles.unitKey(modes).forEach(key -> line(indent + key));
        if (!deckNodes.isEmpty() && !modes.names().isEmpty()) {
            NodeKeys.of(new ModesReader(modes.file()).nodes(), deckNodes).forEach(key -> line(indent + key));
        }
        boolean apart = modes.names().isEmpty()
                && of(Kind.MODES).size() == 1
                && of(Kind.SHAPES).size() == 1;
        if (apart) {
            line(indent + "shapes: " + path(of(Kind.SHAPES).get(0).file(), ""));
        }
        boolean hasShapes =
                apart || !modes.names().isEmpty() || modes.frequenciesHz().isEmpty();
        if (apart || modes.frequenciesHz().isEmpty() || TestFiles.lacksLabels(modes)) {
            line(indent
                    + of(Kind.MATRICES).stream()
                            .filter(JobDraft::listsSensors)
                            .findFirst()
                            .map(model -> "labels: " + path(model.file(), "#" + SENSORS))
                            .orElse("# labels: [3, 6, 9]  # the sensors' DOFs, if the file does not give them"));
        }
        line(indent + "# use: [1, 2]  # the modes to match; all by default");
        line(indent + "# frequencyError: 0.005  # standard deviation, relative");
        line(indent
                + (hasShapes
                        ? "# shapeError: 0.02  # standard deviation, where a shape's largest entry is 1"
                        : "# pairs: {1: 1}  # which of the model's modes each one is, since no shape tells"));
    }

    private static boolean listsSensors(Contents file) {
        return file.matrices().stream().anyMatch(array -> array.name().equals(SENSORS));
    }

    private List<Contents> of(Kind kind) {
        return files.stream().filter(file -> file.kind() == kind).toList();
    }

    private String path(Path file, String suffix) {
        used.add(file);
        try {
            Path real = file.toAbsolutePath().resolveSibling("").toRealPath().resolve(file.getFileName());
            Path shown = real.startsWith(folder) || !file.isAbsolute() ? folder.relativize(real) : real;
            return scalar(shown.toString().replace('\\', '/') + suffix);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void comment(String comment) {
        line("# " + Lines.printable(comment));
    }

    private void line(String line) {
        text.append(line).append('\n');
    }
}
