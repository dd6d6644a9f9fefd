package org.modetune.sdp;

/** Why the solver stopped. Unless the problem is infeasible, the solution is the most accurate iterate. */
public enum SdpStatus {
    /** Both infeasibilities and the gap are within the tolerance. */
    OPTIMAL,
    /** No further progress was possible, and the error is within the square root of the tolerance. */
    ALMOST_OPTIMAL,
    /** No x makes X positive semidefinite. Y is the evidence: Fᵢ • Y ≈ 0 and F₀ • Y > 0. */
    PRIMAL_INFEASIBLE,
    /** No Y meets the equalities. x is the evidence: Σ Fᵢxᵢ ⪰ 0, nearly, and cᵀx &lt; 0. */
    DUAL_INFEASIBLE,
    ITERATION_LIMIT,
    /** Many iterations in a row brought no improvement. */
    STALLED,
    /** Rounding made a matrix lose its positive definiteness. */
    NUMERICAL_ERROR,
    /** The caller asked to stop, or its goal was met or found to be out of reach. */
    STOPPED
}
