package org.modetune.updating.pretest;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.modetune.api.InputException;
import org.modetune.linalg.Compute;
import org.modetune.linalg.DenseKernels;
import org.modetune.linalg.Vectors;
import org.modetune.updating.model.ModalAnalysis;
import org.modetune.updating.model.NaturalMode;
import org.modetune.updating.model.NominalModel;
import org.modetune.updating.model.Precision;
import org.modetune.updating.model.Stability;
import org.modetune.updating.model.Structure;
import org.modetune.updating.objective.Configuration;

/**
 * The lowest modes of the nominal model in the state of one test, and how the parameters move their frequencies.
 *
 * @param modes those that were asked for, and enough more that none of those has a copy or a close neighbour among the rest
 */
record Spectrum(
        NominalModel model,
        Configuration configuration,
        int unknownCount,
        List<NaturalMode> modes,
        int rigidCount,
        Precision precision) {
    /** Eigenvalues that differ by less than this share are copies of one. */
    static final double REPEATED = 1e-6;

    /** The modes reach to this multiple of the highest frequency that was asked for. */
    private static final double REACH = 1.3;

    /** More than the rigid-body modes of a free structure, so that the gap above them shows. */
    private static final int FEWEST = 8;

    static Spectrum of(NominalModel model, Configuration configuration, int unknownCount, int count, Compute compute) {
        ModalAnalysis analysis = model.modesAt(configuration.at(new double[unknownCount]));
        // An update begins with as many, and then finds them computed.
        int fewest = Math.max(FEWEST, count + 4 + count / 2);
        List<NaturalMode> first = analysis.lowest(fewest, compute);
        double highest = first.get(Math.min(count, first.size()) - 1).frequencyHz();
        List<NaturalMode> modes = analysis.upTo(REACH * highest, fewest, compute);
        if (Stability.isUnstable(model, modes.get(0), compute)) {
            throw new InputException("the model is unstable, so a test of it cannot be planned: check the signs and the"
                    + " supports in its stiffness matrix, any preload, and that it was exported with all its digits");
        }
        Structure structure = model.structure();
        int rigidCount = Stability.rigidCount(structure, modes);
        double cancellation = modes.stream()
                .skip(rigidCount)
                .mapToDouble(mode -> structure.grossEnergy(mode.shape()) / mode.eigenvalue())
                .max()
                .orElse(0);
        Precision precision = Precision.of(structure, cancellation, compute);
        return new Spectrum(model, configuration, unknownCount, modes, rigidCount, precision);
    }

    /** Returns the indices of the modes whose eigenvalues differ from that of mode k by at most a share of it, with k. */
    int[] near(int k, double share) {
        double eigenvalue = modes.get(k).eigenvalue();
        return IntStream.range(rigidCount, modes.size())
                .filter(other -> Math.abs(modes.get(other).eigenvalue() - eigenvalue) <= share * eigenvalue)
                .toArray();
    }

    boolean isRepeated(int k) {
        return near(k, REPEATED).length > 1;
    }

    /** Returns (∂K/∂θⱼ − λₖ ∂M/∂θⱼ)φₖ. */
    double[] force(int k, int j) {
        NaturalMode mode = modes.get(k);
        Structure structure = model.structure();
        return configuration.derivative(
                j,
                new double[unknownCount],
                structure.size(),
                t -> structure.influences().get(t).force(mode.eigenvalue(), mode.shape(), precision));
    }

    /** Returns ∂ ln fₖ / ∂θ. */
    double[] sensitivities(int k, DenseKernels kernels) {
        return k < rigidCount
                ? new double[unknownCount]
                : IntStream.range(0, unknownCount)
                        .mapToDouble(j -> eigenvalueSlope(k, j, kernels)
                                / (2 * modes.get(k).eigenvalue()))
                        .toArray();
    }

    /**
     * The copies of a repeated mode part at the rates that are the eigenvalues of Φᵀ(∂K − λ∂M)Φ, whichever shapes Φ stand for
     * them. For a lone mode that is the familiar product.
     */
    private double eigenvalueSlope(int k, int j, DenseKernels kernels) {
        int[] copies = near(k, REPEATED);
        List<double[]> shapes =
                Arrays.stream(copies).mapToObj(copy -> modes.get(copy).shape()).toList();
        double[] coupling = Arrays.stream(copies)
                .mapToObj(copy -> Vectors.dots(shapes, force(copy, j)))
                .flatMapToDouble(Arrays::stream)
                .toArray();
        return copies.length == 1 ? coupling[0] : kernels.eigen(copies.length, coupling)[k - copies[0]];
    }
}
