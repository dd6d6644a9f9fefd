package org.modetune.benchmarks;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/**
 * A whole small update beside the start and stop of a Felix with only SCR and Gogo, under the same JVM options. Then a sample's
 * update beside that of version 1.0.0.
 */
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

        boolean nearFelix = isWithin(TARGET_RATIO, "update partial.yaml", update, "Felix, SCR and Gogo", bare);
        if (!Files.exists(root.resolve("target/released/built"))) {
            System.out.println("  Version 1.0.0 is missing: run .ci/build-release");
            return false;
        }
        List<String> released = updateOfSample(root.resolve("target/released"), root);
        return isWithin(1, "update shear-frame", updateOfSample(root, root), "Version 1.0.0", released) && nearFelix;
    }

    private static List<String> updateOfSample(Path checkout, Path root) {
        return List.of(
                checkout.resolve("modetune").toString(),
                "update",
                root.resolve("samples/shear-frame/job.yaml").toString());
    }

    private static boolean isWithin(
            double target, String name, List<String> command, String peerName, List<String> peer)
            throws IOException, InterruptedException {
        // The first run builds, if need be, and fills the file cache.
        seconds(command);
        seconds(peer);
        double[] ours = new double[RUNS];
        double[] theirs = new double[RUNS];
        for (int run = 0; run < RUNS; run++) {
            ours[run] = seconds(command);
            theirs[run] = seconds(peer);
        }
        double ratio = report(name, ours) / report(peerName, theirs);
        System.out.printf(Locale.ROOT, "  ratio %.2f, target at most %.0f%n", ratio, target);
        return ratio <= target;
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
