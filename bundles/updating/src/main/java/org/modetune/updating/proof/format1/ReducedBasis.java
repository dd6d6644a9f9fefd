package org.modetune.updating.proof.format1;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.modetune.api.Vector;
import org.modetune.api.solver.Monomial;
import org.modetune.api.solver.Polynomial;
import org.modetune.api.update.Certificate;
import org.modetune.linalg.Compute;
import org.modetune.linalg.Vectors;
import org.modetune.updating.model.Metric;
import org.modetune.updating.model.Structure;
import org.modetune.updating.objective.Fit;
import org.modetune.updating.objective.TestMode;
import org.modetune.updating.objective.subspace.ProjectedModel;
import org.modetune.updating.objective.weighted.WeightedFit;
import org.modetune.updating.objective.weighted.WeightedMisfit;
import org.modetune.updating.objective.weighted.WeightedMode;
import org.modetune.updating.search.Starts;

/**
 * For each mode, its best shape and the leading directions in which that shape moves as θ ranges over the bounds.
 *
 * @param shapes for each mode the best shape, and then the directions, at all DOFs
 */
record ReducedBasis(List<List<double[]>> shapes) {
    private static final int SAMPLES = 60;
    private static final int MOST_DIRECTIONS = 6;

    /** A mode's block has a row for each of {1, θ} ⊗ {1, q}. This many solve in seconds, and twice as many in minutes. */
    private static final int GOOD_BLOCK = 80;

    private static final int LARGEST_BLOCK = 160;

    /** Returns the number of directions for so many parameters, which is 0 if no useful relaxation could be solved. */
    static int directionsFor(int parameters) {
        int good = Math.min(MOST_DIRECTIONS, GOOD_BLOCK / (parameters + 1) - 1);
        return good >= 2 ? good : Math.max(0, Math.min(2, LARGEST_BLOCK / (parameters + 1) - 1));
    }

    /** Finds the directions from samples of the box and from rival minima, which count as much as all samples. */
    static ReducedBasis around(
            Fit best,
            List<double[]> rivals,
            ProjectedModel model,
            List<WeightedMode> modes,
            long seed,
            Compute compute) {
        List<double[]> points =
                new ArrayList<>(Starts.within(model.problem().unknowns().bounds(), SAMPLES, seed));
        points.addAll(rivals);
        WeightedFit centre = new WeightedFit(model, modes, best.theta(), compute);
        double[][][] offsets = new double[modes.size()][points.size()][];
        for (int k = 0; k < points.size(); k++) {
            WeightedFit fit = new WeightedFit(model, modes, points.get(k), compute);
            for (int i = 0; i < modes.size(); i++) {
                offsets[i][k] = fit.coordinates(i);
                Vectors.add(offsets[i][k], -1, centre.coordinates(i));
                Vectors.scale(offsets[i][k], k < SAMPLES ? 1 / Math.sqrt(SAMPLES) : 1);
            }
        }
        List<List<double[]>> directions = Arrays.stream(offsets)
                .map(sampled -> leading(List.of(sampled), directionsFor(best.theta().length), compute))
                .toList();
        int count = directions.stream().mapToInt(List::size).min().orElse(0);
        List<double[]> bestShapes = best.shapes();
        return new ReducedBasis(IntStream.range(0, modes.size())
                .mapToObj(i -> Stream.concat(
                                Stream.of(bestShapes.get(i)),
                                directions.get(i).stream().limit(count).map(model::shape))
                        .toList())
                .toList());
    }

    /** Returns the leading principal components, each as long as the spread along it. */
    private static List<double[]> leading(List<double[]> offsets, int count, Compute compute) {
        int n = offsets.size();
        double[] gram = offsets.stream()
                .flatMapToDouble(offset -> Arrays.stream(Vectors.dots(offsets, offset)))
                .toArray();
        double[] variances = compute.kernels().eigen(n, gram);
        return IntStream.iterate(n - 1, k -> k >= n - count && variances[k] > 1e-12 * variances[n - 1], k -> k - 1)
                .mapToObj(k -> Vectors.combine(offsets, Arrays.copyOfRange(gram, k * n, (k + 1) * n)))
                .toList();
    }

    /** Returns the bases of a certificate, if they have the sizes of this problem's. */
    static Optional<ReducedBasis> of(Certificate certificate, int modes, int dofs) {
        List<List<Vector>> bases = certificate.reducedBases();
        boolean fits = bases.size() == modes
                && bases.stream()
                        .allMatch(basis -> basis.size() == bases.get(0).size()
                                && !basis.isEmpty()
                                && basis.size() <= LARGEST_BLOCK
                                && basis.stream()
                                        .allMatch(shape ->
                                                shape.size() == dofs && Vectors.maxAbs(shape.toArray()) < 1e100));
        return fits
                ? Optional.of(new ReducedBasis(bases.stream()
                        .map(basis -> basis.stream().map(Vector::toArray).toList())
                        .toList()))
                : Optional.empty();
    }

    List<List<Vector>> toVectors() {
        return shapes.stream()
                .map(basis -> basis.stream().map(Vector::of).toList())
                .toList();
    }

    /** Returns the full model's objective, exactly, for shapes within this basis. */
    WeightedPolynomial polynomial(WeightedMisfit misfit, Compute compute) {
        Structure structure = misfit.problem().structure();
        Metric metric = misfit.metric();
        List<WeightedMode> modes = misfit.modes();
        int parameters = structure.influences().size();
        int directions = shapes.get(0).size() - 1;

        List<List<Polynomial>> residuals = new ArrayList<>(Collections.nCopies(modes.size(), List.of()));
        compute.forEach(modes.size(), 1e3 * structure.size(), (i, worker) -> {
            WeightedMode weighted = modes.get(i);
            TestMode mode = weighted.mode();
            ModePolynomial polynomial = new ModePolynomial(compute);
            for (int k = directions; k >= 0; k--) {
                double[] shape = shapes.get(i).get(k);
                Monomial coordinate = k == 0 ? Monomial.ONE : Monomial.of(parameters + i * directions + k - 1);
                for (int j = 0; j < parameters; j++) {
                    double[] force = metric.ofForce(
                            structure.influences().get(j).force(mode.eigenvalue(), shape, metric.precision()));
                    polynomial.add(
                            coordinate.times(Monomial.of(j)),
                            weighted.residuals(force, new double[mode.shape().length]));
                }
                double[] force = metric.precision().times(structure.stiffness(), shape);
                Vectors.add(force, -mode.eigenvalue(), structure.mass().times(shape));
                double[] readings = mode.observation().times(shape);
                polynomial.add(
                        coordinate,
                        weighted.residuals(metric.ofForce(force), k == 0 ? weighted.misreadings(readings) : readings));
            }
            residuals.set(i, polynomial.residuals());
        });
        return new WeightedPolynomial(misfit.problem().unknowns(), residuals, directions);
    }
}
