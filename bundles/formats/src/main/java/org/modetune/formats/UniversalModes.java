package org.modetune.formats;

import java.util.LinkedHashMap;
import java.util.Map;
import org.modetune.formats.uff.UniversalFile;

/** What a Universal File holds, as the types that all formats share. */
final class UniversalModes {
    private UniversalModes() {}

    static ModesTable table(UniversalFile file) {
        return new ModesTable(
                file.sensors().stream()
                        .map(sensor -> new ModesTable.Column(sensor.label(), sensor.place()))
                        .toList(),
                file.modes().stream()
                        .map(mode -> new ModesTable.Row(
                                mode.name(), mode.hertz(), mode.real(), mode.imaginary(), mode.place()))
                        .toList());
    }

    static TestGeometry geometry(UniversalFile file) {
        Map<String, TestGeometry.Point> nodes = new LinkedHashMap<>();
        file.nodes()
                .forEach((label, point) -> nodes.put(label, new TestGeometry.Point(point.position(), point.axes())));
        return new TestGeometry(nodes, file.unitsPerMetre());
    }
}
