package org.modetune.updating.proof.format1;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.modetune.api.solver.PolynomialProblem;
import org.modetune.api.solver.Proof;
import org.modetune.api.update.Certificate;
import org.modetune.linalg.Compute;
import org.modetune.updating.objective.Fit;
import org.modetune.updating.objective.weighted.WeightedMisfit;
import org.modetune.updating.proof.bound.Bound;
import org.modetune.updating.proof.bound.StandIn;
import org.modetune.updating.search.Starts;
import org.modetune.updating.search.Watch;

/** The weighted objective with each shape confined to a {@link ReducedBasis}. It lies above the objective, not below. */
public final class ReducedModel implements StandIn {
    private static final int ERROR_SAMPLES = 4;

    /** The share by which a certificate's basis may miss the value at its own point. */
    private static final double AGREEMENT = 1e-5;

    private final ReducedBasis basis;
    private final PolynomialProblem problem;
    private final double[] centre;
    private final int parameterCount;
    private final double error;

    private ReducedModel(ReducedBasis basis, WeightedPolynomial polynomial, Fit fit, double error, Compute compute) {
        this.basis = basis;
        this.error = error;
        problem = polynomial.problem();
        centre = polynomial.pointAt(fit.theta(), compute);
        parameterCount = fit.theta().length;
    }

    /** Reduces the model around the best fit, unless no useful relaxation of it could be solved. */
    public static Optional<StandIn> around(
            WeightedMisfit misfit, Fit best, List<double[]> rivals, long seed, Compute compute) {
        if (ReducedBasis.directionsFor(best.theta().length) == 0) {
            return Optional.empty();
        }
        ReducedBasis basis = ReducedBasis.around(
                best, rivals, misfit.subspaceOf(best).projected(), misfit.modes(), seed + 1, compute);
        WeightedPolynomial polynomial = basis.polynomial(misfit, compute);
        double error = Starts.within(misfit.problem().unknowns().bounds(), ERROR_SAMPLES, seed + 2).stream()
                .mapToDouble(theta -> polynomial.valueAt(theta, compute)
                                / misfit.near(best, theta, compute).value()
                        - 1)
                .reduce(0, Math::max);
        return Optional.of(new ReducedModel(basis, polynomial, best, error, compute));
    }

    /** Rebuilds a certificate's reduced model, if it is one of this problem that holds the certificate's point. */
    public static Optional<StandIn> of(Certificate certificate, WeightedMisfit misfit, Fit fit, Compute compute) {
        return ReducedBasis.of(
                        certificate,
                        misfit.modes().size(),
                        misfit.problem().structure().size())
                .flatMap(basis -> Optional.of(basis.polynomial(misfit, compute))
                        .filter(polynomial -> polynomial.valueAt(fit.theta(), compute)
                                <= (1 + AGREEMENT) * fit.value() + fit.roundingLevel())
                        .map(polynomial -> new ReducedModel(basis, polynomial, fit, 0, compute)));
    }

    @Override
    public PolynomialProblem problem() {
        return problem;
    }

    @Override
    public double[] centre() {
        return centre.clone();
    }

    @Override
    public double[] thetaOf(double[] point) {
        return Arrays.copyOf(point, parameterCount);
    }

    @Override
    public Bound check(Proof stored) {
        return new Bound.OnReducedModel(stored.lowerBound(problem), Optional.of(stored), basis.toVectors(), error);
    }

    @Override
    public void announce(double bound, Watch watch) {
        watch.boundedReduced(bound);
    }
}
