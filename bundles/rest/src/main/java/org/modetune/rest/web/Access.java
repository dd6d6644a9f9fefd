package org.modetune.rest.web;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.modetune.api.InputException;
import org.modetune.rest.store.Refusal.Kind;

/** Who may call: with which token, from where, and by which name. No check here looks a name up. */
final class Access {
    private static final Pattern TOKEN = Pattern.compile("[A-Za-z0-9_-]{16,128}");
    private static final Pattern AUTHORITY = Pattern.compile("(\\[[0-9a-f:.]+]|[a-z0-9._-]+)(:\\d{1,5})?");
    private static final Pattern ADDRESS = Pattern.compile("\\[.*]|\\d{1,3}(\\.\\d{1,3}){3}");
    private static final Pattern LOOPBACK =
            Pattern.compile("localhost|(::ffff:)?127(\\.\\d{1,3}){3}|\\[?(::|(0:){7})1(%\\w+)?]?");

    private final String token;
    private final boolean remote;
    private final List<String> hosts;

    Access(String token, boolean remote, List<String> hosts) {
        if (!TOKEN.matcher(token).matches()) {
            throw new InputException("a token needs 16 to 128 letters, digits, - and _");
        }
        this.token = token;
        this.remote = remote;
        this.hosts = hosts.stream().map(Access::lower).toList();
    }

    String token() {
        return token;
    }

    /** Tells whether a client can reach the server under this name or address. */
    boolean answersTo(String host) {
        // A foreign page can point a name of its own at this machine, but cannot borrow an address.
        String name = lower(host);
        return LOOPBACK.matcher(name).matches()
                || hosts.contains(name)
                || (remote && ADDRESS.matcher(name).matches());
    }

    void checkPlace(String caller, @Nullable String host, @Nullable String origin) {
        if (!remote && !LOOPBACK.matcher(caller).matches()) {
            throw Kind.FORBIDDEN.because("this server answers only its own machine");
        }
        Matcher authority = AUTHORITY.matcher(host == null ? "" : lower(host));
        if (!authority.matches() || !answersTo(authority.group(1))) {
            throw Kind.FORBIDDEN.because(
                    "the Host header does not name this server: use the address that it gave, or allow the name in its settings");
        }
        // Either scheme, since a proxy in front may speak TLS.
        if (origin != null
                && !List.of("http://" + authority.group(), "https://" + authority.group())
                        .contains(lower(origin))) {
            throw Kind.FORBIDDEN.because("a page from another origin may not call this server");
        }
    }

    /** Its time depends only on the length of what was given. */
    boolean accepts(String given) {
        return MessageDigest.isEqual(given.getBytes(StandardCharsets.UTF_8), token.getBytes(StandardCharsets.UTF_8));
    }

    private static String lower(String text) {
        return text.toLowerCase(Locale.ROOT);
    }
}
