package org.modetune.text;

import java.util.List;
import java.util.Locale;
import org.modetune.api.update.SpareGroup;
import org.modetune.api.update.UpdateResult;

/** What freeing each group that is not a parameter would do. */
public final class GroupRows {
    /** Says what the columns hold. */
    public static final String KEY =
            "Fall is the part of the misfit that would go if the group were updated too, and Change is how"
                    + " far it would then move; both are first-order estimates. Energy is its part of the strain energy that the"
                    + " residual forces cause, which favours large groups.";

    private GroupRows() {}

    /** Returns a sentence that says whether any group is worth freeing. */
    public static String conclusion(UpdateResult result) {
        return result.spareGroups().stream()
                .filter(SpareGroup::isSuggested)
                .findFirst()
                .map(group -> "Of the groups that are not parameters, " + group.name() + " explains the misfit best.")
                .orElse(
                        result.sensorFits().stream()
                                        .anyMatch(sensor -> sensor.fault().isPresent())
                                ? "No group that is not a parameter is suggested while a sensor looks wrong."
                                : "None of the groups that are not parameters would lower the misfit by more than chance could.");
    }

    /** Returns the rows of the groups that would lower the misfit most. */
    public static Rows of(UpdateResult result, int most) {
        List<SpareGroup> groups = result.spareGroups();
        return new Rows(
                List.of(
                        groups.size() > most ? "Group (" + most + " of " + groups.size() + ")" : "Group",
                        "Fall",
                        "Change",
                        "Energy",
                        ""),
                groups.stream()
                        .limit(most)
                        .map(group -> List.of(
                                group.name(),
                                Figures.share(group.fall()),
                                change(group.theta()),
                                Figures.share(group.energyShare()),
                                group.isSuggested() ? "suggested" : ""))
                        .toList());
    }

    /** A first-order step as large as the value itself gives only the direction. */
    private static String change(double theta) {
        if (Math.abs(theta) >= 1) {
            return theta < 0 ? "far lower" : "far higher";
        }
        return Double.isNaN(theta) ? Figures.NONE : String.format(Locale.ROOT, "%+.1f%%", 100 * theta);
    }
}
