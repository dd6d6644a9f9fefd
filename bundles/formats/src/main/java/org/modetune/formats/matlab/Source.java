package org.modetune.formats.matlab;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.modetune.api.InputException;

/** A stream of binary values in one byte order. */
final class Source {
    private static final int CHUNK = 1 << 13;

    private final InputStream in;
    private final ByteOrder order;
    private long position;

    Source(InputStream in, ByteOrder order) {
        this.in = in;
        this.order = order;
    }

    static InputException damaged(String cause) {
        return new InputException("the .mat file is damaged: " + cause);
    }

    long position() {
        return position;
    }

    ByteOrder order() {
        return order;
    }

    ByteBuffer take(int count) throws IOException {
        return ByteBuffer.wrap(bytes(count)).order(order);
    }

    byte[] bytes(int count) throws IOException {
        byte[] bytes = in.readNBytes(count);
        if (bytes.length < count) {
            throw new EOFException();
        }
        position += count;
        return bytes;
    }

    void skipTo(long target) throws IOException {
        if (target < position) {
            throw damaged("an element is longer than the one that holds it");
        }
        while (position < target) {
            take((int) Math.min(CHUNK, target - position));
        }
    }

    Nonzeros numbers(Storage storage, long count) throws IOException {
        Nonzeros numbers = new Nonzeros();
        for (long read = 0; read < count; ) {
            ByteBuffer chunk = take((int) Math.min(CHUNK, count - read) * storage.bytes);
            while (chunk.hasRemaining()) {
                numbers.append(read++, storage.next(chunk));
            }
        }
        return numbers;
    }
}
