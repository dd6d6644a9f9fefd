package org.modetune.sdp;

/** A problem that is equivalent to the caller's, and the way back. */
interface Form {
    SdpProblem problem();

    /** Returns the caller's point for a point of this form. */
    Iterate restore(Iterate point);

    /** Tells whether this form's primal is the caller's dual. */
    boolean swapsSides();
}
