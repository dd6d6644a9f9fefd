package org.modetune.rest.web;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.io.InputStream;
import java.net.URI;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.modetune.formats.Names;
import org.modetune.rest.store.Refusal;

/** The page's files, from this bundle. The guard has checked the token in their path. */
@Path("{token}")
public final class PageResource {
    private static final Pattern NAME = Pattern.compile("/([\\w-]+/){0,4}[\\w-]+\\.(\\w+)");
    private static final Map<String, String> TYPES = Map.of(
            "html", "text/html;charset=utf-8",
            "css", "text/css;charset=utf-8",
            "js", "text/javascript;charset=utf-8",
            "mjs", "text/javascript;charset=utf-8",
            "svg", "image/svg+xml",
            "png", "image/png");

    PageResource() {}

    @GET
    public Response index(@Context UriInfo address) {
        // Without the last slash, the page's relative links would lose the token.
        return address.getPath().endsWith("/")
                ? file("index.html")
                : Response.seeOther(URI.create(address.getPath(false) + "/")).build();
    }

    @GET
    @Path("{name: .+}")
    public Response file(@PathParam("name") String name) {
        Matcher parts = NAME.matcher("/" + name);
        String type = parts.matches() ? TYPES.get(parts.group(2)) : null;
        InputStream content = type == null ? null : getClass().getResourceAsStream("/workbench/" + name);
        if (content == null) {
            throw Refusal.Kind.NOT_FOUND.because("the page has no file " + Names.quote(name));
        }
        return Response.ok(content, type).build();
    }
}
