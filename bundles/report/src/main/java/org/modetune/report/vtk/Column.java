package org.modetune.report.vtk;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import org.modetune.report.page.Element;
import org.modetune.report.structure.Point;

/** A {@code DataArray}. Its values are computed while it is written, so that only one array is in memory at a time. */
record Column(String name, String type, int components, Supplier<ByteBuffer> values) {
    private static final int BLOCK = 1 << 20;

    static Column ofIntegers(String name, int[] values) {
        return new Column(name, "Int32", 1, () -> {
            ByteBuffer bytes = buffer(Integer.BYTES * values.length);
            Arrays.stream(values).forEach(bytes::putInt);
            return bytes;
        });
    }

    static Column ofBytes(String name, int[] values) {
        return new Column(name, "UInt8", 1, () -> {
            ByteBuffer bytes = buffer(values.length);
            Arrays.stream(values).forEach(value -> bytes.put((byte) value));
            return bytes;
        });
    }

    static Column ofNumbers(String name, int count, IntToDoubleFunction value) {
        return new Column(name, "Float64", 1, () -> {
            ByteBuffer bytes = buffer(Double.BYTES * count);
            for (int k = 0; k < count; k++) {
                bytes.putDouble(value.applyAsDouble(k));
            }
            return bytes;
        });
    }

    static Column ofPositions(List<Point> points) {
        return new Column("Points", "Float64", 3, () -> {
            ByteBuffer bytes = buffer(3 * Double.BYTES * points.size());
            points.forEach(
                    point -> bytes.putDouble(point.x()).putDouble(point.y()).putDouble(point.z()));
            return bytes;
        });
    }

    static Column ofVectors(String name, int count, IntFunction<Point> value) {
        return new Column(name, "Float32", 3, () -> {
            ByteBuffer bytes = buffer(3 * Float.BYTES * count);
            for (int k = 0; k < count; k++) {
                Point vector = value.apply(k);
                bytes.putFloat((float) vector.x()).putFloat((float) vector.y()).putFloat((float) vector.z());
            }
            return bytes;
        });
    }

    /** Each text ends with a zero byte. */
    static Column ofTexts(String name, List<String> texts) {
        return new Column(name, "String", 1, () -> {
            StringBuilder all = new StringBuilder();
            texts.forEach(text -> all.append(text.replace('\0', ' ')).append('\0'));
            return ByteBuffer.wrap(all.toString().getBytes(StandardCharsets.UTF_8));
        });
    }

    private static ByteBuffer buffer(int bytes) {
        return ByteBuffer.allocate(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    /**
     * Writes it in compressed blocks. Their header has their number, the size of a whole one, that of a last partial one,
     * and each one's compressed size. It is encoded apart from them.
     */
    void write(String uniqueName, Writer out) throws IOException {
        byte[] bytes = values.get().array();
        int blocks = (bytes.length + BLOCK - 1) / BLOCK;
        ByteBuffer header = ByteBuffer.allocate(Integer.BYTES * (3 + blocks));
        header.order(ByteOrder.LITTLE_ENDIAN).putInt(blocks).putInt(BLOCK).putInt(bytes.length % BLOCK);
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        for (int start = 0; start < bytes.length; start += BLOCK) {
            int before = packed.size();
            Deflater deflater = new Deflater(Deflater.BEST_SPEED);
            try (OutputStream block = new DeflaterOutputStream(packed, deflater)) {
                block.write(bytes, start, Math.min(BLOCK, bytes.length - start));
            } finally {
                deflater.end();
            }
            header.putInt(packed.size() - before);
        }
        out.write("<DataArray type=\"" + type + "\" Name=\"" + Element.escape(uniqueName) + "\" NumberOfComponents=\""
                + components + "\" format=\"binary\">\n");
        out.write(Base64.getEncoder().encodeToString(header.array()));
        out.write(Base64.getEncoder().encodeToString(packed.toByteArray()));
        out.write("\n</DataArray>\n");
    }
}
