package org.modetune.report;

import static org.modetune.report.page.Element.tag;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.modetune.report.page.Element;
import org.modetune.report.page.Parts;

/** The tests of a campaign that have no result, and the warnings of those that have one. */
final class CampaignRemarks {
    private static final int MOST_ROWS = 25;
    private static final int MOST_NAMED = 3;

    /** A figure that is not part of a name. Messages that differ only in those are of one kind. */
    private static final Pattern FIGURE = Pattern.compile("(?<![\\w.])[-+−]?\\d[\\d.]*(e[-+]?\\d+)?");

    /** The tests that have one kind of message, and the first one's wording. */
    private record Kind(String message, List<Integer> tests) {}

    private CampaignRemarks() {}

    static List<Element> of(Timeline timeline) {
        return Stream.of(
                        section(
                                timeline,
                                false,
                                "Tests without a result",
                                "They are left out of the charts and of the search for changes."),
                        section(
                                timeline,
                                true,
                                "Warnings of single tests",
                                "These results are in the charts. Where figures differ, a warning is worded as for the first of its tests."))
                .flatMap(Optional::stream)
                .toList();
    }

    private static Optional<Element> section(
            Timeline timeline, boolean withResult, String heading, String explanation) {
        Map<String, Kind> kinds = new LinkedHashMap<>();
        for (int test = 0; test < timeline.tests().size(); test++) {
            CampaignReport.Entry entry = timeline.tests().get(test);
            if (Timeline.hasResult(entry) == withResult) {
                boolean pending = !withResult && entry.status().equals("PENDING");
                for (String message : pending ? List.of("Not computed yet.") : entry.messages()) {
                    String kind = withResult
                            ? FIGURE.matcher(message.replace(entry.name(), "")).replaceAll("")
                            : message;
                    List<Integer> tests =
                            kinds.computeIfAbsent(kind, first -> new Kind(message, new ArrayList<>())).tests;
                    if (tests.isEmpty() || tests.get(tests.size() - 1) != test) {
                        tests.add(test);
                    }
                }
            }
        }
        if (kinds.isEmpty()) {
            return Optional.empty();
        }
        List<Element> rows = kinds.values().stream()
                .sorted(Comparator.comparingInt(kind -> -kind.tests.size()))
                .limit(MOST_ROWS)
                .map(kind -> Parts.row(named(timeline, kind.tests), kind.message))
                .toList();
        Element section =
                Parts.section(heading, explanation).add(Parts.table("prose remarks", List.of("Test", "Message"), rows));
        return Optional.of(
                kinds.size() > MOST_ROWS
                        ? section.add(tag("p", "note")
                                .text("The table of results has " + (kinds.size() - MOST_ROWS) + " more."))
                        : section);
    }

    private static String named(Timeline timeline, List<Integer> tests) {
        if (tests.size() == 1) {
            return timeline.label(tests.get(0));
        }
        String numbers = tests.stream()
                .limit(MOST_NAMED)
                .map(test -> Integer.toString(test + 1))
                .collect(Collectors.joining(", "));
        return tests.size() > MOST_NAMED
                ? numbers + String.format(Locale.ROOT, " and %,d more", tests.size() - MOST_NAMED)
                : numbers;
    }
}
