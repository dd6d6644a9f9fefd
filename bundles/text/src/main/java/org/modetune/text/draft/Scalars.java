package org.modetune.text.draft;

import java.util.Locale;
import org.modetune.text.Lines;

/** Text as a job file holds it. */
public final class Scalars {
    private Scalars() {}

    /** Quotes whatever YAML might take for more than text. */
    public static String scalar(String value) {
        if (value.matches("-?[\\w./][\\w./#+-]*") && !value.equalsIgnoreCase("null")) {
            return value;
        }
        StringBuilder quoted = new StringBuilder("\"");
        value.chars().forEach(unit -> {
            String character = Character.toString(unit);
            boolean plain = unit != '"'
                    && unit != '\\'
                    && !Character.isSurrogate((char) unit)
                    && Character.isDefined(unit)
                    && !(unit != ' ' && Character.isSpaceChar(unit))
                    && Lines.printable(character).equals(character);
            quoted.append(plain ? character : String.format(Locale.ROOT, "\\u%04x", unit));
        });
        return quoted + "\"";
    }
}
