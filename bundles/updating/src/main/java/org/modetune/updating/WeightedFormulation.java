package org.modetune.updating;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.modetune.api.solver.PolynomialProblem;
import org.modetune.api.solver.Relaxation;
import org.modetune.api.update.Certificate;
import org.modetune.api.update.UpdateRequest;
import org.modetune.linalg.Compute;

/** The weighted objective: a subspace search, and then a bound at full order if it can be had, or on a reduced model. */
final class WeightedFormulation implements Formulation {
    /** Full-order searches from random points, against which a reduced model is checked. */
    private static final int CROSS_CHECKS = 4;

    private static final int ERROR_SAMPLES = 4;
    private static final int MOST_REDUCTIONS = 3;

    /** How closely a polynomial must reproduce the objective, for which it stands, and how much better a point must be. */
    private static final double AGREEMENT = 1e-6;

    private final Structure structure;
    private final Metric metric;
    private final List<WeightedMode> modes;
    private final UpdateRequest request;
    private final Compute compute;
    private final SubspaceSearch search;

    WeightedFormulation(Structure structure, Correlation nominal, UpdateRequest request, Compute compute) {
        this.structure = structure;
        this.request = request;
        this.compute = compute;
        Subspace subspace = Subspace.around(structure, nominal, compute);
        metric = subspace.metric;
        modes = WeightedMode.all(nominal, metric);
        search = new SubspaceSearch(
                subspace, nominal.test, (model, theta) -> new WeightedFit(model, modes, theta, compute), compute);
    }

    @Override
    public Fit at(double[] theta) {
        return search.at(theta);
    }

    @Override
    public void optimise(Incumbent incumbent, Prover prover) {
        search.descend(incumbent.best().theta(), incumbent::offer);
        if (!prover.isWanted()) {
            return;
        }
        incumbent.enter("condensing the model");
        Optional<WeightedPolynomial> condensed = fullOrder(incumbent.best());
        if (condensed.isPresent()) {
            double[] start = condensed.get().pointAt(incumbent.best().theta(), compute);
            prover.prove(condensed.get().problem(true), Optional.of(start), relaxation(), Optional.empty())
                    .ifPresent(theta -> descend(theta, incumbent));
        } else {
            proveReduced(incumbent, prover);
        }
    }

    /** Dense relaxations of higher degree in unbounded variables would prove nothing, so {@code auto} leaves them out. */
    private Relaxation relaxation() {
        return request.relaxation() == Relaxation.AUTO ? Relaxation.SPARSE : request.relaxation();
    }

    private void descend(double[] theta, Incumbent incumbent) {
        incumbent.offer(incumbent.uninterrupted(() ->
                new WeightedFit(search.model(), modes, theta, compute).check().fit()));
        search.descend(theta, incumbent::offer);
    }

    /** Returns the condensed polynomial if it exists, and is seen to equal the objective here and elsewhere. */
    private Optional<WeightedPolynomial> fullOrder(Fit fit) {
        return Condensation.of(structure, metric, modes, compute)
                .filter(polynomial -> Stream.concat(
                                Stream.of(fit),
                                SubspaceSearch.samples(structure.bounds(), 2, 0).stream()
                                        .map(theta -> search.fork().at(theta)))
                        .allMatch(full -> agrees(polynomial, full)));
    }

    private boolean agrees(WeightedPolynomial polynomial, Fit fit) {
        return Math.abs(polynomial.valueAt(fit.theta(), compute) - fit.value())
                <= AGREEMENT * fit.value() + fit.roundingLevel();
    }

    private void proveReduced(Incumbent incumbent, Prover prover) {
        List<double[]> rivals = new ArrayList<>(List.of(incumbent.best().theta()));
        incumbent.enter("searching from other starts");
        for (double[] start : SubspaceSearch.samples(structure.bounds(), CROSS_CHECKS, request.seed())) {
            rivals.add(search.fork().descend(start, incumbent::offer).theta());
        }
        if (ReducedBasis.directionsFor(structure.influences.size()) == 0) {
            prover.end(Evidence.Ending.TOO_LARGE);
            return;
        }
        for (int round = 0; round < MOST_REDUCTIONS; round++) {
            incumbent.enter("reducing the model");
            incumbent.offer(search.at(incumbent.best().theta()));
            Fit centre = incumbent.best();
            ReducedBasis basis =
                    ReducedBasis.around(centre, rivals, search.model(), modes, request.seed() + 1, compute);
            WeightedPolynomial polynomial = basis.polynomial(structure, metric, modes, compute);
            Evidence.Reduced reduced = new Evidence.Reduced(basis.toVectors(), measuredError(polynomial));
            Optional<double[]> better = prover.prove(
                    polynomial.problem(false),
                    Optional.of(polynomial.pointAt(centre.theta(), compute)),
                    relaxation(),
                    Optional.of(reduced));
            try {
                better.ifPresent(theta -> descend(theta, incumbent));
            } finally {
                if (hasLeft(centre, incumbent)) {
                    prover.forget();
                }
            }
            if (!hasLeft(centre, incumbent)) {
                return;
            }
            rivals.add(centre.theta());
        }
    }

    private static boolean hasLeft(Fit centre, Incumbent incumbent) {
        return incumbent.best().value() < (1 - AGREEMENT / 10) * centre.value();
    }

    private double measuredError(WeightedPolynomial polynomial) {
        return SubspaceSearch.samples(structure.bounds(), ERROR_SAMPLES, request.seed() + 2).stream()
                .mapToDouble(theta -> polynomial.valueAt(theta, compute)
                                / search.fork().at(theta).value()
                        - 1)
                .reduce(0, Math::max);
    }

    @Override
    public Optional<PolynomialProblem> problemFor(Certificate certificate, Fit fit) {
        if (certificate.reducedBases().isEmpty()) {
            return fullOrder(fit).map(polynomial -> polynomial.problem(true));
        }
        // A basis that misses the best point could be bounded as high as one likes.
        return ReducedBasis.of(certificate, modes.size(), structure.size())
                .map(basis -> basis.polynomial(structure, metric, modes, compute))
                .filter(polynomial -> polynomial.valueAt(fit.theta(), compute)
                        <= (1 + Evidence.GAP / 10) * fit.value() + fit.roundingLevel())
                .map(polynomial -> polynomial.problem(false));
    }
}
