package org.modetune.rest.web;

import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;
import org.modetune.rest.runs.RunFile;
import org.modetune.rest.store.Json;
import org.modetune.rest.store.Refusal;

/** Responses that carry their own bytes and type, so that no provider of the application is needed. */
final class Replies {
    static final int MAX_LISTED = 1000;

    private Replies() {}

    /** Work that may fail on the server's disk. */
    interface Work {
        Response run() throws IOException;
    }

    static Response of(Work work) {
        try {
            return work.run();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static byte[] bytes(Object model) {
        return Json.write(model).getBytes(StandardCharsets.UTF_8);
    }

    static Response ok(Object model) {
        return json(Json.write(model));
    }

    static Response json(String text) {
        return Response.ok(text.getBytes(StandardCharsets.UTF_8), MediaType.APPLICATION_JSON_TYPE)
                .build();
    }

    static Response html(String text, String name) {
        return file(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), RunFile.REPORT.mediaType(), name);
    }

    static Response created(String path, Object model) {
        return Response.created(URI.create(path))
                .type(MediaType.APPLICATION_JSON_TYPE)
                .entity(bytes(model))
                .build();
    }

    static Response file(InputStream content, String type, String name) {
        return Response.ok(content, type)
                .header(HttpHeaders.CONTENT_DISPOSITION, "attachment; filename=\"" + name + "\"")
                .build();
    }

    static Response done() {
        return Response.noContent().build();
    }

    /** Checks a query parameter that counts things. */
    static int count(String name, @Nullable Integer value, int most) {
        if (value == null || value < 1 || value > most) {
            throw Refusal.Kind.BAD_REQUEST.because("\"" + name + "\" must be from 1 to " + most);
        }
        return value;
    }
}
