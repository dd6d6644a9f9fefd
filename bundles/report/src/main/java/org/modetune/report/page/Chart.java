package org.modetune.report.page;

import java.util.List;

/** A drawing with a vertical axis, whose horizontal one holds either names or numbers. */
public final class Chart {
    private static final double LEFT = 58;
    private static final double TOP = 8;
    private static final double MARGIN = 6;
    private static final double LINE = 13;
    private static final double FOOT = 36;

    private final Element drawing = Element.tag("g");
    private final double width;
    private final double bottom;
    private final Axis vertical;
    private double foot = FOOT;

    public Chart(double width, double height, Axis vertical, String title) {
        this.width = width;
        this.bottom = TOP + height;
        this.vertical = vertical;
        Stroke grid = new Stroke();
        for (double tick : vertical.ticks()) {
            grid.line(x(0), y(tick), x(1), y(tick));
            add(Parts.label(LEFT - MARGIN, y(tick), "end", Parts.plain(tick)));
        }
        add(
                grid.as("grid"),
                new Stroke().line(x(0), y(0), x(1), y(0)).as("axis"),
                Parts.upright(MARGIN, TOP + height / 2, "middle", title));
    }

    /** Returns the coordinate of a share of the width. */
    public double x(double share) {
        return LEFT + share * (width - LEFT - MARGIN);
    }

    /** Returns the coordinate of the middle of one of several equal slots. */
    public double x(int slot, int slots) {
        return x((slot + 0.5) / slots);
    }

    public double slot(int slots) {
        return (x(1) - x(0)) / slots;
    }

    public double y(double number) {
        return bottom - vertical.share(number) * (bottom - TOP);
    }

    /** Returns the coordinate of half the height. */
    public double middle() {
        return (TOP + bottom) / 2;
    }

    public Chart add(Element... marks) {
        drawing.add(marks);
        return this;
    }

    /** Gives each name a slot. They stand upright if they must, and some are left out if they still do not fit. */
    public Chart overNames(List<String> names) {
        double slot = slot(names.size());
        boolean level = Parts.widthOf(names) + MARGIN < slot;
        for (int k = 0; k < names.size(); k += level ? 1 : (int) Math.ceil((LINE - 2) / slot)) {
            double x = x(k, names.size());
            String name = Parts.shortened(names.get(k));
            add(level ? Parts.label(x, bottom + LINE, "middle", name) : Parts.upright(x, bottom + MARGIN, "end", name));
        }
        foot = level ? FOOT : FOOT - LINE + Parts.widthOf(names);
        return this;
    }

    public Chart overNumbers(Axis horizontal) {
        for (double tick : horizontal.ticks()) {
            add(Parts.label(x(horizontal.share(tick)), bottom + LINE, "middle", Parts.plain(tick)));
        }
        return this;
    }

    public Element toSvg(String horizontalTitle, String description) {
        return Parts.svg(width, bottom + foot, description)
                .add(drawing, Parts.label(x(0.5), bottom + foot - MARGIN, "middle", horizontalTitle));
    }
}
