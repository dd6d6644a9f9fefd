package org.modetune.text.pretest;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.modetune.api.Bounds;
import org.modetune.api.host.Dof;
import org.modetune.api.update.ModelMode;
import org.modetune.api.update.ParameterEstimate;
import org.modetune.api.update.PretestRequest;
import org.modetune.api.update.PretestResult;
import org.modetune.api.update.Sensor;
import org.modetune.api.update.Unknown;
import org.modetune.text.Figures;
import org.modetune.text.Lines;
import org.modetune.text.Rows;
import org.modetune.text.Spread;

/** The sentences and tables of a pretest, which the terminal and the report share. */
public record PretestText(PretestRequest request, PretestResult result) {
    /** A terminal gets so many modes side by side, and lines of so many characters. */
    private static final int COLUMNS = 10;

    private static final int LINE = 100;

    /** With a smaller share of a mode's largest motion at the sensors, the choice of sensors changes the errors notably. */
    private static final double NEAR_PEAK = 0.9;

    /** Returns everything, for a terminal. */
    public String whole() {
        List<String> blocks = new ArrayList<>();
        blocks.add(verdict() + "\n" + basis() + "\n");
        if (result.candidateCount() > 0) {
            blocks.add(sensorList());
        }
        blocks.add(
                parameters().toTable() + errorScale().map(note -> note + "\n").orElse(""));
        blocks.add(modes().toTable().toString());
        blocks.add("Sensitivities, d ln f / d theta: the change of a frequency in percent for 1% of a parameter\n"
                + byMode(names(), (j, k) -> result.sensitivities().get(k).get(j)));
        blocks.add("AutoMAC " + places() + "\n"
                + byMode(
                        numbers(),
                        (i, k) -> result.autoMac()
                                .get(result.rigidModeCount() + i)
                                .get(k)));
        return String.join("\n", blocks);
    }

    /** Says how many parameters the test will determine. */
    public String verdict() {
        int[] free = IntStream.range(0, names().size()).filter(j -> !isFixed(j)).toArray();
        long determined = Arrays.stream(free).filter(this::isDetermined).count();
        String subject = request.tests().size() > 1 ? "The tests will determine " : "The test will determine ";
        if (free.length == 0) {
            return "The bounds fix every parameter, so there is nothing to determine.";
        }
        if (determined == 0) {
            return subject + (free.length == 1 ? "nothing about the parameter." : "none of the parameters on its own.");
        }
        int worst = Arrays.stream(free)
                .filter(this::isDetermined)
                .boxed()
                .max(Comparator.comparingDouble(this::deviation))
                .orElseThrow();
        String which = determined < free.length
                ? determined + " of the " + free.length + " parameters"
                : free.length == 1
                        ? "the parameter"
                        : free.length == 2 ? "both parameters" : "all " + free.length + " parameters";
        return subject + which + ", with a standard deviation of " + percent(deviation(worst))
                + (determined > 1 ? " or less." : ".");
    }

    /** Tells whether every parameter that is not fixed will be determined. */
    public boolean isSufficient() {
        return IntStream.range(0, names().size()).allMatch(j -> isFixed(j) || isDetermined(j));
    }

    /** Says from which modes and sensors. */
    public String basis() {
        int sensors = result.sensors().size();
        String where = sensors == 0
                ? "without sensors, as frequencies alone"
                : "at " + sensors + (sensors == 1 ? " sensor" : " sensors")
                        + (result.candidateCount() > 0
                                ? String.format(Locale.ROOT, ", placed among %,d candidates", result.candidateCount())
                                : "");
        return "This assumes that " + modesOf(result.measuredModes())
                + (result.measuredModes().size() == 1 ? " is" : " are") + " measured " + where + ".";
    }

    /** Says that the standard deviations owe something to small readings, if the sensors miss the peak of a mode. */
    public Optional<String> errorScale() {
        List<Integer> small = result.measuredModes().stream()
                .filter(number -> result.visibilities().get(number - 1) < NEAR_PEAK)
                .toList();
        return small.isEmpty() || result.sensors().size() < 2
                ? Optional.empty()
                : Optional.of(
                        "The shape error is a share of each mode's largest reading at these sensors. They miss the largest motion in "
                                + modesOf(small)
                                + ",\nso less noise is assumed there. A set with more sensors may therefore show larger standard deviations.");
    }

    /** Returns the sensors, of which those that are named after their DOF have letters for its direction. */
    public List<Sensor> sensors() {
        return result.sensors().stream().map(PretestText::lettered).toList();
    }

    private static Sensor lettered(Sensor sensor) {
        return sensor.name().isBlank()
                        || !sensor.weights().equals(Sensor.at(sensor.name()).weights())
                ? sensor
                : Sensor.at(new Dof(sensor.name()).lettered());
    }

    /** Returns some ascending numbers as in {@code modes 1 to 3 and 5}. */
    private static String modesOf(List<Integer> numbers) {
        List<String> runs = new ArrayList<>();
        int from = 0;
        while (from < numbers.size()) {
            int to = from;
            while (to + 1 < numbers.size() && numbers.get(to + 1) == numbers.get(to) + 1) {
                to++;
            }
            to = to - from > 1 ? to : from;
            runs.add(numbers.get(from) + (to > from ? " to " + numbers.get(to) : ""));
            from = to + 1;
        }
        String last = runs.remove(runs.size() - 1);
        return (numbers.size() == 1 ? "mode " : "modes ")
                + (runs.isEmpty() ? "" : String.join(", ", runs) + " and ")
                + last;
    }

    /** Says where the AutoMAC and the visibilities are taken. */
    public String places() {
        return result.sensors().isEmpty() ? "at every DOF that a sensor could read" : "at the sensors";
    }

    public List<String> names() {
        return result.parameters().stream().map(ParameterEstimate::name).toList();
    }

    /** Returns the numbers of the modes that are not rigid-body modes. */
    public List<String> numbers() {
        return result.modes().stream()
                .skip(result.rigidModeCount())
                .map(mode -> Integer.toString(mode.number()))
                .toList();
    }

    public double deviation(int j) {
        return result.parameters().get(j).standardDeviation().orElseThrow();
    }

    private boolean isFixed(int j) {
        Bounds bounds = request.unknowns().get(j).bounds();
        return bounds.lower() == bounds.upper();
    }

    public boolean isDetermined(int j) {
        return hasDeviation(j) && remark(j).isEmpty();
    }

    /** Tells whether the data, and not the bounds, decide a parameter's standard deviation. */
    public boolean hasDeviation(int j) {
        return Spread.verdict(
                        result.parameters().get(j), request.unknowns().get(j).bounds())
                .isEmpty();
    }

    private String remark(int j) {
        String name = result.parameters().get(j).name();
        List<List<String>> groups = result.inseparable();
        return result.unseen().contains(name)
                ? "not seen"
                : IntStream.range(0, groups.size())
                        .filter(g -> groups.get(g).contains(name))
                        .mapToObj(g -> "not told apart" + (groups.size() > 1 ? ", group " + (g + 1) : ""))
                        .findFirst()
                        .orElse("");
    }

    public Rows parameters() {
        List<List<String>> cells = new ArrayList<>();
        for (int j = 0; j < result.parameters().size(); j++) {
            ParameterEstimate estimate = result.parameters().get(j);
            Unknown unknown = request.unknowns().get(j);
            String deviation = percent(deviation(j));
            cells.add(List.of(
                    estimate.name(),
                    Figures.significant(estimate.value()),
                    unknown.prior().isPresent() ? percent(unknown.prior().getAsDouble()) : Figures.NONE,
                    Spread.verdict(estimate, unknown.bounds())
                            .orElse(estimate.isLogarithmic() ? Spread.asFactor(estimate) : deviation),
                    remark(j)));
        }
        return new Rows(List.of("Parameter", "Nominal", "Prior", "Std. dev.", ""), cells);
    }

    public Rows modes() {
        List<List<String>> cells = new ArrayList<>();
        for (ModelMode mode : result.modes()) {
            int k = mode.number() - 1;
            String remark = result.measuredModes().contains(mode.number()) ? "" : "not measured";
            cells.add(List.of(
                    Integer.toString(mode.number()),
                    Figures.significant(mode.frequencyHz()),
                    String.format(
                            Locale.ROOT, "%.0f%%", 100 * result.visibilities().get(k)),
                    k < result.rigidModeCount() ? "rigid body" : remark));
        }
        return new Rows(List.of("Mode", "Model Hz", "Largest reading", ""), cells);
    }

    private String sensorList() {
        StringBuilder text = new StringBuilder();
        StringBuilder line = new StringBuilder("Sensors:");
        List<String> names = sensors().stream().map(Sensor::name).toList();
        for (int s = 0; s < names.size(); s++) {
            String entry = " " + Lines.printable(names.get(s)) + (s + 1 < names.size() ? "," : "");
            if (s > 0 && line.length() + entry.length() > LINE) {
                text.append(line).append('\n');
                line = new StringBuilder(" ");
            }
            line.append(entry);
        }
        return text.append(line).append('\n').toString();
    }

    /** Returns a matrix with a column for each elastic mode, given its entries by row and by the mode's index. */
    private String byMode(List<String> rows, ToDoubleBiFunction<Integer, Integer> entries) {
        List<String> tables = new ArrayList<>();
        for (int from = result.rigidModeCount(); from < result.modes().size(); from += COLUMNS) {
            List<Integer> modes = IntStream.range(
                            from, Math.min(from + COLUMNS, result.modes().size()))
                    .boxed()
                    .toList();
            List<List<String>> cells = IntStream.range(0, rows.size())
                    .mapToObj(row -> line(rows.get(row), modes, k -> Figures.fixed(entries.applyAsDouble(row, k))))
                    .toList();
            tables.add(new Rows(line("Mode", modes, k -> Integer.toString(k + 1)), cells)
                    .toTable()
                    .toString());
        }
        return String.join("\n", tables);
    }

    private static List<String> line(String first, List<Integer> modes, Function<Integer, String> cell) {
        return Stream.concat(Stream.of(first), modes.stream().map(cell)).toList();
    }

    /** Three digits are more than a prediction to first order deserves. */
    public static String percent(double share) {
        return new BigDecimal(100 * share).round(new MathContext(3)).toPlainString() + "%";
    }
}
