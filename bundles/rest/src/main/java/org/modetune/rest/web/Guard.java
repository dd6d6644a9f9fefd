package org.modetune.rest.web;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerRequestFilter;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.container.ContainerResponseFilter;
import jakarta.ws.rs.container.PreMatching;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.modetune.report.Report;
import org.modetune.rest.store.Refusal.Kind;

/** Checks each request before a route is chosen, and tells the browser how little a response may do. */
@PreMatching
public final class Guard implements ContainerRequestFilter, ContainerResponseFilter {
    static final String POLICY = "Content-Security-Policy";
    static final String CHALLENGE = "Bearer realm=\"Modetune\"";

    private static final String BEARER = "Bearer ";
    private static final String NEVER = "base-uri 'none'; form-action 'none'; frame-ancestors 'none'";
    private static final String INERT = "default-src 'none'; style-src 'unsafe-inline'; sandbox; " + NEVER;

    /** Where the token is, and what the content may do. A report in the page's frame inherits the page's policy. */
    enum Area {
        API(INERT),
        ELSEWHERE(INERT),
        PAGE("default-src 'none'; script-src 'self' " + Report.scriptSource()
                + "; style-src 'self' 'unsafe-inline'; img-src 'self' data:;"
                + " connect-src 'self'; frame-src 'self' blob:; " + NEVER);

        private final String policy;

        Area(String policy) {
            this.policy = policy;
        }
    }

    private final Access access;
    private final Area area;
    private final Consumer<ContainerRequestContext> next;

    @Context
    @Nullable
    HttpServletRequest servlet;

    /** Hands a request that passes to {@code next}. */
    Guard(Access access, Area area, Consumer<ContainerRequestContext> next) {
        this.access = access;
        this.area = area;
        this.next = next;
    }

    @Override
    public void filter(ContainerRequestContext request) {
        boolean isVisitor = area != Area.API && TokenPage.suits(request);
        // Each route has one form of answer, and an error must not fail for want of an acceptable one.
        request.getHeaders().putSingle(HttpHeaders.ACCEPT, MediaType.WILDCARD);
        access.checkPlace(
                Objects.requireNonNull(servlet).getRemoteAddr(),
                request.getHeaderString(HttpHeaders.HOST),
                request.getHeaderString("Origin"));
        if (access.accepts(tokenOf(request))) {
            next.accept(request);
        } else if (isVisitor) {
            request.abortWith(TokenPage.response(NEVER));
        } else {
            throw Kind.UNAUTHORIZED.because("open the page at the address that the server gave at its start, or send"
                    + " its token to the API as \"Authorization: Bearer TOKEN\"");
        }
    }

    private String tokenOf(ContainerRequestContext request) {
        if (area == Area.PAGE) {
            return request.getUriInfo().getPath(false).split("/", 2)[0];
        }
        String header = Objects.requireNonNullElse(request.getHeaderString(HttpHeaders.AUTHORIZATION), "");
        return header.regionMatches(true, 0, BEARER, 0, BEARER.length())
                ? header.substring(BEARER.length()).strip()
                : "";
    }

    @Override
    public void filter(ContainerRequestContext request, ContainerResponseContext response) {
        MultivaluedMap<String, Object> headers = response.getHeaders();
        headers.putIfAbsent(POLICY, List.of(area.policy));
        headers.putSingle("Referrer-Policy", "no-referrer");
        headers.putSingle("X-Content-Type-Options", "nosniff");
        headers.putSingle("Cross-Origin-Resource-Policy", "same-origin");
        headers.putSingle(HttpHeaders.CACHE_CONTROL, "no-store");
    }
}
