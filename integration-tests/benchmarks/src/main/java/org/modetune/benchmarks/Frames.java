package org.modetune.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.modetune.api.host.SymmetricMatrix;
import org.modetune.linalg.CholeskyPattern;
import org.modetune.linalg.Compute;
import org.modetune.linalg.DenseKernels;
import org.modetune.linalg.SparseMatrix;

/** The best point of the weighted objective on large 3-D frames, beside one modal analysis by SciPy and the release. */
final class Frames implements Benchmark {
    /** Columns along and across, and storeys. */
    private static final int[][] GRIDS = {{7, 6, 40}, {14, 13, 92}};

    private static final double TARGET_RATIO = 5;
    private static final double TARGET_RELEASE_RATIO = 1.5;
    private static final double TARGET_MEGABYTES = 4000;
    private static final double LIMIT_SECONDS = 3600;

    private static final String HEAP = "-Xmx3300m";
    private static final String RELEASE = "target/released/features/distribution/target/modetune/bin/modetune";

    /** Debian's own, which sees its python3-scipy. */
    private static final String PYTHON = System.getenv().getOrDefault("PYTHON", "/usr/bin/python3");

    private record Cost(UpdateRun update, UpdateRun release, double peerSeconds, CholeskyPattern factor) {}

    @Override
    public boolean run(Path root, Path reference) throws IOException, InterruptedException {
        if (!Programs.areInstalled("time python3-scipy", "time", PYTHON)) {
            return false;
        }
        if (!Files.exists(root.resolve("target/released/built"))) {
            System.out.println("  The release is not built: run .ci/build-release");
            return false;
        }
        List<Cost> costs = new ArrayList<>();
        for (int[] grid : GRIDS) {
            String dofs = Integer.toString(6 * grid[0] * grid[1] * grid[2]);
            if (Programs.isSelected(dofs)) {
                costs.add(measure(
                        root,
                        new Tower(
                                grid[0],
                                grid[1],
                                grid[2],
                                root.resolve("integration-tests/benchmarks/target/frames/" + dofs))));
            }
        }
        return costs.stream()
                        .allMatch(cost -> cost.update.update() <= TARGET_RATIO * cost.peerSeconds
                                && cost.update.update() <= TARGET_RELEASE_RATIO * cost.release.update()
                                && cost.update.megabytes() < TARGET_MEGABYTES)
                && (costs.size() < 2 || growsSlowly(costs.get(0), costs.get(1)));
    }

    private static Cost measure(Path root, Tower tower) throws IOException, InterruptedException {
        tower.writeAsBuilt();
        Path log = tower.job().resolveSibling("peer");
        ProcessBuilder peer = new ProcessBuilder(
                        PYTHON,
                        root.resolve("integration-tests/benchmarks/modal_analysis.py")
                                .toString(),
                        log.resolveSibling(".").toString())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .redirectOutput(log.toFile());
        Programs.seconds(peer, LIMIT_SECONDS);
        List<String> lines = Files.readAllLines(log);
        if (lines.isEmpty()) {
            throw new IOException("SciPy gave no modes. On Debian: apt-get install python3-scipy");
        }
        tower.writeTest(lines.stream()
                .skip(1)
                .map(line -> Arrays.stream(line.split(" ", -1))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toList());

        Cost cost = new Cost(
                UpdateRun.of(root, tower.job(), HEAP, LIMIT_SECONDS),
                UpdateRun.by(root.resolve(RELEASE), tower.job(), HEAP, LIMIT_SECONDS),
                Double.parseDouble(lines.get(0)),
                factor(tower.model.stiffness()));
        double[] theta = Pattern.compile("\"theta\": ([^,]+)")
                .matcher(cost.update.output())
                .results()
                .mapToDouble(match -> Double.parseDouble(match.group(1)))
                .toArray();
        System.out.printf(
                Locale.ROOT,
                "  %,d DOFs: eigsh %.2f s; update %.2f s, ratio %.2f (target %.0f); command %.1f s, %.0f MB; largest error in theta %.3f%n",
                tower.model.dofs().size(),
                cost.peerSeconds,
                cost.update.update(),
                cost.update.update() / cost.peerSeconds,
                TARGET_RATIO,
                cost.update.command(),
                cost.update.megabytes(),
                IntStream.range(0, theta.length)
                        .mapToDouble(j -> Math.abs(theta[j] - tower.theta[j]))
                        .max()
                        .orElseThrow());
        System.out.printf(
                Locale.ROOT,
                "    the release: update %.2f s, ratio %.2f (target %.1f); %.0f MB%n",
                cost.release.update(),
                cost.update.update() / cost.release.update(),
                TARGET_RELEASE_RATIO,
                cost.release.megabytes());
        return cost;
    }

    private static CholeskyPattern factor(SymmetricMatrix matrix) {
        SparseMatrix both = SparseMatrix.of(
                matrix.size(),
                matrix.size(),
                entries -> matrix.forEachEntry((i, j, value) -> {
                    entries.visit(i, j, value);
                    entries.visit(j, i, value);
                }));
        try (Compute compute = Compute.on(DenseKernels.pureJava(), 1)) {
            return CholeskyPattern.of(both, compute);
        }
    }

    private static boolean growsSlowly(Cost small, Cost large) {
        double time = large.update.update() / small.update.update();
        double memory = large.update.megabytes() / small.update.megabytes();
        double operations = large.factor.operationCount() / small.factor.operationCount();
        double entries = large.factor.entryCount() / small.factor.entryCount();
        System.out.printf(
                Locale.ROOT,
                "  growth: time %.1f against the factorisation's %.1f, memory %.1f against its %.1f%n",
                time,
                operations,
                memory,
                entries);
        return time <= operations && memory <= entries;
    }
}
