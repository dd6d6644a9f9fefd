package org.modetune.campaign;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntToLongFunction;
import org.jspecify.annotations.Nullable;
import org.modetune.api.InputException;
import org.modetune.api.host.Mesh;
import org.modetune.api.host.ModelSnapshot;
import org.modetune.api.host.Sampler;
import org.modetune.api.update.UpdateRequest;
import org.modetune.report.InputFile;

/**
 * The SHA-256 of all that decides a result: the program's version, the model and the request. It follows the fields of the
 * API's values, so an option that is added to one of them cannot be forgotten here. Not thread-safe.
 */
final class Fingerprint {
    private static final String API = InputException.class.getPackageName() + ".";

    private final Map<Class<?>, List<Field>> fields = new HashMap<>();
    private final String ofModel;

    /** A sampler cannot be looked into, so the job's files stand for it. */
    Fingerprint(ModelSnapshot model, List<InputFile> inputs) {
        List<String> sources = model.sampler().isEmpty()
                ? List.of()
                : inputs.stream().map(InputFile::sha256).toList();
        ofModel = hash(List.of(version(), model, sources));
    }

    String of(UpdateRequest request) {
        return hash(List.of(ofModel, request));
    }

    private String hash(Object value) {
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            add(value, digest);
            return HexFormat.of().formatHex(digest.digest());
        } catch (NoSuchAlgorithmException | IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }

    private void add(@Nullable Object value, MessageDigest digest) throws IllegalAccessException {
        if (value instanceof Sampler) {
            addText("sampler", digest);
        } else if (value instanceof Mesh) {
            // It is only drawn, so no result depends on it.
            addText("mesh", digest);
        } else if (isScalar(value)) {
            addText(String.valueOf(value), digest);
        } else if (value instanceof double[] numbers) {
            addWords(numbers.length, k -> Double.doubleToLongBits(numbers[k]), digest);
        } else if (value instanceof long[] numbers) {
            addWords(numbers.length, k -> numbers[k], digest);
        } else if (value instanceof int[] numbers) {
            addWords(numbers.length, k -> numbers[k], digest);
        } else {
            List<?> parts = partsOf(Objects.requireNonNull(value));
            addText("(" + parts.size(), digest);
            for (Object part : parts) {
                add(part, digest);
            }
        }
    }

    private static boolean isScalar(@Nullable Object value) {
        return value == null
                || value instanceof String
                || value instanceof Number
                || value instanceof Boolean
                || value instanceof Enum
                || value instanceof Duration
                || value instanceof OptionalInt
                || value instanceof OptionalDouble;
    }

    private List<?> partsOf(Object value) throws IllegalAccessException {
        if (value.getClass().getName().startsWith(API)) {
            List<@Nullable Object> parts = new ArrayList<>();
            for (Field field : fields.computeIfAbsent(value.getClass(), Fingerprint::fieldsOf)) {
                parts.add(field.get(value));
            }
            return parts;
        } else if (value instanceof List<?> list) {
            return list;
        } else if (value instanceof Optional<?> optional) {
            return optional.stream().toList();
        } else if (value instanceof Map.Entry<?, ?> entry) {
            return List.of(entry.getKey(), entry.getValue());
        } else if (value instanceof Map<?, ?> map) {
            return partsOf(map.entrySet());
        } else if (value instanceof Set<?> set) {
            // The order of an immutable set differs from one process to the next.
            return set.stream().map(this::hash).sorted().toList();
        }
        throw new IllegalStateException("no fingerprint can be taken of a " + value.getClass());
    }

    private static List<Field> fieldsOf(Class<?> type) {
        List<Field> own = Arrays.stream(type.getDeclaredFields())
                .filter(field -> (field.getModifiers() & (Modifier.STATIC | Modifier.TRANSIENT)) == 0)
                .sorted(Comparator.comparing(Field::getName))
                .toList();
        own.forEach(field -> field.setAccessible(true));
        return own;
    }

    private static void addText(String text, MessageDigest digest) {
        digest.update((text.length() + ":" + text).getBytes(StandardCharsets.UTF_8));
    }

    private static void addWords(int count, IntToLongFunction word, MessageDigest digest) {
        addText("[" + count, digest);
        ByteBuffer buffer = ByteBuffer.allocate(Long.BYTES * Math.min(count, 1024));
        for (int k = 0; k < count; k++) {
            buffer.putLong(word.applyAsLong(k));
            if (!buffer.hasRemaining() || k == count - 1) {
                digest.update(buffer.flip());
                buffer.clear();
            }
        }
    }

    private static String version() {
        try (InputStream in = Objects.requireNonNull(Fingerprint.class.getResourceAsStream("version.txt"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).strip();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
