package org.modetune.testing;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Iterator;

/** Assertions on what a program printed, which show all of it when they fail. */
public final class Texts {
    private Texts() {}

    public static void assertContains(String text, String... parts) {
        for (String part : parts) {
            assertTrue(text.contains(part), () -> "no \"" + part + "\" in " + text);
        }
    }

    /** Each regular expression must match a whole line, below the line that the one before it matched. */
    public static void assertLinesInOrder(String text, String... patterns) {
        Iterator<String> lines = text.lines().iterator();
        for (String pattern : patterns) {
            boolean found = false;
            while (!found && lines.hasNext()) {
                found = lines.next().matches(pattern);
            }
            assertTrue(found, () -> "no line " + pattern + " at its place in\n" + text);
        }
    }
}
