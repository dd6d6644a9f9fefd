package org.modetune.updating;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.modetune.api.solver.PolynomialProblem;
import org.modetune.api.update.Certificate;
import org.modetune.api.update.UpdateRequest;
import org.modetune.linalg.Compute;

/** An objective on one structure and test: how it is evaluated, minimised and, where it can be, bounded. */
interface Formulation {
    /** Returns the objective at θ, with every other unknown at its best. */
    Fit at(double[] theta);

    /** Minimises from the incumbent's best point. What it has found stays there if the computation is stopped. */
    void optimise(Incumbent incumbent, Prover prover);

    /**
     * Rebuilds the polynomial problem to which a certificate's proof refers, if there is one.
     *
     * @param fit the misfit at the certificate's point
     */
    Optional<PolynomialProblem> problemFor(Certificate certificate, Fit fit);

    /** Chooses the formulation for a request. Only those with error levels need the nominal modes. */
    static Formulation of(
            Structure structure,
            List<TestMode> test,
            Supplier<Correlation> nominal,
            UpdateRequest request,
            Compute compute) {
        return switch (request.objective()) {
            case RESIDUAL -> new ResidualFormulation(structure, test, request, compute);
            case WEIGHTED -> new WeightedFormulation(structure, nominal.get(), request, compute);
            case DIFFERENCE, MAC -> new PairedFormulation(structure, nominal.get(), request, compute);
        };
    }
}
