package org.modetune.api.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.modetune.api.Bounds;
import org.modetune.api.Vector;

class ProofTest {
    /** x² − 2x + 3 = 2 + (x − 1)². */
    private static final Polynomial PARABOLA =
            Polynomial.builder().add(1, 0, 0).add(-2, 0).add(3).build();

    private static final List<Monomial> LINEAR = List.of(Monomial.ONE, Monomial.of(0));

    @Test
    void aProofWithAMarginBoundsAnUnboundedVariable() {
        Proof proof = new Proof(
                Vector.of(1),
                Vector.of(1),
                List.of(new Proof.Term(Proof.Multiplier.ONE, 0, LINEAR, List.of(Vector.of(0, 0.999)))));
        double bound = proof.lowerBound(PolynomialProblem.of(List.of(Bounds.NONE), PARABOLA, List.of()));
        assertTrue(2 - 1e-12 < bound && bound <= 2, "bound " + bound);
    }

    @Test
    void aZeroScaleCannotPinAFreeVariable() {
        Proof pinned = new Proof(Vector.of(5), Vector.of(0), List.of());
        assertEquals(
                Double.NEGATIVE_INFINITY,
                pinned.lowerBound(PolynomialProblem.of(List.of(new Bounds(0, 5)), PARABOLA, List.of())));
        assertEquals(
                18, pinned.lowerBound(PolynomialProblem.of(List.of(new Bounds(5, 5)), PARABOLA, List.of())), 1e-12);
    }

    @ParameterizedTest
    @ValueSource(doubles = {Double.NaN, Double.POSITIVE_INFINITY, 1e200, -1e308})
    void absurdNumbersProveNothing(double absurd) {
        PolynomialProblem problem = PolynomialProblem.of(List.of(new Bounds(-3, 3)), PARABOLA, List.of());
        List<Proof.Term> terms =
                List.of(new Proof.Term(Proof.Multiplier.BOUNDS, 0, LINEAR, List.of(Vector.of(absurd, 1))));
        assertTrue(new Proof(Vector.of(0), Vector.of(1), terms).lowerBound(problem) <= 2);
        assertTrue(new Proof(Vector.of(absurd), Vector.of(1), List.of()).lowerBound(problem) <= 2);
        assertTrue(new Proof(Vector.of(0), Vector.of(absurd), List.of()).lowerBound(problem) <= 2);
    }

    /** The oracle is exact decimal arithmetic. */
    @Property(tries = 400, seed = "4")
    void noProofHoweverWrongBoundsAboveAFeasiblePoint(@ForAll long seed) {
        Random random = new Random(seed);
        List<Bounds> choices = List.of(
                new Bounds(-1, 2),
                new Bounds(0.1, 0.3),
                new Bounds(1, 1),
                new Bounds(0, Double.POSITIVE_INFINITY),
                Bounds.NONE);
        List<Bounds> bounds =
                random.ints(2, 0, choices.size()).mapToObj(choices::get).toList();
        Polynomial.Builder builder = Polynomial.builder()
                .add(9, 0, 0)
                .add(9, 1, 1)
                .add(3, 0, 0, 0, 0)
                .add(3, 1, 1, 1, 1);
        IntStream.range(0, 5)
                .forEach(degree -> builder.add(
                        random.nextGaussian(), random.ints(degree, 0, 2).toArray()));
        Polynomial objective = builder.build();
        List<Monomial> basis = List.of(Monomial.ONE, Monomial.of(0), Monomial.of(1));
        List<Proof.Term> terms = Stream.of(Proof.Multiplier.ONE, Proof.Multiplier.BOUNDS)
                .map(kind -> new Proof.Term(
                        kind,
                        random.nextInt(2),
                        basis,
                        List.of(Vector.of(random.doubles(3, -0.5, 0.5).toArray()))))
                .toList();
        double bound = new Proof(
                        Vector.of(random.doubles(2, -0.3, 0.3).toArray()),
                        Vector.of(random.doubles(2, 0.5, 2).toArray()),
                        terms)
                .lowerBound(PolynomialProblem.of(bounds, objective, List.of()));
        for (int sample = 0; sample < 100; sample++) {
            double[] point = bounds.stream()
                    .mapToDouble(range -> range.clamp(random.nextGaussian()))
                    .toArray();
            assertTrue(bound == Double.NEGATIVE_INFINITY
                    || exactly(objective, point).compareTo(new BigDecimal(bound)) >= 0);
        }
    }

    private static BigDecimal exactly(Polynomial polynomial, double[] point) {
        BigDecimal sum = BigDecimal.ZERO;
        for (int term = 0; term < polynomial.termCount(); term++) {
            BigDecimal product = new BigDecimal(polynomial.coefficient(term));
            for (int f = 0; f < polynomial.monomial(term).degree(); f++) {
                product = product.multiply(
                        new BigDecimal(point[polynomial.monomial(term).factor(f)]));
            }
            sum = sum.add(product);
        }
        return sum;
    }
}
