package org.modetune.report.vtk;

import java.io.IOException;
import java.io.Writer;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.modetune.report.structure.Point;

/** The cells of an unstructured grid in the making. It is written once. */
final class Grid {
    static final int VERTEX = 1;

    private final IntStream.Builder connectivity = IntStream.builder();
    private final IntStream.Builder offsets = IntStream.builder();
    private final IntStream.Builder types = IntStream.builder();
    private int entries;
    private int cells;

    /** Adds a cell of one of VTK's types, given by the places of its points. */
    void add(int type, int... points) {
        IntStream.of(points).forEach(connectivity);
        entries += points.length;
        offsets.add(entries);
        types.add(type);
        cells++;
    }

    void write(List<Point> points, List<Column> pointData, List<Column> cellData, Writer out) throws IOException {
        out.write("""
                <?xml version="1.0" encoding="UTF-8"?>
                <VTKFile type="UnstructuredGrid" version="1.0" byte_order="LittleEndian" header_type="UInt32" \
                compressor="vtkZLibDataCompressor">
                <UnstructuredGrid>
                """);
        out.write("<Piece NumberOfPoints=\"" + points.size() + "\" NumberOfCells=\"" + cells + "\">\n");
        write("PointData", pointData, out);
        write("CellData", cellData, out);
        write("Points", List.of(Column.ofPositions(points)), out);
        write(
                "Cells",
                List.of(
                        Column.ofIntegers("connectivity", connectivity.build().toArray()),
                        Column.ofIntegers("offsets", offsets.build().toArray()),
                        Column.ofBytes("types", types.build().toArray())),
                out);
        out.write("</Piece>\n</UnstructuredGrid>\n</VTKFile>\n");
    }

    /** A reader keeps one array of a name, so a repeated name gets a number. */
    private static void write(String tag, List<Column> columns, Writer out) throws IOException {
        Set<String> names = new HashSet<>();
        out.write("<" + tag + ">\n");
        for (Column column : columns) {
            String name = column.name();
            for (int copy = 2; !names.add(name); copy++) {
                name = column.name() + " (" + copy + ")";
            }
            column.write(name, out);
        }
        out.write("</" + tag + ">\n");
    }
}
