package org.modetune.updating.model;

import org.modetune.api.InputException;
import org.modetune.linalg.Compute;
import org.modetune.linalg.Vectors;
import org.modetune.updating.numerics.extended.Ball;

/** A structure with what is costly to compute for it at θ = 0, and serves every test. Thread-safe. */
public final class NominalModel {
    private record MetricKey(double shift, Precision precision) {}

    private final Structure structure;
    private final ModalAnalysis modes;
    private final Memo<MetricKey, Metric> metric = new Memo<>(1);

    public NominalModel(Structure structure) {
        this.structure = structure;
        modes = new ModalAnalysis(structure, new double[0]);
    }

    public Structure structure() {
        return structure;
    }

    /** Returns the modes at some {@linkplain Structure changes}. Those of the nominal model are computed once. */
    public ModalAnalysis modesAt(double[] changes) {
        return Vectors.maxAbs(changes) == 0 ? modes : new ModalAnalysis(structure, changes);
    }

    /** Returns the metric K₀ + sM₀. */
    public Metric metric(double shift, Precision precision, Compute compute) {
        return metric.get(
                new MetricKey(shift, precision),
                compute,
                () -> Metric.of(structure, new Ball[0], shift, precision, compute)
                        .orElseThrow(
                                () -> new InputException("the nominal stiffness matrix is not positive semidefinite. "
                                        + ModalAnalysis.LIKELY_CAUSES)));
    }
}
