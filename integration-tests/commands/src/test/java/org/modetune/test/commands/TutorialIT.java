package org.modetune.test.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;
import static org.modetune.testing.Texts.assertContains;

import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.modetune.testing.Checkout;
import org.modetune.testing.Commands;
import org.modetune.testing.Installed;
import org.modetune.testing.Program;
import org.modetune.testing.Trees;

/**
 * Follows docs/tutorial.md as a reader does. A block {@code sh} is run, a block {@code yaml} is saved under the name in its
 * first line, and a block {@code diff} edits the file that its first line names. A block {@code text} must be in the last
 * command's output, where "…" or an empty line stands for anything.
 */
class TutorialIT extends InResident {
    private static final Path SAMPLE = Checkout.SAMPLES.resolve("tutorial");
    private static final Pattern BLOCK = Pattern.compile("(?s)```(\\w*)\n(.*?)```");
    private static final Pattern WORD = Pattern.compile("-?\\d+\\.\\d+(?:[eE][-+]\\d+)?|\\w+|\\S");

    private String output = "";

    @BeforeEach
    void needsCcx() {
        Installed.program("ccx");
    }

    @Test
    void theCommandsPrintWhatThePageQuotesAndWriteTheFilesThatItNames() throws Exception {
        String page = Files.readString(Checkout.ROOT.resolve("docs/tutorial.md"));
        for (MatchResult block : BLOCK.matcher(page).results().toList()) {
            String content = block.group(2);
            switch (block.group(1)) {
                case "sh" -> runAll(content);
                case "yaml" -> Files.writeString(fileOf(content), content);
                case "diff" -> edit(content);
                case "text" -> Arrays.stream(content.split("…|\n\n")).forEach(this::assertPrinted);
                default -> fail("a block that nothing checks: " + content);
            }
        }

        List<String> named = Pattern.compile("`(bridge/[^`]*)`")
                .matcher(page)
                .results()
                .map(name -> name.group(1))
                .toList();
        assertFalse(named.isEmpty());
        named.forEach(name -> assertTrue(Files.exists(folder.resolve(name)), name));
        assertContains(Files.readString(folder.resolve("bridge/report.html")), "CERTIFIED");
    }

    @Test
    void theTestFileIsWhatItsScriptSimulates() throws Exception {
        List<String> simulated = words(Program.run(Commands.in(SAMPLE, Installed.program("python3"), "simulate.py")));
        List<String> stored = words(Files.readString(SAMPLE.resolve("test.uff")));

        assertEquals(stored.size(), simulated.size());
        assertTrue(standsAt(stored, simulated, 0), () -> String.join(" ", simulated));
    }

    private void runAll(String commands) throws Exception {
        for (String command : commands.replace("\\\n", "").lines().toList()) {
            List<String> words = List.of(command.split(" +"));
            if (words.get(0).equals("cp")) {
                Trees.copy(Checkout.ROOT.resolve(words.get(2)), folder.resolve(words.get(3)));
            } else {
                assertEquals("./modetune", words.get(0));
                Run run = run(words.stream().skip(1).toArray());
                assertEquals(0, run.status(), command + "\n" + run.err());
                output = run.out() + run.err();
            }
        }
    }

    private Path fileOf(String block) {
        return folder.resolve(block.lines().findFirst().orElseThrow().replaceFirst("^# ", ""));
    }

    private void edit(String diff) throws Exception {
        Path file = fileOf(diff);
        String job = Files.readString(file);
        String before = linesOf(diff, '-');
        assertContains(job, before);
        Files.writeString(file, job.replaceFirst(Pattern.quote(before), Matcher.quoteReplacement(linesOf(diff, '+'))));
    }

    /** Returns one side of a diff: its unchanged lines, and those with the mark. */
    private static String linesOf(String diff, char mark) {
        return diff.lines()
                .filter(line -> line.charAt(0) == ' ' || line.charAt(0) == mark)
                .map(line -> line.substring(1) + "\n")
                .collect(Collectors.joining());
    }

    private void assertPrinted(String quote) {
        List<String> quoted = words(quote);
        List<String> printed = words(output);
        assertTrue(
                IntStream.rangeClosed(0, printed.size() - quoted.size()).anyMatch(at -> standsAt(quoted, printed, at)),
                () -> "the tutorial quotes\n" + quote + "\nbut the output is\n" + output);
    }

    private static List<String> words(String text) {
        return WORD.matcher(text).results().map(MatchResult::group).toList();
    }

    private static boolean standsAt(List<String> quoted, List<String> printed, int at) {
        return IntStream.range(0, quoted.size()).allMatch(k -> isAlike(quoted.get(k), printed.get(at + k)));
    }

    /** Another processor or build of ccx may change a figure by one in its last digit, or from its fourth digit on. */
    private static boolean isAlike(String quoted, String printed) {
        if (!isDecimal(quoted) || !isDecimal(printed)) {
            return quoted.equals(printed);
        }
        BigDecimal figure = new BigDecimal(quoted);
        BigDecimal allowed = figure.ulp().max(figure.abs().movePointLeft(4));
        return figure.subtract(new BigDecimal(printed)).abs().compareTo(allowed) <= 0;
    }

    private static boolean isDecimal(String word) {
        return word.indexOf('.') > 0;
    }
}
