package org.modetune.text.draft;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.modetune.api.InputException;
import org.modetune.api.host.Geometry.Position;
import org.modetune.formats.Names;
import org.modetune.formats.TextFiles;

/** The element sets and the nodes of an input deck, for drafting a job. Only its host reads the deck in full. */
final class DeckOutline {
    private static final int MAX_MEBIBYTES = 1024;
    private static final int MAX_FILES = 1000;
    private static final Pattern KEYWORD = Pattern.compile("(?im)^[ \\t]*\\*(NODE|ELEMENT|INCLUDE)\\b");
    private static final int HEAD_BYTES = 1 << 18;

    /** A whole keyword line without its blanks, which no title or comment of a table is likely to be. */
    private static final Pattern CARD = Pattern.compile("(?i)\\*(NODE|ELEMENT|INCLUDE)(,*|,[A-Z]+=.*)");

    private static final Pattern ELSET = Pattern.compile("(?i),\\s*ELSET\\s*=([^,]+)");
    private static final Pattern INPUT = Pattern.compile("(?i),\\s*INPUT\\s*=([^,]+)");

    private final Path deck;
    private final boolean includes;
    private final Set<Path> seen = new HashSet<>();
    private final Set<String> withProperty = new LinkedHashSet<>();
    private final Set<String> all = new LinkedHashSet<>();
    private final Map<String, Position> nodes = new HashMap<>();
    private boolean wantsNodes;
    private boolean isAmongNodes;

    private DeckOutline(Path deck, boolean includes) {
        this.deck = deck;
        this.includes = includes;
    }

    /** Looks at the beginning only. A file that cannot be read is none, and its reader says why. */
    static boolean recognises(Path file) {
        if (!Files.isRegularFile(file)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(file)) {
            // Keywords are ASCII, so dropping the other bytes reads them in any encoding.
            return new String(in.readNBytes(HEAD_BYTES), StandardCharsets.ISO_8859_1)
                    .lines()
                    .filter(line -> line.indexOf('*') >= 0)
                    .anyMatch(
                            line -> CARD.matcher(line.replaceAll("[^!-~]", "")).matches());
        } catch (IOException e) {
            return false;
        }
    }

    static boolean recognises(String text) {
        return KEYWORD.matcher(text).find();
    }

    /** Returns the sets of the deck and its included files, by whether they have a section or a spring of their own. */
    static Sets elementSets(Path deck, String text, boolean includes) {
        DeckOutline outline = new DeckOutline(deck, includes);
        outline.scan(text);
        outline.all.removeAll(outline.withProperty);
        return new Sets(List.copyOf(outline.withProperty), List.copyOf(outline.all));
    }

    record Sets(List<String> withProperty, List<String> others) {}

    /** Reads a deck and its included files, with the positions of the nodes. */
    static DeckOutline withNodes(Path deck) {
        DeckOutline outline = new DeckOutline(deck, true);
        outline.wantsNodes = true;
        outline.scan(TextFiles.read(deck, MAX_MEBIBYTES));
        return outline;
    }

    Map<String, Position> nodes() {
        return nodes;
    }

    /** Returns how many element sets have no section or spring of their own. */
    long otherSetCount() {
        return all.stream().filter(set -> !withProperty.contains(set)).count();
    }

    private void scan(String text) {
        text.lines().map(String::strip).filter(line -> !line.startsWith("**")).forEach(line -> {
            if (line.startsWith("*")) {
                keyword(line);
            } else if (isAmongNodes) {
                node(line.split(",", -1));
            }
        });
    }

    private void node(String[] fields) {
        try {
            double[] at = new double[3];
            for (int k = 1; k < Math.min(fields.length, 4); k++) {
                at[k - 1] = fields[k].isBlank()
                        ? 0
                        : Double.parseDouble(fields[k].replace('D', 'E').replace('d', 'e'));
            }
            nodes.put(Integer.toString(Integer.parseInt(fields[0].strip())), new Position(at[0], at[1], at[2]));
        } catch (NumberFormatException | InputException noNode) {
            // The line is empty, or else the host names its fault when the job is read.
        }
    }

    private void keyword(String line) {
        String keyword = line.split(",", 2)[0].replace(" ", "").toUpperCase(Locale.ROOT);
        Matcher set = ELSET.matcher(line);
        Matcher input = INPUT.matcher(line);
        if (!keyword.equals("*INCLUDE")) {
            isAmongNodes = wantsNodes && keyword.equals("*NODE");
        }
        if (includes && keyword.equals("*INCLUDE") && input.find()) {
            include(value(input));
        } else if (set.find()) {
            boolean property = keyword.endsWith("SECTION") || keyword.equals("*SPRING");
            (property ? withProperty : all).add(value(set).toUpperCase(Locale.ROOT));
        }
    }

    private void include(String name) {
        try {
            Path file = deck.resolveSibling(name.replace('\\', '/'));
            if (!Files.isRegularFile(file)) {
                throw new InputException(deck + ": the included file " + Names.quote(name) + " does not exist");
            }
            if (seen.size() < MAX_FILES && seen.add(file.normalize())) {
                scan(TextFiles.read(file, MAX_MEBIBYTES));
            }
        } catch (InvalidPathException e) {
            throw new InputException(deck + ": " + Names.quote(name) + " is not a file's name", e);
        }
    }

    private static String value(Matcher option) {
        return option.group(1).replace("\"", "").strip();
    }
}
