package org.modetune.test.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.modetune.testing.Checkout;

/** The links between the pages of the manual. */
class LinksIT {
    private static final Pattern LISTING = Pattern.compile("(?ms)^ *```.*?^ *```");
    private static final Pattern HEADING = Pattern.compile("(?m)^#+ +(.*)");
    private static final Pattern TARGET = Pattern.compile("(?m)(?:]\\(|^\\[[^]]+]: +)([^)\\s]+)");

    @Test
    void everyRelativeLinkLeadsToAFileAndEveryAnchorToAHeading() throws IOException {
        List<String> broken = new ArrayList<>(brokenIn(Checkout.ROOT.resolve("README.md")));
        try (Stream<Path> files = Files.list(Checkout.ROOT.resolve("docs"))) {
            List<Path> pages =
                    files.filter(file -> file.toString().endsWith(".md")).toList();
            assertFalse(pages.isEmpty());
            for (Path page : pages) {
                broken.addAll(brokenIn(page));
            }
        }

        assertEquals(List.of(), broken);
    }

    @Test
    void aMissingFileAndAMissingHeadingAreFound(@TempDir Path folder) throws IOException {
        Path page = Files.writeString(folder.resolve("a.md"), """
                # 1. The `job`
                [good](#1-the-job), [good](a.md#1-the-job), ![bad](b.png), [bad](a.md#comment)
                ```
                # comment
                ```
                """);

        assertEquals(List.of("a.md: b.png", "a.md: a.md#comment"), brokenIn(page));
    }

    private static List<String> brokenIn(Path page) throws IOException {
        List<String> broken = new ArrayList<>();
        for (MatchResult link :
                TARGET.matcher(prose(page).replaceAll("`[^`]*`", "")).results().toList()) {
            URI target = URI.create(link.group(1));
            if (!target.isAbsolute() && !resolves(page, target)) {
                broken.add(page.getFileName() + ": " + target);
            }
        }
        return broken;
    }

    private static boolean resolves(Path page, URI target) throws IOException {
        Path file = target.getPath().isEmpty() ? page : page.resolveSibling(target.getPath());
        return Files.exists(file)
                && (target.getFragment() == null || anchors(file).contains(target.getFragment()));
    }

    /** A heading's anchor is in lower case, with hyphens for blanks and no punctuation. A repeated one is numbered. */
    private static Set<String> anchors(Path page) throws IOException {
        Set<String> anchors = new HashSet<>();
        for (MatchResult heading : HEADING.matcher(prose(page)).results().toList()) {
            String plain = heading.group(1)
                    .toLowerCase(Locale.ROOT)
                    .replaceAll("[^\\p{L}\\p{N}_ -]", "")
                    .replace(' ', '-');
            String anchor = plain;
            for (int copy = 1; !anchors.add(anchor); copy++) {
                anchor = plain + "-" + copy;
            }
        }
        return anchors;
    }

    private static String prose(Path page) throws IOException {
        return LISTING.matcher(Files.readString(page)).replaceAll("");
    }
}
