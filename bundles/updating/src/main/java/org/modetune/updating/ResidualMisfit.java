package org.modetune.updating;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.modetune.api.Bounds;
import org.modetune.api.solver.Monomial;
import org.modetune.api.solver.Polynomial;
import org.modetune.api.solver.PolynomialProblem;
import org.modetune.linalg.CholeskyPattern;
import org.modetune.linalg.Compute;
import org.modetune.linalg.SparseMatrix;
import org.modetune.linalg.Vectors;

/**
 * The modal dynamic residual, equation (3), by variable projection: for a fixed θ the unmeasured entries solve a
 * bounded linear least-squares problem. Derivatives are Kaufman's (1975), whose gradient is exact.
 */
final class ResidualMisfit {
    /** A polynomial problem with more terms has no relaxation that could be solved. */
    private static final int MAX_TERMS = 1_000_000;

    /** Entries this far above the readings belong to a mode that the sensors miss, and excuse no more rounding. */
    private static final double LARGEST_ENTRY = 1e3;

    private final Structure structure;
    private final Bounds unmeasuredBounds;
    private final Compute compute;
    private final List<Equations> modes;

    /** One mode's residual, (constant + Σ θⱼ slopeⱼ) · (u, 1). */
    private final class Equations {
        final TestMode mode;
        final ShapeSpace space;
        final SparseMatrix constant;
        final List<SparseMatrix> slopes;
        final CholeskyPattern pattern;

        /** The last solution, whose active bounds are a good guess for the next. */
        double[] last;

        Equations(TestMode mode) {
            this.mode = mode;
            space = new ShapeSpace(mode);
            constant = space.restrict(structure.stiffness.plus(-mode.eigenvalue, structure.mass));
            slopes = structure.influences.stream()
                    .map(influence -> space.restrict(influence.dynamicStiffness(mode.eigenvalue)))
                    .toList();
            pattern =
                    SparseLeastSquares.pattern(Structure.affine(constant, slopes, new double[slopes.size()]), compute);
            last = new double[constant.columnCount()];
            Arrays.fill(last, unmeasuredBounds.clamp(0));
            last[last.length - 1] = 1;
        }
    }

    ResidualMisfit(Structure structure, List<TestMode> test, Bounds unmeasuredBounds, Compute compute) {
        this.structure = structure;
        this.unmeasuredBounds = unmeasuredBounds;
        this.compute = compute;
        modes = test.stream().map(Equations::new).toList();
    }

    int unmeasuredCount() {
        return modes.stream()
                .mapToInt(equations -> equations.space.freeDofs.length)
                .sum();
    }

    Fit at(double[] theta) {
        return new ResidualFit(theta);
    }

    /** Returns the objective in θ and then each mode's unmeasured entries, with one group for each DOF's rows. */
    Optional<PolynomialProblem> polynomial() {
        long terms = modes.stream()
                .flatMap(equations -> Stream.concat(Stream.of(equations.constant), equations.slopes.stream()))
                .mapToLong(SparseMatrix::entryCount)
                .sum();
        if (terms > MAX_TERMS) {
            return Optional.empty();
        }
        List<Bounds> bounds = new ArrayList<>(structure.bounds());
        List<List<Polynomial>> groups = Stream.<List<Polynomial>>generate(ArrayList::new)
                .limit(structure.size())
                .toList();
        for (Equations equations : modes) {
            List<Polynomial.Builder> rows =
                    Stream.generate(Polynomial::builder).limit(structure.size()).toList();
            addTerms(rows, equations.constant, Monomial.ONE, bounds.size());
            for (int j = 0; j < equations.slopes.size(); j++) {
                addTerms(rows, equations.slopes.get(j), Monomial.of(j), bounds.size());
            }
            IntStream.range(0, rows.size())
                    .forEach(row -> groups.get(row).add(rows.get(row).build()));
            bounds.addAll(Collections.nCopies(equations.space.freeDofs.length, unmeasuredBounds));
        }
        return Optional.of(PolynomialProblem.leastSquares(bounds, groups));
    }

    private static void addTerms(
            List<Polynomial.Builder> rows, SparseMatrix matrix, Monomial factor, int firstUnknown) {
        int one = matrix.columnCount() - 1;
        matrix.forEachEntry((row, u, value) ->
                rows.get(row).add(value, u == one ? factor : factor.times(Monomial.of(firstUnknown + u))));
    }

    /** Returns a fit as a point of {@link #polynomial}. */
    double[] pointOf(Fit fit) {
        DoubleStream.Builder point = DoubleStream.builder();
        Arrays.stream(fit.theta()).forEach(point);
        List<double[]> shapes = fit.shapes();
        for (int i = 0; i < modes.size(); i++) {
            for (int dof : modes.get(i).space.freeDofs) {
                point.add(shapes.get(i)[dof]);
            }
        }
        return point.build().toArray();
    }

    private final class ResidualFit implements Fit {
        private final double[] theta;
        private final SparseLeastSquares[] solved = new SparseLeastSquares[modes.size()];
        private final double[][] residuals = new double[modes.size()][];

        ResidualFit(double[] theta) {
            this.theta = theta;
            compute.forEach(modes.size(), 100.0 * structure.stiffness.entryCount(), (i, worker) -> {
                Equations equations = modes.get(i);
                SparseMatrix matrix = Structure.affine(equations.constant, equations.slopes, theta);
                solved[i] =
                        new SparseLeastSquares(matrix, equations.pattern, unmeasuredBounds, equations.last, compute);
                equations.last = solved[i].solution;
                residuals[i] = matrix.times(solved[i].solution);
            });
        }

        @Override
        public double[] theta() {
            return theta;
        }

        @Override
        public double value() {
            return Arrays.stream(residuals)
                    .mapToDouble(residual -> Vectors.dot(residual, residual))
                    .sum();
        }

        @Override
        public double roundingLevel() {
            List<double[]> shapes = shapes();
            double level = 0;
            for (int i = 0; i < modes.size(); i++) {
                double[] inertia = Vectors.scale(structure.mass.times(shapes.get(i)), modes.get(i).mode.eigenvalue);
                double[] cancelling = structure.stiffness.absoluteTimes(shapes.get(i));
                double excess =
                        Vectors.maxAbs(shapes.get(i)) / (LARGEST_ENTRY * Vectors.maxAbs(modes.get(i).mode.shape));
                level += Rounding.level(Vectors.dot(cancelling, cancelling), Vectors.dot(inertia, inertia))
                        / Math.max(1, excess * excess);
            }
            return level;
        }

        @Override
        public List<double[]> shapes() {
            return IntStream.range(0, modes.size())
                    .mapToObj(i -> modes.get(i).space.basis.times(solved[i].solution))
                    .toList();
        }

        @Override
        public Linearisation linearise() {
            Linearisation model = new Linearisation(theta.length);
            for (int i = 0; i < modes.size(); i++) {
                SparseLeastSquares projection = solved[i];
                List<SparseMatrix> slopes = modes.get(i).slopes;
                double[][] derivatives = new double[theta.length][];
                compute.forEach(theta.length, 100.0 * structure.stiffness.entryCount(), (j, worker) -> {
                    compute.checkpoint();
                    derivatives[j] = projection.project(slopes.get(j).times(projection.solution));
                });
                model.add(residuals[i], derivatives, compute);
            }
            return model;
        }
    }
}
