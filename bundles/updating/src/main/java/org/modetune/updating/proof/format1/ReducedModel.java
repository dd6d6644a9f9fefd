package org.modetune.updating.proof.format1;

import java.util.List;
import java.util.stream.IntStream;
import org.modetune.api.Vector;
import org.modetune.api.solver.Monomial;
import org.modetune.api.solver.Polynomial;
import org.modetune.api.solver.Proof;
import org.modetune.linalg.Compute;
import org.modetune.linalg.Vectors;
import org.modetune.updating.model.Metric;
import org.modetune.updating.model.Structure;
import org.modetune.updating.objective.Fit;
import org.modetune.updating.objective.TestMode;
import org.modetune.updating.objective.weighted.WeightedMisfit;
import org.modetune.updating.objective.weighted.WeightedMode;
import org.modetune.updating.proof.bound.Bound;

/**
 * The weighted objective while each mode's shape is the first of its vectors plus a combination of the others. It lies
 * above the objective, not below.
 */
public final class ReducedModel {
    /** The share by which a certificate's vectors may miss the value at its own point. */
    private static final double AGREEMENT = 1e-5;

    /** No certificate was written with more vectors for a mode, or with entries whose products overflow. */
    private static final int MOST_VECTORS = 160;

    private static final double LARGEST_ENTRY = 1e100;

    private ReducedModel() {}

    /** Works out what a certificate's proof shows, given the fit at the certificate's point. */
    public static Bound.OnReducedModel check(
            List<List<Vector>> bases, Proof proof, WeightedMisfit misfit, Fit fit, Compute compute) {
        if (!fits(bases, misfit)) {
            return new Bound.OnReducedModel(0);
        }
        List<List<Polynomial>> residuals = IntStream.range(0, bases.size())
                .mapToObj(i -> residuals(misfit, i, bases.get(i), compute))
                .toList();
        WeightedPolynomial polynomial = new WeightedPolynomial(
                misfit.problem().unknowns(), residuals, bases.get(0).size() - 1);
        boolean holdsThePoint =
                polynomial.valueAt(fit.theta(), compute) <= (1 + AGREEMENT) * fit.value() + fit.roundingLevel();
        return new Bound.OnReducedModel(holdsThePoint ? proof.lowerBound(polynomial.problem()) : 0);
    }

    private static boolean fits(List<List<Vector>> bases, WeightedMisfit misfit) {
        int count = bases.get(0).size();
        int dofs = misfit.problem().structure().size();
        return bases.size() == misfit.modes().size()
                && count > 0
                && count <= MOST_VECTORS
                && bases.stream().allMatch(basis -> basis.size() == count)
                && bases.stream()
                        .flatMap(List::stream)
                        .allMatch(shape -> shape.size() == dofs && Vectors.maxAbs(shape.toArray()) < LARGEST_ENTRY);
    }

    private static List<Polynomial> residuals(WeightedMisfit misfit, int i, List<Vector> basis, Compute compute) {
        Structure structure = misfit.problem().structure();
        Metric metric = misfit.reference().metric();
        WeightedMode weighted = misfit.modes().get(i);
        TestMode mode = weighted.mode();
        int parameters = misfit.problem().unknowns().size();
        int directions = basis.size() - 1;
        ModePolynomial polynomial = new ModePolynomial(compute);
        for (int k = directions; k >= 0; k--) {
            double[] shape = basis.get(k).toArray();
            Monomial coordinate = k == 0 ? Monomial.ONE : Monomial.of(parameters + i * directions + k - 1);
            for (int j = 0; j < parameters; j++) {
                double[] force = structure.influences().get(j).force(mode.eigenvalue(), shape, metric.precision());
                polynomial.add(
                        coordinate.times(Monomial.of(j)),
                        weighted.residuals(metric.ofForce(force), new double[mode.shape().length]));
            }
            double[] force = structure.residualForce(new double[0], mode.eigenvalue(), shape, metric.precision());
            double[] readings = mode.observation().times(shape);
            polynomial.add(
                    coordinate,
                    weighted.residuals(metric.ofForce(force), k == 0 ? weighted.misreadings(readings) : readings));
        }
        return polynomial.residuals();
    }
}
