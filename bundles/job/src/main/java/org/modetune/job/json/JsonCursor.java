package org.modetune.job.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.modetune.api.Bounds;
import org.modetune.api.InputException;
import org.modetune.api.Vector;

/** Reads typed values from streaming JSON. Each method starts on its value's first token and ends on the last. */
final class JsonCursor {
    private final JsonParser parser;

    JsonCursor(JsonParser parser) {
        this.parser = parser;
    }

    interface Item<T> {
        T read() throws IOException;
    }

    void startObject() {
        expect(parser.hasToken(JsonToken.START_OBJECT), "an object");
    }

    /** Moves to the value of an object's next key, and tells whether there is one. */
    boolean nextKey() throws IOException {
        return parser.nextToken() == JsonToken.FIELD_NAME && parser.nextToken() != null;
    }

    /** Tells whether nothing follows the value that was read. */
    boolean isLast() throws IOException {
        return parser.nextToken() == null;
    }

    String key() throws IOException {
        return parser.currentName();
    }

    InputException unknownKey() throws IOException {
        return new InputException("\"" + key() + "\" is not a key of a certificate here");
    }

    <T> List<T> list(int limit, String what, Item<T> item) throws IOException {
        expect(parser.hasToken(JsonToken.START_ARRAY), "a list of " + what);
        List<T> items = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            requireAtMost(items.size() + 1, limit, what);
            items.add(item.read());
        }
        return items;
    }

    /** Reads {@code [lower, upper]}. */
    Bounds bounds() throws IOException {
        Vector ends = vector();
        expect(ends.size() == 2, "two numbers, [lower, upper],");
        return new Bounds(ends.get(0), ends.get(1));
    }

    Vector vector() throws IOException {
        expect(parser.hasToken(JsonToken.START_ARRAY), "a list of numbers");
        DoubleStream.Builder numbers = DoubleStream.builder();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            numbers.add(number());
        }
        return Vector.of(numbers.build().toArray());
    }

    double number() throws IOException {
        expect(
                parser.hasToken(JsonToken.VALUE_NUMBER_FLOAT) || parser.hasToken(JsonToken.VALUE_NUMBER_INT),
                "a number");
        double number = parser.getDoubleValue();
        expect(Double.isFinite(number), "a number within the range of a double");
        return number;
    }

    int index() throws IOException {
        double number = number();
        expect(number >= 0 && number == (int) number, "a whole number from 0 to " + Integer.MAX_VALUE);
        return (int) number;
    }

    String text() throws IOException {
        expect(parser.hasToken(JsonToken.VALUE_STRING), "a string");
        return parser.getText();
    }

    <E extends Enum<E>> E choice(E[] constants) throws IOException {
        List<String> names = Arrays.stream(constants).map(Json::name).toList();
        int position = names.indexOf(text());
        expect(position >= 0, "\"" + String.join("\" or \"", names) + "\"");
        return constants[position];
    }

    static <T> T required(@Nullable T value, String key) {
        if (value == null) {
            throw new InputException("the key \"" + key + "\" of a certificate is missing");
        }
        return value;
    }

    static void requireAtMost(long count, long limit, String what) {
        if (count > limit) {
            throw new InputException(String.format(Locale.ROOT, "this is over the limit of %,d %s", limit, what));
        }
    }

    private static void expect(boolean found, String what) {
        if (!found) {
            throw new InputException("a certificate has " + what + " here");
        }
    }
}
