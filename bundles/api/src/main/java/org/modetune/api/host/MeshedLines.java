package org.modetune.api.host;

import java.util.AbstractList;
import java.util.List;
import java.util.Map;
import java.util.RandomAccess;

/** A geometry's list of lines that carries its mesh, because a released record cannot gain a component. */
final class MeshedLines extends AbstractList<Geometry.Line> implements RandomAccess {
    final Mesh mesh;
    private final Map<String, Geometry.Position> nodes;
    private final List<Geometry.Line> lines;

    MeshedLines(Geometry geometry, Mesh mesh) {
        this.mesh = mesh;
        nodes = geometry.nodes();
        lines = geometry.lines();
    }

    /** Tells whether these are the very nodes against which the lines have been checked. */
    @SuppressWarnings("ReferenceEquality") // Comparing the entries would cost what this saves.
    boolean belongTo(Map<String, Geometry.Position> others) {
        return nodes == others;
    }

    @Override
    public Geometry.Line get(int index) {
        return lines.get(index);
    }

    @Override
    public int size() {
        return lines.size();
    }
}
