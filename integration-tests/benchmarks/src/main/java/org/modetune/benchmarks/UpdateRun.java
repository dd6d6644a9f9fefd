package org.modetune.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One {@code modetune update} in a process of its own.
 *
 * @param update the command's seconds without the start of Java and Felix and the reading of files
 * @param megabytes the peak resident memory
 */
record UpdateRun(String status, double command, double update, double megabytes, String output) {
    static UpdateRun of(Path root, Path job, String jvmOptions, double limitSeconds)
            throws IOException, InterruptedException {
        return by(root.resolve("modetune"), job, jvmOptions, limitSeconds);
    }

    /** Runs the launcher of any build, with more arguments. */
    static UpdateRun by(Path launcher, Path job, String jvmOptions, double limitSeconds, String... arguments)
            throws IOException, InterruptedException {
        Path log = job.resolveSibling("output");
        ProcessBuilder program = new ProcessBuilder(
                        "time", "-f", "kibibytes=%M", launcher.toString(), "update", job.toString(), "--json", "-")
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        program.command().addAll(List.of(arguments));
        program.environment().put("MODETUNE_OPTS", jvmOptions);
        double seconds = Programs.seconds(program, limitSeconds);
        String output = Files.readString(log);
        Matcher status = Pattern.compile("\"status\": \"(\\w+)\"").matcher(output);
        if (!status.find()) {
            throw new IOException("the update gave no result: see " + log);
        }
        return new UpdateRun(
                status.group(1),
                seconds,
                Programs.numberAfter("\"seconds\"", output),
                Programs.numberAfter("kibibytes", output) * 1024 / 1e6,
                output);
    }
}
