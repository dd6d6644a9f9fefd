package org.modetune.rest.store;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Locale;
import org.modetune.api.InputException;
import org.modetune.api.host.StaleRevisionException;
import org.modetune.api.update.UpdateAbortedException;
import org.modetune.formats.Names;
import org.modetune.rest.contract.ProblemDto;
import org.osgi.service.log.Logger;

/** Why a request is not granted, in words for its sender. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** The problem types of the contract. */
    public enum Kind {
        BAD_REQUEST(400, "The request is malformed"),
        UNAUTHORIZED(401, "The token is missing or wrong"),
        FORBIDDEN(403, "The request comes from the wrong place"),
        NOT_FOUND(404, "There is no such thing"),
        CONFLICT(409, "This cannot be done now"),
        STALE(409, "The model has changed"),
        TOO_LARGE(413, "The body is too large"),
        UNUSABLE_INPUT(422, "The input cannot be used"),
        INTERNAL(500, "The server failed"),
        BUSY(503, "The server is busy"),
        FULL(507, "The server is full");

        private final int status;
        private final String title;

        Kind(int status, String title) {
            this.status = status;
            this.title = title;
        }

        public Refusal because(String detail) {
            return new Refusal(this, detail);
        }
    }

    private final Kind kind;

    private Refusal(Kind kind, String detail) {
        super(detail);
        this.kind = kind;
    }

    /** Says what a client may know of a fault. One that is not the client's goes to the log, with its paths. */
    public static Refusal of(Throwable fault, Logger log) {
        String message = String.valueOf(fault.getMessage());
        if (fault instanceof Refusal refusal) {
            return refusal;
        }
        if (fault instanceof InputException) {
            return Kind.UNUSABLE_INPUT.because(message);
        }
        if (fault instanceof StaleRevisionException) {
            return Kind.STALE.because(message);
        }
        if (fault instanceof UpdateAbortedException) {
            return Kind.CONFLICT.because(message);
        }
        log.error("a request to the workbench failed: {}", fault.toString(), fault);
        if (fault instanceof OutOfMemoryError) {
            return Kind.INTERNAL.because("the server ran out of memory: close a job, or make the problem smaller");
        }
        return Kind.INTERNAL.because(
                fault instanceof IOException || fault instanceof UncheckedIOException
                        ? "the server cannot read or write its files; its log says why"
                        : "an internal error; the server's log says more");
    }

    public static Refusal stale() {
        return Kind.STALE.because("the model has changed since: run the update again");
    }

    public static Refusal missing(String what, String id) {
        return Kind.NOT_FOUND.because("there is no " + what + " " + Names.quote(id));
    }

    /** An id in a body that names nothing is a fault of the body: the route itself exists. */
    public static Refusal unknown(String what, String id) {
        return Kind.UNUSABLE_INPUT.because("there is no " + what + " " + Names.quote(id));
    }

    public ProblemDto problem() {
        String type =
                "urn:modetune:problem:" + kind.name().toLowerCase(Locale.ROOT).replace('_', '-');
        return new ProblemDto(type, kind.title, kind.status, getMessage());
    }
}
