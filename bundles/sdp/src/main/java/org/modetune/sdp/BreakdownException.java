package org.modetune.sdp;

/** Rounding has made a matrix indefinite that is positive definite in exact arithmetic. */
final class BreakdownException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    BreakdownException(String matrix) {
        super(matrix + " is not positive definite");
    }
}
