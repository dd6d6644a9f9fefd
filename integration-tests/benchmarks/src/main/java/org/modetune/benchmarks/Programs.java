package org.modetune.benchmarks;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What benchmarks need to run other programs and read their output. */
final class Programs {
    private Programs() {}

    /** Tells whether the programs are on the path, and says what to install if not. */
    static boolean areInstalled(String packages, String... programs) {
        List<String> folders = List.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1));
        for (String program : programs) {
            if (folders.stream()
                    .noneMatch(folder -> Files.isExecutable(Path.of(folder).resolve(program)))) {
                System.out.println("  " + program + " is missing. On Debian: apt-get install " + packages);
                return false;
            }
        }
        return true;
    }

    /** Runs a program to its end and returns the seconds that it took, or ends it at the limit and returns ∞. */
    static double seconds(ProcessBuilder program, double limit) throws IOException, InterruptedException {
        long start = System.nanoTime();
        Process process = program.start();
        try {
            return process.waitFor((long) (limit * 1e9), TimeUnit.NANOSECONDS)
                    ? (System.nanoTime() - start) / 1e9
                    : Double.POSITIVE_INFINITY;
        } finally {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly().waitFor();
        }
    }

    /** Returns the number that follows a label and its colon or equals sign, or NaN. */
    static double numberAfter(String label, String output) {
        Matcher number = Pattern.compile(Pattern.quote(label) + "\\s*[:=]\\s*([-+]?\\d[\\d.]*(?:[eE][-+]?\\d+)?)")
                .matcher(output);
        return number.find() ? Double.parseDouble(number.group(1)) : Double.NaN;
    }

    /** Tells whether MODETUNE_PROBLEMS, a regular expression, is unset or matches a problem's name. */
    static boolean isSelected(String problem) {
        return problem.matches(System.getenv().getOrDefault("MODETUNE_PROBLEMS", ".*"));
    }
}
