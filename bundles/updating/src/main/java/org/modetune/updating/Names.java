package org.modetune.updating;

import java.util.List;

/** Lists of names in messages. */
final class Names {
    private static final int MOST = 8;

    private Names() {}

    static String list(List<String> names) {
        return names.size() <= MOST
                ? String.join(", ", names)
                : String.join(", ", names.subList(0, MOST - 1)) + " and " + (names.size() - MOST + 1) + " more";
    }
}
