package org.modetune.updating;

import java.util.List;
import java.util.stream.IntStream;
import org.modetune.linalg.Eigenpairs;

/** A mode of a model. Its shape is at all DOFs, scaled to unit modal mass. */
final class NaturalMode {
    final double eigenvalue;
    final double[] shape;

    NaturalMode(double eigenvalue, double[] shape) {
        this.eigenvalue = eigenvalue;
        this.shape = shape;
    }

    static List<NaturalMode> all(Eigenpairs pairs) {
        return IntStream.range(0, pairs.count())
                .mapToObj(k -> new NaturalMode(pairs.value(k), pairs.vector(k)))
                .toList();
    }

    double frequencyHz() {
        return ModalAnalysis.hertz(eigenvalue);
    }
}
