package org.modetune.host.calculix;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.modetune.formats.Names;

/** The numbers on an *ELASTIC or *SPRING card to which the stiffness matrix is proportional. */
record Stiffnesses(List<Entry> entries) {
    private static final int FIELDS_PER_LINE = 8;

    /** A number, and the field in which it stands. */
    record Entry(Line line, int field, double value) {}

    static Stiffnesses ofElastic(Card card) {
        String type = card.find("TYPE").orElse("ISO");
        if (type.startsWith("ISO")) {
            return read(card, card.data(), 1, constant -> constant == 0);
        }
        if (type.startsWith("ORTHO")) {
            return read(card, card.data(), 2, constant -> constant < 9);
        }
        if (type.startsWith("ENGINEERING")) {
            // Three Young's moduli, three Poisson's ratios, three shear moduli.
            return read(card, card.data(), 2, constant -> constant < 3 || (constant >= 6 && constant < 9));
        }
        if (type.startsWith("ANISO")) {
            return read(card, card.data(), 3, constant -> constant < 21);
        }
        throw card.head().error("the elastic type " + Names.quote(type) + " is not known");
    }

    static Stiffnesses ofSpring(Card card) {
        if (card.has("NONLINEAR")) {
            throw card.head().error("a nonlinear spring has no single stiffness, so it cannot be a parameter");
        }
        List<Line> data = card.data();
        // SPRING1 and SPRING2 start with their DOFs, which ccx tells from a stiffness by the missing decimal point.
        boolean startsWithDofs = data.size() > 1 && !data.get(0).text().contains(".");
        return read(card, data.subList(startsWithDofs ? 1 : 0, data.size()), 1, constant -> constant == 0);
    }

    /** Returns the first number, which stands for them all. */
    double leading() {
        return entries.get(0).value();
    }

    /** Returns the new text of each line that changes. */
    Map<Line, String> scaled(double factor) {
        Map<Line, String> texts = new HashMap<>();
        for (Entry entry : entries) {
            String text = texts.getOrDefault(entry.line(), entry.line().text());
            double value = entry.value() * factor;
            if (!Double.isFinite(value)) {
                throw entry.line().error(entry.value() + " times " + factor + " is not a finite number");
            }
            texts.put(entry.line(), Line.withField(text, entry.field(), Line.format(value)));
        }
        return texts;
    }

    private static Stiffnesses read(Card card, List<Line> data, int linesPerTemperature, IntPredicate isStiffness) {
        List<Entry> entries = new ArrayList<>();
        for (int row = 0; row < data.size(); row++) {
            Line line = data.get(row);
            List<String> fields = line.fields();
            for (int field = 0; field < Math.min(fields.size(), FIELDS_PER_LINE); field++) {
                if (isStiffness.test(row % linesPerTemperature * FIELDS_PER_LINE + field)) {
                    double value = line.real(fields.get(field));
                    if (value != 0) {
                        entries.add(new Entry(line, field, value));
                    }
                }
            }
        }
        if (entries.isEmpty() || entries.get(0).value() < 0) {
            throw card.head().error(card.title() + " gives no positive stiffness, so it cannot be a parameter");
        }
        return new Stiffnesses(List.copyOf(entries));
    }
}
