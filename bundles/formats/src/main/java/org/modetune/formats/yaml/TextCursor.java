package org.modetune.formats.yaml;

import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.reader.StreamReader;

/**
 * Feeds SnakeYAML's scanner from a string. Its own reader copies all of a token for every 1,024 characters that it
 * adds, so one long value or comment takes quadratic time.
 *
 * <p>It counts chars in place of code points. No surrogate means anything in YAML, so the scanner passes them through.
 */
final class TextCursor extends StreamReader {
    private static final int[] NO_SNIPPET = {};

    private final String text;
    private int index;
    private int documentStart;
    private int line;
    private int column;

    /** Takes text with no {@code \r}, and only characters that are {@linkplain #isPrintable(int) printable}. */
    TextCursor(String text) {
        super("");
        this.text = text;
    }

    @Override
    public int peek() {
        return peek(0);
    }

    @Override
    public int peek(int offset) {
        return offset < text.length() - index ? text.charAt(index + offset) : 0;
    }

    @Override
    public void forward() {
        forward(1);
    }

    @Override
    public void forward(int length) {
        for (int end = end(length); index < end; index++) {
            char passed = text.charAt(index);
            if (passed == '\n' || passed == '\u0085' || passed == '\u2028' || passed == '\u2029') {
                line++;
                column = 0;
            } else if (passed != '\uFEFF') {
                column++;
            }
        }
    }

    @Override
    public String prefix(int length) {
        return text.substring(index, end(length));
    }

    @Override
    public String prefixForward(int length) {
        String prefix = prefix(length);
        index += prefix.length();
        column += prefix.length();
        return prefix;
    }

    private int end(int length) {
        return index + Math.min(length, text.length() - index);
    }

    @Override
    public Mark getMark() {
        return new Mark("text", index, line, column, NO_SNIPPET, 0);
    }

    @Override
    public int getIndex() {
        return index;
    }

    @Override
    public int getLine() {
        return line;
    }

    @Override
    public int getColumn() {
        return column;
    }

    @Override
    public int getDocumentIndex() {
        return index - documentStart;
    }

    @Override
    public void resetDocumentIndex() {
        documentStart = index;
    }
}
