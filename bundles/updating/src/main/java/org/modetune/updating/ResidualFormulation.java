package org.modetune.updating;

import java.util.List;
import java.util.Optional;
import org.modetune.api.Bounds;
import org.modetune.api.InputException;
import org.modetune.api.solver.PolynomialProblem;
import org.modetune.api.solver.Relaxation;
import org.modetune.api.update.Certificate;
import org.modetune.api.update.UpdateRequest;
import org.modetune.linalg.Compute;

/** The paper's objective: a local search, and then relaxations of the whole polynomial. */
final class ResidualFormulation implements Formulation {
    private final List<Bounds> bounds;
    private final Relaxation relaxation;
    private final ResidualMisfit misfit;
    private final LevenbergMarquardt search;

    ResidualFormulation(Structure structure, List<TestMode> test, UpdateRequest request, Compute compute) {
        request.unknowns().stream()
                .filter(unknown -> unknown.prior().isPresent())
                .findFirst()
                .ifPresent(unknown -> {
                    throw new InputException(
                            "parameter \"" + unknown.name()
                                    + "\" has a prior, but the objective residual has no error levels to weigh it against: choose weighted");
                });
        bounds = structure.bounds();
        relaxation = request.relaxation();
        misfit = new ResidualMisfit(structure, test, request.unmeasuredBounds(), compute);
        search = new LevenbergMarquardt(bounds, compute);
    }

    @Override
    public Fit at(double[] theta) {
        return misfit.at(theta);
    }

    @Override
    public void optimise(Incumbent incumbent, Prover prover) {
        // The paper's method uses no starting point.
        boolean fromMoments = relaxation == Relaxation.DENSE && prover.hasSolver();
        if (misfit.unmeasuredCount() == 0) {
            descend(
                    BoundedQp.minimise(incumbent.best(), bounds)
                            .orElse(incumbent.best().theta()),
                    incumbent);
        } else if (!fromMoments) {
            search.minimise(misfit::at, incumbent.best(), incumbent::offer);
        }
        if (!prover.isWanted()) {
            return;
        }
        Optional<PolynomialProblem> problem = misfit.polynomial();
        if (problem.isEmpty()) {
            prover.end(Evidence.Ending.TOO_LARGE);
        }
        Optional<double[]> start = fromMoments ? Optional.empty() : Optional.of(misfit.pointOf(incumbent.best()));
        Optional<double[]> found =
                problem.flatMap(polynomial -> prover.prove(polynomial, start, relaxation, Optional.empty()));
        if (found.isPresent() || fromMoments) {
            descend(found.orElse(incumbent.best().theta()), incumbent);
        }
    }

    private void descend(double[] theta, Incumbent incumbent) {
        Fit fit = incumbent.uninterrupted(() -> misfit.at(theta));
        incumbent.offer(fit);
        search.minimise(misfit::at, fit, incumbent::offer);
    }

    @Override
    public Optional<PolynomialProblem> problemFor(Certificate certificate, Fit fit) {
        return certificate.reducedBases().isEmpty() ? misfit.polynomial() : Optional.empty();
    }
}
