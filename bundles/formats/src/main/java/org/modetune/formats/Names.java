package org.modetune.formats;

import java.util.Collection;
import org.modetune.formats.text.Words;

/** Users' words in error messages. */
public final class Names {
    private Names() {}

    /** Returns the text in quotes, shortened and with no control characters, so that a message stays one line. */
    public static String quote(String text) {
        return Words.quote(text);
    }

    /** Returns the end of a message about an unknown name: the nearest known one or, if none is near, the choices. */
    public static String suggest(String unknown, Collection<String> known) {
        return Words.suggest(unknown, known);
    }
}
