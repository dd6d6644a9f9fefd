package org.modetune.report.page;

import static org.modetune.report.page.Element.tag;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;

/** What every report begins and ends with. */
public final class Document {
    private static final DateTimeFormatter DATE = DateTimeFormatter.ofPattern(
                    "uuuu-MM-dd 'at' HH:mm 'UTC'", Locale.ROOT)
            .withZone(ZoneOffset.UTC);

    private Document() {}

    /** Returns the whole page, with some of the bundle's style sheets. */
    public static String of(String title, Element body, String... styleSheets) {
        Element head = tag("head")
                .add(tag("meta").with("charset", "utf-8"))
                .add(tag("meta")
                        .with("http-equiv", "Content-Security-Policy")
                        .with(
                                "content",
                                "default-src 'none'; style-src 'unsafe-inline'; script-src " + Script.SOURCE
                                        + "; base-uri 'none'; form-action 'none'"))
                .add(tag("meta").with("name", "viewport").with("content", "width=device-width, initial-scale=1"))
                .add(tag("title").text(title));
        Arrays.stream(styleSheets).forEach(name -> head.add(Element.verbatim("style", resource(name))));
        return "<!DOCTYPE html>\n" + tag("html").with("lang", "en").add(head, body);
    }

    public static Element footer(Instant date) {
        return tag("footer")
                .text("Written on " + DATE.format(date) + " by Modetune "
                        + resource("version.txt").strip() + ".");
    }

    static String resource(String name) {
        try (InputStream in =
                Objects.requireNonNull(Document.class.getResourceAsStream("/org/modetune/report/" + name))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
