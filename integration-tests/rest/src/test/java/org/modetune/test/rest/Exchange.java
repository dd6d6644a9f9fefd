package org.modetune.test.rest;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.modetune.testing.Texts.assertContains;

import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.modetune.client.model.Problem;

/** One request exactly as written, for what a well-behaved client will not send, and its response. */
record Exchange(int status, String head, String body) {
    /** Sends a request line, headers and a body. {@code Host} is added unless it is among the headers. */
    static Exchange with(URI server, String line, String body, String... headers) throws IOException {
        List<String> lines = new ArrayList<>(List.of(line + " HTTP/1.1", "Connection: close"));
        lines.addAll(List.of(headers));
        if (lines.stream().noneMatch(header -> header.startsWith("Host:"))) {
            lines.add("Host: " + server.getAuthority());
        }
        if (!body.isEmpty() && !lines.contains("Transfer-Encoding: chunked")) {
            lines.add("Content-Length: " + body.length());
        }
        try (Socket socket = new Socket(server.getHost(), server.getPort())) {
            socket.setSoTimeout(30_000);
            socket.getOutputStream()
                    .write((String.join("\r\n", lines) + "\r\n\r\n" + body).getBytes(StandardCharsets.UTF_8));
            String[] parts =
                    new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8).split("\r\n\r\n", 2);
            return new Exchange(Integer.parseInt(parts[0].split(" ", 3)[1]), parts[0], parts[1]);
        }
    }

    /** Checks that it is a problem document, and returns its detail. */
    String problem(int expected) throws IOException {
        assertEquals(expected, status, body);
        assertContains(head, "Content-Type: application/problem+json");
        Problem problem = Client.JSON.readValue(body, Problem.class);
        assertEquals(expected, problem.getStatus());
        assertFalse(problem.getType().isEmpty() || problem.getTitle().isEmpty());
        assertFalse(body.matches("(?s).*(java\\.|org\\.|Dto|Exception).*"), body);
        return problem.getDetail();
    }
}
