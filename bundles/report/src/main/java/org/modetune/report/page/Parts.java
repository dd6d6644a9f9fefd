package org.modetune.report.page;

import static org.modetune.report.page.Element.tag;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.modetune.text.Figures;
import org.modetune.text.Rows;

/** The pieces that the sections share. */
public final class Parts {
    /** The width of the text, and of one of two figures side by side. */
    public static final int WIDTH = 760;

    public static final int HALF_WIDTH = 370;

    /** The width of an average character in a drawing. */
    public static final double CHARACTER = 6.4;

    private static final int LONGEST_LABEL = 16;

    private Parts() {}

    public static Element section(String heading, String explanation) {
        return tag("section").add(tag("h2").text(heading), tag("p", "note").text(explanation));
    }

    public static Element svg(double width, double height, String description) {
        return tag("svg")
                .with("viewBox", "0 0 " + Stroke.number(width) + " " + Stroke.number(height))
                .with("role", "img")
                .with("aria-label", description);
    }

    /** Returns text whose middle is at the height {@code y}, and whose start, middle or end is at {@code x}. */
    public static Element label(double x, double y, String anchor, String text) {
        return tag("text")
                .with("x", x)
                .with("y", y + 4)
                .with("text-anchor", anchor)
                .text(text);
    }

    /** Returns text that is read upwards. */
    public static Element upright(double x, double y, String anchor, String text) {
        return label(x, y, anchor, text)
                .with("transform", "rotate(-90 " + Stroke.number(x) + " " + Stroke.number(y) + ")");
    }

    /** Cuts the middle out of a long name, since names in a series differ at their ends. */
    public static String shortened(String name) {
        int[] letters = name.codePoints().toArray();
        int kept = LONGEST_LABEL / 2;
        return letters.length <= LONGEST_LABEL
                ? name
                : new String(letters, 0, kept - 1) + "…" + new String(letters, letters.length - kept, kept);
    }

    public static double widthOf(List<String> names) {
        return CHARACTER
                * names.stream()
                        .map(Parts::shortened)
                        .mapToInt(String::length)
                        .max()
                        .orElse(0);
    }

    /** Returns an entry of a legend. Its symbol is drawn about the point (13, 6). */
    public static Element key(Element symbol, String meaning) {
        return tag("span")
                .add(tag("svg")
                        .with("viewBox", "0 0 26 12")
                        .with("aria-hidden", "true")
                        .add(symbol))
                .text(meaning);
    }

    public static Element lineKey(String cssClass, String meaning) {
        return key(new Stroke().line(0, 6, 26, 6).as(cssClass), meaning);
    }

    public static Element table(String cssClass, List<String> headings, List<Element> rows) {
        Element head = tag("tr");
        headings.forEach(heading -> head.add(tag("th").with("scope", "col").text(heading)));
        Element body = tag("tbody");
        rows.forEach(body::add);
        return tag("div", "wide").add(tag("table", cssClass).add(tag("thead").add(head), body));
    }

    public static Element table(Rows rows) {
        return table(
                "numbers",
                rows.headings(),
                rows.cells().stream()
                        .map(cells -> row(cells.get(0), cells.stream().skip(1).toArray(String[]::new)))
                        .toList());
    }

    public static Element row(String name, String... cells) {
        Element row = tag("tr").add(tag("td", "name").text(name));
        Arrays.stream(cells).forEach(cell -> row.add(tag("td").text(cell)));
        return row;
    }

    public static String count(int count, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
    }

    /** Returns a number that was chosen, such as a bound or a tick, without the digits of its rounding. */
    public static String plain(double number) {
        if (!Double.isFinite(number)) {
            return Double.isNaN(number) ? Figures.NONE : number > 0 ? "∞" : "-∞";
        }
        BigDecimal digits = BigDecimal.valueOf(number).round(new MathContext(4)).stripTrailingZeros();
        boolean moderate = number == 0 || (Math.abs(number) >= 1e-4 && Math.abs(number) < 1e6);
        int exponent = digits.precision() - digits.scale() - 1;
        return moderate
                ? digits.toPlainString()
                : digits.movePointLeft(exponent).toPlainString() + "e" + exponent;
    }
}
