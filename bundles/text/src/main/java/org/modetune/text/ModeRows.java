package org.modetune.text;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.modetune.api.update.ModePair;
import org.modetune.api.update.ModeShare;
import org.modetune.api.update.Status;
import org.modetune.api.update.UpdateResult;

/** Each measured mode beside the model's, before and after. A column that no mode has a figure for is left out. */
public final class ModeRows {
    /** What stands in place of the counterpart of a measured mode that has none. */
    public static final String UNPAIRED = "unpaired";

    private final UpdateResult result;
    private final boolean hasMac;
    private final boolean hasShares;
    private final boolean hasOutliers;

    private ModeRows(UpdateResult result) {
        this.result = result;
        hasMac = Stream.concat(result.initialModes().stream(), result.updatedModes().stream())
                .anyMatch(ModePair::hasMac);
        hasShares = hasShares(result);
        hasOutliers = result.modeShares().stream().anyMatch(ModeShare::isOutlier);
    }

    /** Tells whether there is a misfit to share out. That of an exact fit is only rounding. */
    public static boolean hasShares(UpdateResult result) {
        boolean isExact = result.status() == Status.CERTIFIED && result.lowerBound() == 0;
        return !result.modeShares().isEmpty() && result.value() > 0 && !isExact;
    }

    /** Returns the rows, with these headings for the three columns of frequencies. */
    public static Rows of(UpdateResult result, String measured, String before, String after) {
        ModeRows rows = new ModeRows(result);
        return new Rows(
                rows.line(
                        List.of("Mode", measured),
                        List.of(before, "Error", "MAC"),
                        List.of(after, "Error", "MAC"),
                        "Misfit",
                        ""),
                IntStream.range(0, result.updatedModes().size())
                        .mapToObj(rows::row)
                        .toList());
    }

    private List<String> row(int mode) {
        ModePair initial = result.initialModes().get(mode);
        return line(
                List.of(initial.name(), Figures.significant(initial.measuredHz())),
                cells(initial),
                cells(result.updatedModes().get(mode)),
                hasShares ? Figures.share(result.modeShares().get(mode).misfit() / result.value()) : "",
                hasOutliers && result.modeShares().get(mode).isOutlier() ? "outlier" : "");
    }

    private static List<String> cells(ModePair pair) {
        return List.of(
                pair.isPaired() ? Figures.significant(pair.modelHz()) : UNPAIRED,
                Figures.percent(pair.frequencyError()),
                Figures.fixed(pair.mac()));
    }

    private List<String> line(List<String> start, List<String> before, List<String> after, String share, String mark) {
        List<String> line = new ArrayList<>(start);
        line.addAll(before.subList(0, hasMac ? 3 : 2));
        line.addAll(after.subList(0, hasMac ? 3 : 2));
        if (hasShares) {
            line.add(share);
        }
        if (hasOutliers) {
            line.add(mark);
        }
        return line;
    }
}
