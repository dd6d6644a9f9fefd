package org.modetune.updating.proof.format1;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.modetune.api.Vector;
import org.modetune.api.solver.PolynomialProblem;
import org.modetune.api.solver.Proof;
import org.modetune.linalg.Compute;
import org.modetune.linalg.Vectors;
import org.modetune.updating.model.Metric;
import org.modetune.updating.model.Precision;
import org.modetune.updating.numerics.extended.Products;
import org.modetune.updating.objective.Fit;
import org.modetune.updating.objective.weighted.WeightedMisfit;
import org.modetune.updating.objective.weighted.WeightedMode;
import org.modetune.updating.proof.bound.Bound;
import org.modetune.updating.proof.bound.StandIn;
import org.modetune.updating.proof.minorant.Box;
import org.modetune.updating.proof.minorant.Lifting;
import org.modetune.updating.proof.minorant.Minorant;

/**
 * The weighted objective for parameters of low rank: the {@link Minorant} that keeps all their strains, and so leaves
 * only rounding to charge. A certificate's variables are θ and the strains themselves, not their offsets from a centre.
 */
public final class Condensation implements StandIn {
    private final PolynomialProblem problem;

    /** The certificate's variables where the problem's are zero. */
    private final double[] origin;

    private final int parameterCount;

    /** The minorant is empty if rounding is too large for it to be proved. */
    public record Attempt(Optional<StandIn> minorant) {}

    private Condensation(PolynomialProblem problem, double[] origin, int parameterCount) {
        this.problem = problem;
        this.origin = origin;
        this.parameterCount = parameterCount;
    }

    /** Condenses the model around a fit, unless the parameters have too many strains for that. */
    public static Optional<Attempt> of(WeightedMisfit misfit, Fit fit, Compute compute) {
        return Strains.of(
                        misfit.problem().structure(),
                        misfit.metric(),
                        misfit.modes().size(),
                        compute)
                .map(strains -> new Attempt(around(misfit, fit, strains, compute)));
    }

    private static Optional<StandIn> around(WeightedMisfit misfit, Fit fit, Strains strains, Compute compute) {
        Metric metric = misfit.metric();
        List<double[]> shapes = fit.shapes();
        List<Lifting> liftings = new ArrayList<>();
        DoubleStream.Builder origin = DoubleStream.builder();
        Arrays.stream(fit.theta()).forEach(origin);
        for (int i = 0; i < shapes.size(); i++) {
            WeightedMode mode = misfit.modes().get(i);
            double[] shape = shapes.get(i);
            double[] residual = misfit.problem()
                    .structure()
                    .residualForce(fit.theta(), mode.mode().eigenvalue(), shape, Precision.EXTENDED);
            List<double[]> columns = strains.columnsFor(mode);
            columns.forEach(column -> origin.add(Products.dot(column, shape).high()));
            liftings.add(new Lifting(
                    Vector.of(shape),
                    Vector.of(metric.toShape(metric.ofForce(residual))),
                    columns,
                    strains.partsFor(mode)));
        }
        Box box = new Box(misfit.problem().unknowns().bounds(), Vector.of(fit.theta()));
        return Minorant.of(misfit, box, liftings, fit.value(), compute)
                .map(problem -> new Condensation(problem, origin.build().toArray(), fit.theta().length));
    }

    @Override
    public PolynomialProblem problem() {
        return problem;
    }

    @Override
    public double[] centre() {
        return new double[origin.length];
    }

    @Override
    public double[] thetaOf(double[] point) {
        return IntStream.range(0, parameterCount)
                .mapToDouble(j -> origin[j] + point[j])
                .toArray();
    }

    @Override
    public Proof stored(Proof solved) {
        return moved(solved, 1);
    }

    @Override
    public Bound check(Proof stored) {
        return new Bound.OnModel(Math.max(0, moved(stored, -1).lowerBound(problem)), Optional.of(stored));
    }

    /** A proof holds whatever its centre is, so the rounding of this step needs no charge. */
    private Proof moved(Proof proof, int direction) {
        double[] centre = proof.centre().toArray();
        if (centre.length == origin.length) {
            Vectors.add(centre, direction, origin);
        }
        return new Proof(Vector.of(centre), proof.scale(), proof.terms());
    }
}
