package org.modetune.report.page;

/** An SVG path in the making. */
public final class Stroke {
    private final StringBuilder data = new StringBuilder();

    /** A tenth of a pixel is finer than a printer resolves. */
    public static String number(double coordinate) {
        long tenths = Math.round(10 * coordinate);
        return tenths % 10 == 0 ? Long.toString(tenths / 10) : Double.toString(tenths / 10.0);
    }

    /** Goes on to a point, or starts there. */
    public Stroke to(double x, double y) {
        return step(data.isEmpty() ? 'M' : 'L', x, y);
    }

    /** Starts anew at a point. */
    public Stroke from(double x, double y) {
        return step('M', x, y);
    }

    /** Goes on to a point along a cubic Bézier curve, by way of its two control points. */
    public Stroke curve(double x1, double y1, double x2, double y2, double x, double y) {
        return step('C', x1, y1).step(' ', x2, y2).step(' ', x, y);
    }

    private Stroke closed() {
        data.append('Z');
        return this;
    }

    public Stroke line(double x1, double y1, double x2, double y2) {
        return step('M', x1, y1).to(x2, y2);
    }

    public Stroke box(double x1, double y1, double x2, double y2) {
        return line(x1, y1, x2, y1).to(x2, y2).to(x1, y2).closed();
    }

    public Stroke circle(double x, double y, double radius) {
        String arc = "a" + number(radius) + " " + number(radius) + " 0 1 0 ";
        step('M', x - radius, y).data.append(arc + number(2 * radius) + " 0" + arc + number(-2 * radius) + " 0");
        return this;
    }

    public Stroke diamond(double x, double y, double radius) {
        return line(x - radius, y, x, y - radius)
                .to(x + radius, y)
                .to(x, y + radius)
                .closed();
    }

    public Element as(String cssClass) {
        return Element.tag("path", cssClass).with("d", data.toString());
    }

    private Stroke step(char command, double x, double y) {
        data.append(command).append(number(x)).append(' ').append(number(y));
        return this;
    }
}
