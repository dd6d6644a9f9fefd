package org.modetune.report.page;

import java.util.Arrays;
import java.util.Set;

/** An element of HTML or SVG in the making. All text and every attribute's value are escaped on their way in. */
public final class Element {
    private static final Set<String> VOID = Set.of("meta", "path");
    private static final Set<String> INLINE = Set.of("span", "b", "code", "td", "th", "title");

    private final String name;
    private final StringBuilder attributes = new StringBuilder();
    private final StringBuilder content = new StringBuilder();

    private Element(String name) {
        this.name = name;
    }

    public static Element tag(String name) {
        return new Element(name);
    }

    public static Element tag(String name, String cssClass) {
        return new Element(name).with("class", cssClass);
    }

    /** Returns our own style sheet or script, the only content that is not escaped. */
    static Element verbatim(String name, String code) {
        Element element = new Element(name);
        element.content.append(code);
        return element;
    }

    public Element with(String attribute, String value) {
        attributes
                .append(' ')
                .append(attribute)
                .append("=\"")
                .append(escape(value))
                .append('"');
        return this;
    }

    public Element with(String attribute, double coordinate) {
        return with(attribute, Stroke.number(coordinate));
    }

    public Element text(String text) {
        content.append(escape(text));
        return this;
    }

    public Element add(Element... children) {
        Arrays.stream(children).forEach(content::append);
        return this;
    }

    /** Controls, broken surrogates and the marks that would reverse the figures beside a name are replaced. */
    public static String escape(String text) {
        StringBuilder escaped = new StringBuilder();
        text.codePoints().forEach(c -> {
            switch (c) {
                case '&' -> escaped.append("&amp;");
                case '<' -> escaped.append("&lt;");
                case '>' -> escaped.append("&gt;");
                case '"' -> escaped.append("&quot;");
                case '\t', '\n', '\r' -> escaped.append(' ');
                default -> escaped.appendCodePoint(isHarmless(c) ? c : 0xFFFD);
            }
        });
        return escaped.toString();
    }

    private static boolean isHarmless(int c) {
        boolean reordering = (c >= 0x202A && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069);
        return !reordering && !Character.isISOControl(c) && Character.getType(c) != Character.SURROGATE;
    }

    @Override
    public String toString() {
        String whole = "<" + name + attributes + (VOID.contains(name) ? "/>" : ">" + content + "</" + name + ">");
        return INLINE.contains(name) ? whole : whole + "\n";
    }
}
