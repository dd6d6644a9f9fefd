package org.modetune.report;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.modetune.report.TwoMasses.model;
import static org.modetune.report.TwoMasses.request;
import static org.modetune.report.TwoMasses.update;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.StringWriter;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.zip.InflaterInputStream;
import org.junit.jupiter.api.Test;
import org.modetune.api.host.Cell;
import org.modetune.api.host.ModelSnapshot;
import org.modetune.api.update.UpdateRequest;
import org.modetune.report.structure.Point;
import org.modetune.report.structure.Specimen;

/** The model and its test are those of {@link TwoMasses}, whose DOFs are the x of the nodes 1 and 2. */
class VtkFilesTest {
    private static final String MARKUP = "<\"&ü>";

    private static Specimen tower() {
        return new Specimen()
                .node("0", 0, 0, 0, 0)
                .node("1", 0, 0, 3, 0)
                .node("2", 0, 0, 6, 0)
                .cell(new Cell(Cell.Kind.LINE, List.of("0", "1"), Set.of("lower")))
                .cell(new Cell(Cell.Kind.BEAM, List.of("1", "2"), Set.of(MARKUP)))
                .cell(Cell.Kind.POINT, "2");
    }

    private static Page write(Specimen specimen, String name) throws Exception {
        ModelSnapshot model = model(MARKUP).withGeometry(specimen.geometry());
        UpdateRequest request = request(MARKUP, MARKUP);
        StringWriter out = new StringWriter();
        VtkFiles.of(model, request, update(model, request)).write(name, out);
        return Page.of(out.toString());
    }

    /** Reads an array as VTK's "XML File Formats" describes one that is compressed and inline. */
    private static ByteBuffer bytes(Page file, String name) throws Exception {
        String text = file.texts("//DataArray[@Name='" + name + "']").get(0);
        int blocks = decode(text.substring(0, 8)).getInt();
        int headerLength = 4 * ((4 * (3 + blocks) + 2) / 3);
        ByteBuffer header = decode(text.substring(0, headerLength));
        ByteBuffer packed = decode(text.substring(headerLength));
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        for (int k = 0; k < blocks; k++) {
            byte[] block = new byte[header.getInt(4 * (3 + k))];
            packed.get(block);
            boolean isPartial = k == blocks - 1 && header.getInt(8) > 0;
            assertEquals(
                    header.getInt(isPartial ? 8 : 4),
                    new InflaterInputStream(new ByteArrayInputStream(block)).transferTo(all));
        }
        return ByteBuffer.wrap(all.toByteArray()).order(ByteOrder.LITTLE_ENDIAN);
    }

    private static ByteBuffer decode(String text) {
        return ByteBuffer.wrap(Base64.getDecoder().decode(text)).order(ByteOrder.LITTLE_ENDIAN);
    }

    private static double[] values(Page file, String name) throws Exception {
        ByteBuffer bytes = bytes(file, name);
        String type = file.texts("//DataArray[@Name='" + name + "']/@type").get(0);
        DoubleStream.Builder values = DoubleStream.builder();
        while (bytes.hasRemaining()) {
            values.add(
                    switch (type) {
                        case "Float64" -> bytes.getDouble();
                        case "Float32" -> bytes.getFloat();
                        case "Int32" -> bytes.getInt();
                        default -> bytes.get();
                    });
        }
        return values.build().toArray();
    }

    private static double[] alongX(double[] vectors, int... points) {
        return Arrays.stream(points).mapToDouble(point -> vectors[3 * point]).toArray();
    }

    @Test
    void theStructureHasItsCellsItsShapesAndEachChangeOnItsOwnCell() throws Exception {
        Page file = write(tower(), "structure.vtu");

        // VTK_LINE, VTK_POLY_LINE and VTK_VERTEX.
        assertArrayEquals(new double[] {3, 4, 1}, values(file, "types"));
        assertArrayEquals(new double[] {0, 1, 1, 3, 4, 5, 6, 7, 8, 9, 2, 2}, values(file, "connectivity"));
        assertArrayEquals(new double[] {2, 11, 12}, values(file, "offsets"));
        assertArrayEquals(new double[] {0, 1, 2, -1, -1, -1, -1, -1, -1, -1}, values(file, "node"));
        assertArrayEquals(new double[] {20, -20, Double.NaN}, values(file, "change %"), 1e-4);
        assertArrayEquals(new double[] {Double.NaN, -20, Double.NaN}, values(file, "change % of " + MARKUP), 1e-4);
        // With both rotations held, the beam moves by 3t² − 2t³ of the way from 0.5 to 1, which at t = 1/4 is 5/32.
        assertArrayEquals(
                new double[] {0, 0.5, 1, 0.5 + 2.5 / 32}, alongX(values(file, "mode 1 after"), 0, 1, 2, 4), 1e-6);
        double[] before = alongX(values(file, "mode 1 before"), 1, 2);
        assertEquals((1 + Math.sqrt(5)) / 2, before[1] / before[0], 1e-6);
    }

    @Test
    void theSensorsHaveTheirNamesPlacesAndReadings() throws Exception {
        Page file = write(tower(), "sensors.vtu");

        assertEquals(
                "1.x\0" + MARKUP + "\0",
                StandardCharsets.UTF_8.decode(bytes(file, "sensor")).toString());
        assertArrayEquals(new double[] {0, 0, 3, 0, 0, 6}, values(file, "Points"));
        assertArrayEquals(new double[] {1, 0, 0, 1, 0, 0}, values(file, "direction"));
        assertArrayEquals(new double[] {1, -0.5}, values(file, "mode " + MARKUP + " reading"));
        assertArrayEquals(new double[] {1, -0.5}, values(file, "mode " + MARKUP + " reading after"), 1e-6);
        assertArrayEquals(new double[] {0.5, 0, 0, 1, 0, 0}, values(file, "mode 1 measured"), 1e-6);
    }

    /** The documentation of vtkQuadraticWedge gives the sense of its first triangle, and the edge of each further node. */
    @Test
    void aWedgeIsRenumberedAsVtkWantsIt() throws Exception {
        int[][] edges = {{0, 1}, {1, 2}, {2, 0}, {3, 4}, {4, 5}, {5, 3}, {0, 3}, {1, 4}, {2, 5}};
        List<Point> corners = IntStream.range(0, 6)
                .mapToObj(k -> new Point(k % 3 == 1 ? 2 : 0, k % 3 == 2 ? 2 : 0, k < 3 ? 0 : 2))
                .toList();
        Specimen wedge = new Specimen();
        for (int k = 0; k < 15; k++) {
            Point at = k < 6
                    ? corners.get(k)
                    : Point.mean(List.of(corners.get(edges[k - 6][0]), corners.get(edges[k - 6][1])));
            wedge.node("" + k, at.x(), at.y(), at.z(), 0);
        }
        wedge.cell(
                Cell.Kind.SOLID,
                IntStream.range(0, 15).mapToObj(String::valueOf).toArray(String[]::new));
        Page file = write(wedge, "structure.vtu");
        double[] points = values(file, "Points");
        List<Point> at = Arrays.stream(values(file, "connectivity"))
                .mapToObj(point -> Point.of(axis -> points[3 * (int) point + axis]))
                .toList();

        assertArrayEquals(new double[] {26}, values(file, "types"));
        assertEquals(
                -8,
                at.get(1)
                        .minus(at.get(0))
                        .cross(at.get(2).minus(at.get(0)))
                        .dot(at.get(3).minus(at.get(0))));
        for (int k = 0; k < edges.length; k++) {
            assertEquals(Point.mean(List.of(at.get(edges[k][0]), at.get(edges[k][1]))), at.get(6 + k));
        }
    }

    @Test
    void anArrayOfSeveralBlocksIsWhole() throws Exception {
        Specimen row = new Specimen();
        IntStream.range(0, 45_000).forEach(node -> row.node("" + node, node, 0, 0, 0));
        assertArrayEquals(
                IntStream.range(0, 3 * 45_000)
                        .mapToDouble(k -> k % 3 == 0 ? k / 3.0 : 0)
                        .toArray(),
                values(write(row, "structure.vtu"), "Points"));
    }

    @Test
    void aModelWithoutNodesHasNoFiles() {
        assertEquals(List.of(), VtkFiles.names(model("upper")));
        assertThrows(IllegalArgumentException.class, () -> write(tower(), "other.vtu"));
    }
}
