package org.modetune.text;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.modetune.api.host.ModelSnapshot;
import org.modetune.api.host.Parameter;
import org.modetune.api.update.ParameterEstimate;
import org.modetune.api.update.Rival;
import org.modetune.api.update.UpdateResult;

/** The other minima that fit about as well as the best, beside it. */
public final class Rivals {
    private static final int MOST_SHOWN = 5;

    private Rivals() {}

    public static String sentence(UpdateResult result) {
        int count = result.rivals().size();
        return (count == 1 ? "Another set of values fits" : count + " other sets of values fit")
                + " about as well as the best." + (count > MOST_SHOWN ? " These are the best " + MOST_SHOWN + "." : "");
    }

    /** Returns a column for each point, with its objective and its parameters' values. */
    public static Rows rows(UpdateResult result, ModelSnapshot model) {
        List<Rival> shown = result.rivals().stream().limit(MOST_SHOWN).toList();
        List<List<String>> rows = new ArrayList<>();
        rows.add(row("Misfit", result.value(), shown, Rival::value));
        for (int j = 0; j < result.parameters().size(); j++) {
            int place = j;
            ParameterEstimate best = result.parameters().get(j);
            Parameter parameter = model.parameter(best.name()).orElseThrow();
            rows.add(row(
                    best.name(),
                    best.value(),
                    shown,
                    rival -> parameter.valueAt(rival.theta().get(place))));
        }
        Stream<String> names = IntStream.rangeClosed(1, shown.size()).mapToObj(number -> "Rival " + number);
        return new Rows(Stream.concat(Stream.of("", "Best"), names).toList(), rows);
    }

    private static List<String> row(String name, double best, List<Rival> rivals, ToDoubleFunction<Rival> figure) {
        return Stream.concat(
                        Stream.of(name, Figures.significant(best)),
                        rivals.stream().mapToDouble(figure).mapToObj(Figures::significant))
                .toList();
    }
}
