package org.modetune.report.page;

import static org.modetune.report.page.Element.tag;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * A matrix of numbers as coloured cells: orange below 0, blue above, and darker with size.
 *
 * @param darkest the size that gets the full colour
 */
public record HeatMap(List<String> rows, List<String> columns, Entries entries, double darkest) {
    private static final int SHADES = 20;
    private static final int[] BLUE = {0x00, 0x5a, 0x96};
    private static final int[] ORANGE = {0xa8, 0x4a, 0x00};
    private static final double LARGEST_CELL = 64;
    private static final double CELL_WITH_NUMBER = 27;
    private static final double LINE = 12;

    public interface Entries {
        double at(int row, int column);
    }

    /** Takes entries from −1 to 1. */
    public HeatMap(List<String> rows, List<String> columns, Entries entries) {
        this(rows, columns, entries, 1);
    }

    /** The titles may be empty. */
    public Element toSvg(double width, String rowTitle, String columnTitle, String description) {
        int n = Math.max(rows.size(), columns.size());
        double left = Parts.widthOf(rows) + 2 * LINE;
        double cell = Math.min(LARGEST_CELL, (width - left - 1) / n);
        double across = columns.size() * cell;
        double side = rows.size() * cell;
        boolean level = Parts.widthOf(columns) + 2 < cell;
        double height = side + (level ? LINE : Parts.widthOf(columns)) + 2 * LINE;
        Element svg = Parts.svg(width, height, description);
        paint(svg, left, cell);
        for (int k = 0; k < n; k += (int) Math.ceil(LINE / cell)) {
            double middle = (k + 0.5) * cell;
            if (k < rows.size()) {
                svg.add(Parts.label(left - 5, middle, "end", Parts.shortened(rows.get(k))));
            }
            if (k < columns.size()) {
                String column = Parts.shortened(columns.get(k));
                svg.add(
                        level
                                ? Parts.label(left + middle, side + 10, "middle", column)
                                : Parts.upright(left + middle, side + 5, "end", column));
            }
        }
        return svg.add(
                new Stroke().box(left, 0, left + across, side).as("axis"),
                Parts.upright(6, side / 2, "middle", rowTitle),
                Parts.label(left + across / 2, height - 8, "middle", columnTitle));
    }

    /** One path for each shade keeps a large matrix small. */
    private void paint(Element svg, double left, double cell) {
        Map<Long, Stroke> shades = new TreeMap<>();
        Element numbers = tag("g");
        for (int i = 0; i < rows.size(); i++) {
            for (int j = 0; j < columns.size(); j++) {
                double entry = entries.at(i, j);
                long shade = Math.round(SHADES * entry / darkest);
                if (shade != 0) {
                    shades.computeIfAbsent(shade, any -> new Stroke())
                            .box(left + j * cell, i * cell, left + (j + 1) * cell, (i + 1) * cell);
                }
                if (cell >= CELL_WITH_NUMBER) {
                    numbers.add(Parts.label(left + (j + 0.5) * cell, (i + 0.5) * cell, "middle", twoDecimals(entry))
                            .with("class", Math.abs(entry) > 0.72 * darkest ? "on-dark" : "on-light"));
                }
            }
        }
        shades.forEach((shade, cells) -> svg.add(cells.as("cells").with("fill", colour((double) shade / SHADES))));
        svg.add(numbers);
    }

    public static Element legend(double... entries) {
        Element legend = tag("p", "legend");
        for (double entry : entries) {
            legend.add(Parts.key(
                    new Stroke().box(4, 1, 25, 11).as("axis").with("fill", colour(entry)), Parts.plain(entry)));
        }
        return legend;
    }

    public static String twoDecimals(double entry) {
        return String.format(Locale.ROOT, "%.2f", entry).replace("-0.00", "0.00");
    }

    private static String colour(double entry) {
        return Arrays.stream(entry < 0 ? ORANGE : BLUE)
                .mapToObj(full -> String.format("%02x", Math.round(255 + Math.min(1, Math.abs(entry)) * (full - 255))))
                .collect(Collectors.joining("", "#", ""));
    }
}
