package org.modetune.sos;

import java.util.Optional;
import org.modetune.api.solver.GlobalSolution;
import org.modetune.linalg.Compute;
import org.modetune.sdp.SdpSolution;
import org.modetune.sdp.SdpStatus;

/** A relaxation, and where the SDP solver ended on it. */
record SolvedRelaxation(String description, MomentProgram program, SdpSolution solution) {
    boolean isInfeasible() {
        return solution.status() == SdpStatus.PRIMAL_INFEASIBLE;
    }

    /** Tells whether there are moments and Gram matrices to work with. */
    boolean isUsable() {
        return solution.status() != SdpStatus.DUAL_INFEASIBLE && solution.iterations() > 0;
    }

    boolean isOptimal() {
        return solution.status() == SdpStatus.OPTIMAL;
    }

    /** Returns the solver's own figure for the bound, which proves nothing. */
    double estimate() {
        // A solve that was stopped on its way along a ray has moments far below its Gram matrices, which are not
        // feasible.
        boolean stopped = solution.status() == SdpStatus.STOPPED || solution.status() == SdpStatus.DUAL_INFEASIBLE;
        return program.objectiveFor(
                stopped ? Math.min(solution.dualObjective(), solution.objective()) : solution.dualObjective());
    }

    Moments moments() {
        return new Moments(program, solution);
    }

    /** Returns a proof that comes close to the estimate, or the first that shows a bound of {@code enough}. */
    GramRounding.Proved proof(double enough, Compute compute) {
        return new GramRounding(program, solution, compute).bestProof(estimate(), enough);
    }

    GlobalSolution.Summary summary(boolean export) {
        Optional<String> sdpa = export ? Optional.of(program.toSdpa(description)) : Optional.empty();
        return new GlobalSolution.Summary(description, estimate(), moments().isRankOne(), sdpa);
    }
}
