package org.modetune.api.solver;

import java.util.List;
import org.modetune.api.InputException;
import org.modetune.api.Progress;
import org.modetune.api.Vector;
import org.osgi.annotation.versioning.ConsumerType;

/** Finds the global minimum of a polynomial problem, and proves it. Thread-safe. */
@ConsumerType
public interface GlobalSolver {
    /**
     * Works on the calling thread until the gap is closed, nothing tighter is left, time is up or the caller cancels.
     *
     * @throws InputException if {@link Relaxation#DENSE} was asked for and does not fit in memory
     */
    GlobalSolution solve(PolynomialProblem problem, SolverSettings settings, Monitor monitor);

    /**
     * Tells whether this stops at a {@linkplain SolverSettings#goal goal}, and does well on a polynomial that is a quadratic
     * form in some monomials. One that does not is given sums of squares wherever a problem can be written so.
     */
    default boolean followsGoals() {
        return false;
    }

    /** The caller's side of a running solve. */
    interface Monitor {
        /** Never cancels and hears nothing. */
        Monitor NONE = new Monitor() {
            @Override
            public boolean isCancelled() {
                return false;
            }

            @Override
            public void report(Progress progress) {}
        };

        /** Is asked often, by any thread. */
        boolean isCancelled();

        void report(Progress progress);

        /**
         * Tells a caller that can change its problem where a relaxation of it is lowest. A solver need not call this.
         *
         * @param basis the monomials of the relaxation's largest block, in the problem's own variables
         * @param components vectors on that basis, the longest first, whose outer products sum to about its moments
         */
        default void relaxed(List<Monomial> basis, List<Vector> components) {}
    }
}
