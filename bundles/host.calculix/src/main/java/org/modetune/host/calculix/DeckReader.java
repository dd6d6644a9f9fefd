package org.modetune.host.calculix;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.modetune.api.InputException;
import org.modetune.formats.Names;
import org.modetune.formats.TextFiles;

/** Splits a deck into cards and follows *INCLUDE. */
final class DeckReader {
    private static final int MAX_MEBIBYTES = 256;
    private static final int MAX_LINES = 5_000_000;
    private static final int MAX_LINE_LENGTH = 10_000;
    private static final int MAX_FILES = 1000;
    private static final int MAX_DEPTH = 9;
    private static final String BYTE_ORDER_MARK = "\u00EF\u00BB\u00BF";

    private final Path main;
    private final UnaryOperator<Path> admit;
    private final List<Deck.Part> files = new ArrayList<>();
    private final List<Card> cards = new ArrayList<>();
    private final Set<Path> open = new HashSet<>();
    private int bytesLeft = MAX_MEBIBYTES << 20;
    private int linesLeft = MAX_LINES;

    private DeckReader(Path main, UnaryOperator<Path> admit) {
        this.main = main;
        this.admit = admit;
    }

    /** Reads a deck. Each included file first passes through {@code admit}, which may refuse it. */
    static Deck read(Path file, UnaryOperator<Path> admit) {
        DeckReader reader = new DeckReader(file, admit);
        reader.readFile(file, Optional.empty());
        return new Deck(List.copyOf(reader.files), List.copyOf(reader.cards));
    }

    /** Returns the file name on an *INCLUDE card, in its own case. */
    static String includedName(Card include) {
        include.get("INPUT");
        String text = include.head().text();
        String name = text.substring(text.indexOf('=') + 1).strip();
        int end = name.startsWith("\"") ? name.indexOf('"', 1) : name.indexOf(',');
        name = name.substring(name.startsWith("\"") ? 1 : 0, end < 0 ? name.length() : end);
        return new String(name.strip().getBytes(StandardCharsets.ISO_8859_1), StandardCharsets.UTF_8);
    }

    private void readFile(Path file, Optional<Card> includedBy) {
        try {
            Path identity = file.toRealPath();
            if (!open.add(identity)) {
                throw includedBy.orElseThrow().head().error(file + " includes itself, directly or through other files");
            }
            List<Line> lines = split(file, text(file));
            files.add(new Deck.Part(file, includedBy, lines));
            lines.forEach(this::accept);
            open.remove(identity);
        } catch (IOException e) {
            throw new InputException(file + ": cannot be read: " + e.getMessage(), e);
        }
    }

    private void accept(Line line) {
        if (line.isKeyword()) {
            Card card = Card.startingAt(line);
            // ccx compares only the start of this keyword, and must never be left to open a file by itself.
            if (card.keyword().startsWith("INCLUDE")) {
                include(card);
            } else {
                cards.add(card);
            }
        } else if (!line.isComment() && !cards.isEmpty()) {
            cards.get(cards.size() - 1).data().add(line);
        }
    }

    private void include(Card card) {
        if (open.size() > MAX_DEPTH || files.size() >= MAX_FILES) {
            throw card.head().error("a deck may have at most " + MAX_FILES + " files, nested " + MAX_DEPTH + " deep");
        }
        String name = includedName(card);
        Path file;
        try {
            // ccx looks in its working folder, which is the main file's, even from a file in another folder.
            file = admit.apply(main.resolveSibling(name.replace('\\', '/')));
        } catch (InvalidPathException e) {
            throw card.head().error(Names.quote(name) + " is not a file's name");
        } catch (InputException e) {
            throw e.at(card.head().place());
        }
        readFile(file, Optional.of(card));
    }

    private String text(Path file) throws IOException {
        if (Files.size(file) > bytesLeft) {
            throw new InputException(file + ": the deck is larger than the limit of " + MAX_MEBIBYTES + " MiB");
        }
        String text;
        try (InputStream in = Files.newInputStream(file)) {
            text = new String(in.readNBytes(bytesLeft), StandardCharsets.ISO_8859_1);
        }
        bytesLeft -= text.length();
        if (text.indexOf('\0') >= 0) {
            // UTF-16 or UTF-32, which ccx cannot read.
            byte[] utf8 = TextFiles.read(file, MAX_MEBIBYTES).getBytes(StandardCharsets.UTF_8);
            return new String(utf8, StandardCharsets.ISO_8859_1);
        }
        return text.startsWith(BYTE_ORDER_MARK) ? text.substring(BYTE_ORDER_MARK.length()) : text;
    }

    private List<Line> split(Path file, String text) {
        List<Line> lines = new ArrayList<>();
        int start = 0;
        while (start < text.length()) {
            int stop = start;
            while (stop < text.length() && text.charAt(stop) != '\n' && text.charAt(stop) != '\r') {
                stop++;
            }
            String end = stop == text.length()
                    ? ""
                    : text.startsWith("\r\n", stop) ? "\r\n" : text.charAt(stop) == '\r' ? "\r" : "\n";
            Line line = new Line(file, files.size(), lines.size() + 1, text.substring(start, stop), end);
            if (--linesLeft < 0 || stop - start > MAX_LINE_LENGTH) {
                throw line.error(
                        "a deck may have at most " + MAX_LINES + " lines of " + MAX_LINE_LENGTH + " characters");
            }
            lines.add(line);
            start = stop + end.length();
        }
        return lines;
    }
}
