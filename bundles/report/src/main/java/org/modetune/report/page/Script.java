package org.modetune.report.page;

import java.nio.charset.StandardCharsets;
import java.util.Base64;

/** The one script that a page may run. It is the same in every page, so a policy can name it by its checksum. */
public final class Script {
    /** The marks keep the page well-formed as XML. A browser hashes the text with its line ends as line feeds. */
    private static final String TEXT =
            "//<![CDATA[\n" + Document.resource("shapes.js").replace("\r\n", "\n") + "//]]>";

    /** How a Content-Security-Policy names it. */
    public static final String SOURCE = "'sha256-"
            + Base64.getEncoder().encodeToString(Sha256.digest().digest(TEXT.getBytes(StandardCharsets.UTF_8))) + "'";

    private Script() {}

    public static Element element() {
        return Element.verbatim("script", TEXT);
    }
}
