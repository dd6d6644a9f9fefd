package org.modetune.formats;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.modetune.api.InputException;
import org.modetune.api.Vector;
import org.modetune.api.host.Dof;
import org.modetune.formats.ModesFile.Unit;

/** Finds frequencies, shapes and sensors' labels among the variables of a .mat file. */
final class MatModes {
    private static final int MAX_VALUES = 10_000_000;
    private static final int MAX_LENGTH = 1_000_000;
    private static final double AGREEMENT = 1e-3;
    private static final List<Map.Entry<Pattern, Unit>> FREQUENCIES = List.of(
            Map.entry(usual("(f|fn|(nat|natural|eigen)?freq(s|uency|uencies)?)(hz)?"), Unit.HERTZ),
            Map.entry(usual("(omegas?|w)n?(rads?)?|freq(s|uency|uencies)?rads?"), Unit.RADIANS_PER_SECOND),
            Map.entry(usual("lambdas?|eig(en)?val(ue)?s?|(omega|w)n?(2|sq|squared)"), Unit.SQUARED));
    private static final Pattern SHAPES = usual("psi|phi|modes?|(mode)?shapes?|eig(en)?vec(tor)?s?");
    private static final List<String> LABELS = List.of(
            "measDOFs",
            "measDofs",
            "measuredDOFs",
            "measuredDofs",
            "meas_dofs",
            "measured_dofs",
            "sensors",
            "labels",
            "dofs",
            "DOFs",
            "dof",
            "DOF");

    private final Path file;
    private final MatFile mat;
    private final List<String> description = new ArrayList<>();
    private final List<String> labels;
    private final ModesTable table;

    MatModes(Path file, ModesFile.Choices choices) {
        this.file = file;
        this.mat = MatFile.read(file);
        Map.Entry<String, Unit> frequencies = choices.frequencies().orElseGet(this::findFrequencies);
        Optional<String> shapes = choices.shapes().or(() -> findShapes(frequencies, choices));
        double[] hertz = hertz(frequencies);
        description.add("frequencies from " + frequencies.getKey()
                + (mat.get(frequencies.getKey()).isComplex()
                        ? ", as poles in rad/s"
                        : ", in " + frequencies.getValue().symbol()));
        description.add(shapes.map("shapes from "::concat).orElse("frequencies alone"));
        this.labels = choices.labels().isEmpty() ? shapes.map(this::findLabels).orElse(List.of()) : choices.labels();
        this.table = shapes.isPresent() ? table(hertz, shapes.get()) : withoutShapes(hertz, frequencies.getKey());
    }

    /** A name counts whatever its case and underscores, and with the usual marks of measured data around it. */
    private static Pattern usual(String core) {
        String mark = "(exp|test|meas|measured)?";
        return Pattern.compile(mark + "(" + core + ")" + mark + "m?");
    }

    private static boolean matches(Pattern pattern, String name) {
        String field = name.substring(name.lastIndexOf('.') + 1);
        return pattern.matcher(field.replace("_", "").toLowerCase(Locale.ROOT)).matches();
    }

    static boolean areIn(MatFile mat) {
        return !frequencyNames(mat).isEmpty() && (!shapeNames(mat).isEmpty() || hasOnlyVectors(mat));
    }

    private static boolean hasOnlyVectors(MatFile mat) {
        return mat.names().stream().map(mat::get).allMatch(array -> Math.min(array.rows(), array.columns()) <= 1);
    }

    /** Hertz comes first. */
    private static List<Map.Entry<String, Unit>> frequencyNames(MatFile mat) {
        return FREQUENCIES.stream()
                .flatMap(kind -> mat.names().stream()
                        .filter(name -> matches(kind.getKey(), name))
                        .map(name -> Map.entry(name, kind.getValue())))
                .toList();
    }

    private static List<String> shapeNames(MatFile mat) {
        return mat.names().stream().filter(name -> matches(SHAPES, name)).toList();
    }

    private Map.Entry<String, Unit> findFrequencies() {
        List<Map.Entry<String, Unit>> found = frequencyNames(mat);
        if (found.isEmpty()) {
            throw unnamed("no variable has a usual name for frequencies", "hz: NAME");
        }
        double[] first = hertz(found.get(0));
        for (Map.Entry<String, Unit> other : found.subList(1, found.size())) {
            double[] second = hertz(other);
            if (second.length != first.length
                    || IntStream.range(0, first.length)
                            .anyMatch(k -> Math.abs(second[k] - first[k]) > AGREEMENT * Math.abs(first[k]))) {
                throw unnamed(
                        Names.quote(found.get(0).getKey()) + " and " + Names.quote(other.getKey())
                                + " give different frequencies",
                        "hz: NAME");
            }
        }
        return found.get(0);
    }

    private Optional<String> findShapes(Map.Entry<String, Unit> frequencies, ModesFile.Choices choices) {
        List<String> found = shapeNames(mat);
        if (found.isEmpty() && choices.labels().isEmpty() && !mayHoldShapes(frequencies)) {
            return Optional.empty();
        }
        if (found.size() != 1) {
            throw unnamed(
                    found.isEmpty()
                            ? "no variable has a usual name for mode shapes"
                            : "both " + Names.quote(found.get(0)) + " and " + Names.quote(found.get(1))
                                    + " could be the mode shapes",
                    "shapes: NAME");
        }
        return Optional.of(found.get(0));
    }

    /** Damping and the like have at most one value a mode, or one a cell. Anything larger may be shapes under an unusual name. */
    private boolean mayHoldShapes(Map.Entry<String, Unit> frequencies) {
        int modes = hertz(frequencies).length;
        return LABELS.stream().anyMatch(this::has)
                || mat.names().stream()
                        .filter(name -> !name.equals(frequencies.getKey()))
                        .anyMatch(name -> entries(mat.get(name)) > (name.matches(".*[({].*") ? 1 : modes));
    }

    private static long entries(MatFile.Array array) {
        return (long) array.rows() * array.columns();
    }

    private boolean has(String name) {
        return mat.find(name).isPresent() || !mat.texts(name).isEmpty();
    }

    private InputException unnamed(String cause, String entry) {
        List<String> names = mat.names().stream().limit(12).map(Names::quote).toList();
        return new InputException(file + ": " + cause + ": name it in the job's test, with \"variables: {" + entry
                + "}\" (the file has " + (names.isEmpty() ? "no numbers" : String.join(", ", names)) + ")");
    }

    /** The labels stand beside the shapes, in the same struct, or at the top. */
    private List<String> findLabels(String shapes) {
        String struct = shapes.substring(0, shapes.lastIndexOf('.') + 1);
        Optional<String> name = Stream.concat(LABELS.stream().map(struct::concat), LABELS.stream())
                .filter(this::has)
                .findFirst();
        description.add(name.map("sensors' labels from "::concat).orElse("no labels for the sensors"));
        return name.map(each -> labels(file, mat, each)).orElse(List.of());
    }

    static List<String> labels(Path file, MatFile mat, String name) {
        if (!mat.texts(name).isEmpty()) {
            return mat.texts(name).stream().map(String::strip).toList();
        }
        MatFile.Array array = mat.get(name);
        if (Math.min(array.rows(), array.columns()) != 1 || Math.max(array.rows(), array.columns()) > MAX_LENGTH) {
            throw new InputException(file + ": the labels " + Names.quote(name) + " must be a row or a column of up to "
                    + MAX_LENGTH + " entries, not " + size(array));
        }
        List<String> labels = new ArrayList<>();
        for (int k = 0; k < array.rows() * array.columns(); k++) {
            double label = array.real(k % array.rows(), k / array.rows());
            labels.add(label == (long) label ? Long.toString((long) label) : Double.toString(label));
        }
        return labels;
    }

    /** Reads a row, a column or, as MATLAB's {@code eig} returns it, a diagonal. */
    private double[] hertz(Map.Entry<String, Unit> variable) {
        MatFile.Array array = mat.get(variable.getKey());
        String place = file + ", variable " + Names.quote(variable.getKey());
        int count = Math.max(array.rows(), array.columns());
        if (count == 0 || count > MAX_LENGTH || (Math.min(array.rows(), array.columns()) != 1 && !isDiagonal(array))) {
            throw new InputException(place + ": frequencies must be a row, a column or a diagonal of up to "
                    + MAX_LENGTH + " entries, not " + size(array));
        }
        double[] hertz = new double[count];
        for (int k = 0; k < count; k++) {
            double real = array.real(k % array.rows(), k % array.columns());
            double imaginary = array.imaginary(k % array.rows(), k % array.columns());
            if (array.isComplex() && (variable.getValue() == Unit.HERTZ || Math.abs(imaginary) <= Math.abs(real))) {
                throw new InputException(place + ": entry " + (k + 1)
                        + " is complex, but not a lightly damped pole in rad/s: store real frequencies");
            }
            hertz[k] = array.isComplex()
                    ? Unit.RADIANS_PER_SECOND.toHertz(Math.hypot(real, imaginary))
                    : variable.getValue().toHertz(real);
            if (!Double.isFinite(hertz[k])) {
                throw new InputException(place + ": entry " + (k + 1) + " is not a finite number");
            }
        }
        return hertz;
    }

    private static boolean isDiagonal(MatFile.Array array) {
        boolean[] diagonal = {array.rows() == array.columns()};
        array.forEachNonzero((row, column, value) -> diagonal[0] &= row == column);
        return diagonal[0];
    }

    private ModesTable table(double[] hertz, String name) {
        MatFile.Array shapes = mat.get(name);
        String place = file + ", variable " + Names.quote(name);
        boolean inColumns = shapes.columns() == hertz.length;
        int count = inColumns ? shapes.rows() : shapes.columns();
        if (count == 0 || (!inColumns && shapes.rows() != hertz.length)) {
            throw new InputException(
                    place + ": the shapes are " + size(shapes) + ", but there are " + hertz.length + " frequencies");
        }
        if (count > MAX_LENGTH || (long) count * hertz.length > MAX_VALUES) {
            throw new InputException(place + ": the shapes are " + size(shapes) + ", which is over the limit of "
                    + MAX_LENGTH + " sensors or " + MAX_VALUES + " values");
        }
        description.add(count + " sensors, a " + (inColumns ? "column" : "row") + " a mode");
        List<ModesTable.Row> modes = new ArrayList<>();
        for (int mode = 0; mode < hertz.length; mode++) {
            double[] real = new double[count];
            double[] imaginary = new double[count];
            for (int s = 0; s < count; s++) {
                real[s] = inColumns ? shapes.real(s, mode) : shapes.real(mode, s);
                imaginary[s] = inColumns ? shapes.imaginary(s, mode) : shapes.imaginary(mode, s);
                if (Double.isInfinite(real[s]) || Double.isInfinite(imaginary[s])) {
                    throw new InputException(place + ": entry " + (s + 1) + " of mode " + (mode + 1) + " is infinite");
                }
                if (Double.isNaN(real[s]) || Double.isNaN(imaginary[s])) {
                    real[s] = Double.NaN;
                    imaginary[s] = 0;
                }
            }
            String number = Integer.toString(mode + 1);
            modes.add(new ModesTable.Row(number, hertz[mode], Vector.of(real), Vector.of(imaginary), place));
        }
        return new ModesTable(sensors(count, place), modes);
    }

    private ModesTable withoutShapes(double[] hertz, String name) {
        String place = file + ", variable " + Names.quote(name);
        return new ModesTable(
                List.of(),
                IntStream.range(0, hertz.length)
                        .mapToObj(mode -> new ModesTable.Row(
                                Integer.toString(mode + 1), hertz[mode], Vector.of(), Vector.of(), place))
                        .toList());
    }

    private List<ModesTable.Column> sensors(int count, String place) {
        if (isLabelled() && labels.size() != count) {
            throw new InputException(
                    place + ": the shapes have " + count + " sensors, but there are " + labels.size() + " labels");
        }
        Set<Dof> seen = new HashSet<>();
        List<ModesTable.Column> sensors = new ArrayList<>();
        for (int s = 0; s < count; s++) {
            String label = isLabelled() ? labels.get(s) : Integer.toString(s + 1);
            if (label.isBlank() || !seen.add(new Dof(label))) {
                throw new InputException(place + ": the label " + Names.quote(label) + " is empty or listed twice");
            }
            sensors.add(new ModesTable.Column(label, place));
        }
        return sensors;
    }

    private static String size(MatFile.Array array) {
        return array.rows() + " x " + array.columns();
    }

    boolean isLabelled() {
        return !labels.isEmpty();
    }

    ModesTable table() {
        return table;
    }

    List<String> description() {
        return description;
    }
}
