package org.modetune.formats.matlab;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipException;
import org.modetune.api.InputException;

/** What a .mat file holds, by flattened name, and the limits on it. */
public final class Variables {
    private static final int MAX_ROWS = 10_000_000;
    private static final int MAX_PARTS = 200_000;
    private static final int MAX_NAME = 1000;
    private static final int MAX_CHARACTERS = 1 << 24;
    private static final long MAX_BYTES = 8L << 30;

    private final Map<String, Page> arrays = new LinkedHashMap<>();
    private final Map<String, List<String>> texts = new HashMap<>();
    private long parts;
    private long characters;
    private long bytes;

    private Variables() {}

    public static boolean recognises(Path file) {
        if (!Files.isRegularFile(file)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(file)) {
            byte[] head = in.readNBytes(Level5.HEADER);
            return Level5.recognises(head) || Level4.recognises(head);
        } catch (IOException e) {
            return false;
        }
    }

    public static Variables read(Path file) {
        read(file, Pass.SIZES);
        read(file, Pass.NONZEROS);
        return read(file, Pass.VALUES);
    }

    private static Variables read(Path file, Pass pass) {
        Variables variables = new Variables();
        try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
            in.mark(Level5.HEADER);
            byte[] head = in.readNBytes(Level5.HEADER);
            in.reset();
            if (Level5.recognises(head)) {
                Level5.read(in, head, Files.size(file), pass, variables);
            } else if (Level4.recognises(head)) {
                Level4.read(in, head, Files.size(file), pass, variables);
            } else {
                throw new InputException("this is not a MATLAB .mat file");
            }
            return variables;
        } catch (EOFException e) {
            throw Source.damaged("it ends within a variable").at(file.toString());
        } catch (ZipException e) {
            throw Source.damaged("a variable cannot be decompressed").at(file.toString());
        } catch (IOException e) {
            throw new InputException(file + (Files.exists(file) ? ": the file cannot be read" : ": no such file"), e);
        } catch (InputException e) {
            throw e.at(file.toString());
        }
    }

    public Map<String, Page> arrays() {
        return arrays;
    }

    public Map<String, List<String>> texts() {
        return texts;
    }

    static int dimension(double size) {
        if (!(size >= 0 && size == Math.rint(size))) {
            throw Source.damaged("an array has the size " + size);
        }
        require(size <= MAX_ROWS, MAX_ROWS + " rows or columns");
        return (int) size;
    }

    void countParts(long count) {
        parts += count;
        require(parts <= MAX_PARTS, MAX_PARTS + " arrays");
    }

    void countBytes(double count) {
        require(count <= MAX_BYTES - bytes, (MAX_BYTES >> 30) + " GiB, uncompressed");
        bytes += (long) count;
    }

    void countText(int rows, int columns) {
        characters += (columns + 16L) * rows;
        require(characters <= MAX_CHARACTERS, MAX_CHARACTERS + " characters of text");
    }

    static String name(String name) {
        require(name.length() <= MAX_NAME, MAX_NAME + " characters in a name");
        return name;
    }

    void put(String name, Page array) {
        arrays.put(name, array);
    }

    /** The text in a cell is also listed under the cell array's name. */
    void putText(String name, Page codes) {
        List<String> rows = new ArrayList<>();
        for (int row = 0; row < Math.max(1, codes.rows()); row++) {
            StringBuilder text = new StringBuilder();
            for (int column = 0; column < codes.columns() && row < codes.rows(); column++) {
                text.append((char) codes.real(row, column));
            }
            rows.add(text.toString().trim());
        }
        texts.put(name, rows);
        if (name.endsWith("}") && name.contains("{")) {
            texts.computeIfAbsent(name.substring(0, name.lastIndexOf('{')), cell -> new ArrayList<>())
                    .addAll(rows);
        }
    }

    private static void require(boolean within, String limit) {
        if (!within) {
            throw new InputException("the .mat file is over the limit of " + limit);
        }
    }
}
