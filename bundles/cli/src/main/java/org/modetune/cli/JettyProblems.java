package org.modetune.cli;

import org.apache.felix.http.jetty.ConnectorFactory;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.server.Connector;
import org.eclipse.jetty.server.LocalConnector;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.util.Callback;

/** Makes Jetty answer with a problem document where it refuses a request before any route sees it. */
final class JettyProblems implements ConnectorFactory {
    private static final String DOCUMENT = """
            {"type": "about:blank", "title": "%s", "status": %s, "detail": "the web server cannot take this request"}
            """;

    /** This is the one place where Felix hands out its server. The connector that it wants back has no socket. */
    @Override
    public Connector createConnector(Server server) {
        server.setErrorHandler(JettyProblems::answer);
        return new LocalConnector(server);
    }

    private static boolean answer(Request request, Response response, Callback callback) {
        int status = response.getStatus();
        response.getHeaders().put(HttpHeader.CONTENT_TYPE, "application/problem+json");
        Content.Sink.write(response, true, DOCUMENT.formatted(HttpStatus.getMessage(status), status), callback);
        return true;
    }
}
