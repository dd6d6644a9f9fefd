package org.modetune.updating.proof.minorant;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.modetune.api.Bounds;
import org.modetune.api.solver.Monomial;
import org.modetune.api.solver.Polynomial;
import org.modetune.api.solver.PolynomialProblem;
import org.modetune.linalg.Compute;
import org.modetune.updating.numerics.extended.Ball;
import org.modetune.updating.numerics.extended.Elimination;
import org.modetune.updating.numerics.extended.QuadraticForm;
import org.modetune.updating.objective.Unknowns;
import org.modetune.updating.objective.weighted.WeightedMisfit;

/**
 * A polynomial in δ = θ − θ* and a few strains of each mode, which is proved to lie below the weighted objective on a box.
 * For every θ there and every shape, the objective is at least the polynomial at that shape's strains.
 */
public final class Minorant {
    /** Keeps the scale of the constant term positive at an exact fit. */
    private static final double LEAST_LEVEL = 1e-12;

    private Minorant() {}

    /**
     * Returns the problem of minimising it, in δ and then each mode's strains. There is none if a factorisation cannot show
     * that the rest of each shape is bounded.
     *
     * @param level about the objective at θ*
     */
    public static Optional<PolynomialProblem> of(
            WeightedMisfit misfit, Box box, List<Lifting> liftings, double level, Compute compute) {
        int parameters = box.sides().size();
        List<Bounds> bounds = new ArrayList<>(
                IntStream.range(0, parameters).mapToObj(box::offsets).toList());
        // No monomial comes from more than four entries of one form, and adding each rounds the sum once.
        int roundings = 4 * (liftings.size() + 1);
        Polynomial.Builder sum = Polynomial.builder();
        for (int i = 0; i < liftings.size(); i++) {
            Optional<SaddleForm> saddle = SaddleForm.of(
                    misfit, misfit.modes().get(i), box, liftings.get(i), Math.max(level, LEAST_LEVEL), compute);
            Optional<double[]> form = saddle.flatMap(found -> Elimination.of(found.form, found.layout.one(), compute)
                            .filter(elimination -> elimination.positiveCount() == found.minimisedCount()))
                    .map(elimination -> elimination.rest(roundings))
                    .filter(rest -> Arrays.stream(rest).allMatch(Double::isFinite));
            if (form.isEmpty()) {
                return Optional.empty();
            }
            add(sum, form.get(), saddle.orElseThrow().layout.monomials(bounds.size()));
            bounds.addAll(Collections.nCopies(liftings.get(i).strains().size(), Bounds.NONE));
        }
        addPriors(sum, misfit.problem().unknowns(), box, roundings, compute);
        return Optional.of(PolynomialProblem.of(bounds, sum.build(), List.of()));
    }

    private static void addPriors(Polynomial.Builder sum, Unknowns unknowns, Box box, int roundings, Compute compute) {
        for (int j = 0; j < unknowns.size(); j++) {
            if (unknowns.get(j).prior().isPresent()) {
                QuadraticForm prior = new QuadraticForm(new double[2]);
                prior.addSquare(
                        new int[] {0, 1},
                        new Ball[] {Ball.of(box.centre().get(j)), Ball.ONE},
                        Ball.of(unknowns.get(j).prior().getAsDouble()).squared().reciprocal());
                add(
                        sum,
                        Elimination.of(prior, 0, compute).orElseThrow().rest(roundings + unknowns.size()),
                        List.of(Monomial.ONE, Monomial.of(j)));
            }
        }
    }

    private static void add(Polynomial.Builder sum, double[] form, List<Monomial> monomials) {
        int size = monomials.size();
        for (int i = 0; i < size; i++) {
            for (int j = 0; j <= i; j++) {
                sum.add((i == j ? 1 : 2) * form[i * size + j], monomials.get(i).times(monomials.get(j)));
            }
        }
    }
}
