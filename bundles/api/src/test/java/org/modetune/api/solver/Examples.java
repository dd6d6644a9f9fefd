package org.modetune.api.solver;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.modetune.api.Bounds;
import org.modetune.api.Vector;

/** Short ways to write the problems and proofs of a test. */
final class Examples {
    private Examples() {}

    /** Reads terms such as {@code "2xx -4xy 3"}, in the variables x, y and z. */
    static Polynomial polynomial(String terms) {
        Polynomial.Builder sum = Polynomial.builder();
        for (String term : terms.split(" ", -1)) {
            String number = term.replaceAll("[xyz]", "");
            sum.add(
                    Double.parseDouble(number),
                    term.substring(number.length())
                            .chars()
                            .map(letter -> letter - 'x')
                            .toArray());
        }
        return sum.build();
    }

    static PolynomialProblem minimise(String objective, Bounds... bounds) {
        return PolynomialProblem.of(List.of(bounds), polynomial(objective), List.of());
    }

    /** Returns the square of a polynomial, times a multiplier. */
    static Proof.Term square(Proof.Multiplier multiplier, int index, String root) {
        Polynomial polynomial = polynomial(root);
        int count = polynomial.termCount();
        return new Proof.Term(
                multiplier,
                index,
                IntStream.range(0, count).mapToObj(polynomial::monomial).toList(),
                List.of(Vector.of(IntStream.range(0, count)
                        .mapToDouble(polynomial::coefficient)
                        .toArray())));
    }

    /** Returns a proof in the problem's own variables. */
    static Proof unshifted(PolynomialProblem problem, Proof.Term... terms) {
        double[] ones = new double[problem.bounds().size()];
        Arrays.fill(ones, 1);
        return new Proof(Vector.of(new double[ones.length]), Vector.of(ones), List.of(terms));
    }

    /** Returns a proof in the one variable d of x = centre + scale · d. */
    static Proof shifted(double centre, double scale, Proof.Term... terms) {
        return new Proof(Vector.of(centre), Vector.of(scale), List.of(terms));
    }
}
