package org.modetune.api.host;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.modetune.api.InputException;

/**
 * The label of a degree of freedom: {@code NODE.DIRECTION} where the model has nodes, otherwise any name, such as a
 * row's number.
 *
 * <p>Directions 1 to 6 may be written {@code x y z rx ry rz}, {@code ux uy uz} or {@code rotx roty rotz}, in any
 * case. The label keeps the number, so {@code 12.z} equals {@code 12.3}.
 */
public record Dof(String label) {
    public Dof {
        label = label.strip();
        if (label.isEmpty()) {
            throw new InputException("a DOF's label is empty");
        }
        int dot = label.lastIndexOf('.');
        if (dot > 0) {
            label = label.substring(0, dot + 1) + numbered(label.substring(dot + 1));
        }
    }

    /** Returns the DOF of a node in a direction: 1 to 3 for translations, 4 to 6 for rotations. */
    public static Dof of(String node, int direction) {
        return new Dof(node + "." + direction);
    }

    /** Returns the labels of a bare matrix's rows: 1 to {@code count}. */
    public static List<Dof> rows(int count) {
        return IntStream.rangeClosed(1, count)
                .mapToObj(row -> new Dof(Integer.toString(row)))
                .toList();
    }

    /** Returns the label as people write it, with letters for its direction: {@code 12.z} for {@code 12.3}. */
    public String lettered() {
        int last = label.length() - 1;
        int direction = last > 1 && label.charAt(last - 1) == '.' ? "123456".indexOf(label.charAt(last)) : -1;
        return direction < 0
                ? label
                : label.substring(0, last)
                        + List.of("x", "y", "z", "rx", "ry", "rz").get(direction);
    }

    private static String numbered(String direction) {
        return switch (direction.toLowerCase(Locale.ROOT)) {
            case "x", "ux" -> "1";
            case "y", "uy" -> "2";
            case "z", "uz" -> "3";
            case "rx", "rotx" -> "4";
            case "ry", "roty" -> "5";
            case "rz", "rotz" -> "6";
            default -> direction;
        };
    }

    @Override
    public String toString() {
        return label;
    }
}
