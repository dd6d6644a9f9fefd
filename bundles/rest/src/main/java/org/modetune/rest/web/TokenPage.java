package org.modetune.rest.web;

import jakarta.ws.rs.HttpMethod;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.HexFormat;
import java.util.Objects;
import org.modetune.report.InputFile;

/** The page that asks a browser without the token for it. It is the same for everyone, and tells nothing of the server. */
final class TokenPage {
    private static final MediaType HTML = MediaType.TEXT_HTML_TYPE.withCharset("utf-8");
    private static final String SCRIPT = resource("/token/token.js");
    private static final byte[] PAGE = resource("/token/token.html")
            .replace("<script></script>", "<script type=\"module\">" + SCRIPT + "</script>")
            .getBytes(StandardCharsets.UTF_8);

    private TokenPage() {}

    /** A browser hashes a script with plain line ends, whatever the file has. */
    private static String resource(String name) {
        try (InputStream in = Objects.requireNonNull(TokenPage.class.getResourceAsStream(name))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Tells whether a person, and not a program, is waiting for the answer. */
    static boolean suits(ContainerRequestContext request) {
        return request.getMethod().equals(HttpMethod.GET)
                && String.valueOf(request.getHeaderString(HttpHeaders.ACCEPT)).contains(MediaType.TEXT_HTML);
    }

    /** Returns the page under a policy that runs only its own script, and has these further directives. */
    static Response response(String directives) {
        byte[] hash = HexFormat.of()
                .parseHex(InputFile.of(SCRIPT.getBytes(StandardCharsets.UTF_8), "")
                        .sha256());
        String policy =
                "default-src 'none'; script-src 'sha256-" + Base64.getEncoder().encodeToString(hash)
                        + "'; style-src 'unsafe-inline'; img-src data:; connect-src 'self'; " + directives;
        return Response.status(Response.Status.UNAUTHORIZED)
                .type(HTML)
                .header(HttpHeaders.WWW_AUTHENTICATE, Guard.CHALLENGE)
                .header(Guard.POLICY, policy)
                .entity(PAGE)
                .build();
    }

    static boolean is(ContainerResponseContext response) {
        return response.getStatus() == Response.Status.UNAUTHORIZED.getStatusCode()
                && HTML.equals(response.getMediaType());
    }
}
