package org.modetune.formats.matlab;

import java.nio.ByteBuffer;

/** How numbers lie in the file. MATLAB stores doubles in the smallest type that holds them exactly. */
enum Storage {
    INT8(1),
    UINT8(1),
    INT16(2),
    UINT16(2),
    INT32(4),
    UINT32(4),
    INT64(8),
    UINT64(8),
    SINGLE(4),
    DOUBLE(8);

    final int bytes;

    Storage(int bytes) {
        this.bytes = bytes;
    }

    /** Types 16 to 18 are the code units of UTF-8, UTF-16 and UTF-32. */
    static Storage ofLevel5(int type) {
        return switch (type) {
            case 1 -> INT8;
            case 2, 16 -> UINT8;
            case 3 -> INT16;
            case 4, 17 -> UINT16;
            case 5 -> INT32;
            case 6, 18 -> UINT32;
            case 7 -> SINGLE;
            case 9 -> DOUBLE;
            case 12 -> INT64;
            case 13 -> UINT64;
            default -> throw Source.damaged(type + " is not a type of number");
        };
    }

    double next(ByteBuffer buffer) {
        return switch (this) {
            case INT8 -> buffer.get();
            case UINT8 -> Byte.toUnsignedInt(buffer.get());
            case INT16 -> buffer.getShort();
            case UINT16 -> buffer.getChar();
            case INT32 -> buffer.getInt();
            case UINT32 -> (double) Integer.toUnsignedLong(buffer.getInt());
            case INT64 -> (double) buffer.getLong();
            case UINT64 -> unsigned(buffer.getLong());
            case SINGLE -> buffer.getFloat();
            case DOUBLE -> buffer.getDouble();
        };
    }

    private static double unsigned(long bits) {
        return bits < 0 ? 0x1p64 + (double) bits : (double) bits;
    }
}
