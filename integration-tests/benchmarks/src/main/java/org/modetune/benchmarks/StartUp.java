package org.modetune.benchmarks;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** A whole small update beside the start and stop of a Felix with only SCR and Gogo, under the same JVM options. */
final class StartUp implements Benchmark {
    private static final double TARGET_RATIO = 3;
    private static final int RUNS = 11;

    @Override
    public boolean run(Path root, Path reference) throws IOException, InterruptedException {
        Path home = root.resolve("features/distribution/target/modetune");
        Path target = root.resolve("integration-tests/benchmarks/target");
        List<String> update = List.of(
                root.resolve("modetune").toString(),
                "update",
                reference.resolve("cases/four-storey/partial.yaml").toString());
        List<String> bare = List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "@" + home.resolve("conf/jvm.options"),
                "-cp",
                home.resolve("lib") + "/*" + File.pathSeparator + target.resolve("classes"),
                BareFelix.class.getName(),
                target.resolve("bare-felix").toString());

        // The first run builds, if need be, and fills the file cache.
        seconds(update);
        seconds(bare);
        double[] updates = new double[RUNS];
        double[] bares = new double[RUNS];
        for (int run = 0; run < RUNS; run++) {
            updates[run] = seconds(update);
            bares[run] = seconds(bare);
        }
        double ratio = report("update partial.yaml", updates) / report("Felix, SCR and Gogo", bares);
        System.out.printf(Locale.ROOT, "  ratio %.2f, target at most %.0f%n", ratio, TARGET_RATIO);
        return ratio <= TARGET_RATIO;
    }

    private static double report(String name, double[] seconds) {
        Arrays.sort(seconds);
        double median = seconds[RUNS / 2];
        System.out.printf(
                Locale.ROOT, "  %s: median %.3f s (%.3f to %.3f)%n", name, median, seconds[0], seconds[RUNS - 1]);
        return median;
    }

    private static double seconds(List<String> command) throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder(command)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.INHERIT);
        builder.environment().remove("MODETUNE_OPTS");
        long start = System.nanoTime();
        int status = builder.start().waitFor();
        if (status != 0) {
            throw new IOException(command + " ended with status " + status);
        }
        return (System.nanoTime() - start) / 1e9;
    }
}
