package org.modetune.rest.web;

import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.container.ContainerResponseFilter;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.Response.StatusType;
import jakarta.ws.rs.ext.ExceptionMapper;
import java.lang.annotation.Annotation;
import org.jspecify.annotations.Nullable;
import org.modetune.rest.contract.ProblemDto;
import org.modetune.rest.store.Refusal;
import org.osgi.service.log.Logger;

/** Makes every error an RFC 9457 document, whoever raised it. */
public final class Problems implements ExceptionMapper<Throwable>, ContainerResponseFilter {
    private static final MediaType PROBLEM = new MediaType("application", "problem+json");

    private final Logger log;

    Problems(Logger log) {
        this.log = log;
    }

    @Override
    public Response toResponse(Throwable fault) {
        if (fault instanceof WebApplicationException raised) {
            // The standard answers 404 to a query parameter that it cannot convert.
            if (isAboutANumber(raised)) {
                return toResponse(Refusal.Kind.BAD_REQUEST.because("a query parameter is not a whole number"));
            }
            return Response.fromResponse(raised.getResponse()).entity(null).build();
        }
        ProblemDto problem = Refusal.of(fault, log).problem();
        Response.ResponseBuilder response =
                Response.status(problem.getStatus()).type(PROBLEM).entity(Replies.bytes(problem));
        if (problem.getStatus() == Response.Status.UNAUTHORIZED.getStatusCode()) {
            response.header(HttpHeaders.WWW_AUTHENTICATE, Guard.CHALLENGE);
        }
        if (problem.getStatus() == Response.Status.SERVICE_UNAVAILABLE.getStatusCode()) {
            response.header(HttpHeaders.RETRY_AFTER, 1);
        }
        return response.build();
    }

    private static boolean isAboutANumber(@Nullable Throwable fault) {
        return fault != null && (fault instanceof NumberFormatException || isAboutANumber(fault.getCause()));
    }

    @Override
    public void filter(ContainerRequestContext request, ContainerResponseContext response) {
        if (response.getStatus() >= Response.Status.BAD_REQUEST.getStatusCode()
                && !PROBLEM.equals(response.getMediaType())
                && !TokenPage.is(response)) {
            response.setEntity(Replies.bytes(of(response.getStatusInfo())), new Annotation[0], PROBLEM);
        }
    }

    private static ProblemDto of(StatusType status) {
        return switch (status.getStatusCode()) {
            case 400 ->
                Refusal.Kind.BAD_REQUEST
                        .because("a header or the address is malformed")
                        .problem();
            case 404 ->
                Refusal.Kind.NOT_FOUND
                        .because("there is no such route: /api/v1/openapi.yaml lists them")
                        .problem();
            case 405 -> plain(status, "this route has other methods: the Allow header lists them");
            case 415 -> plain(status, "send the body as \"Content-Type: application/json\"");
            default -> plain(status, "the request cannot be answered");
        };
    }

    private static ProblemDto plain(StatusType status, String detail) {
        return new ProblemDto("about:blank", status.getReasonPhrase(), status.getStatusCode(), detail);
    }
}
