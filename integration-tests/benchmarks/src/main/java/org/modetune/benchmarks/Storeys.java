package org.modetune.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** How the time and memory of a whole update grow with the height of a shear building. */
final class Storeys implements Benchmark {
    private static final List<Integer> HEIGHTS = List.of(20, 60, 200);
    private static final int RUNS = 3;
    private static final double TARGET_GROWTH = 20;
    private static final double TARGET_MEGABYTES = 1000;
    private static final double LIMIT_SECONDS = 600;

    @Override
    public boolean run(Path root, Path reference) throws IOException, InterruptedException {
        if (!Programs.areInstalled("time", "time")) {
            return false;
        }
        System.out.println("  Median times and the largest resident memory of " + RUNS + " runs, each in a new JVM");
        List<UpdateRun> costs = new ArrayList<>();
        for (int storeys : HEIGHTS) {
            if (Programs.isSelected(String.valueOf(storeys))) {
                Path folder = root.resolve("integration-tests/benchmarks/target/storeys/" + storeys);
                UpdateRun cost = measure(root, new ShearBuilding(storeys).write(folder, "residual"));
                System.out.printf(
                        Locale.ROOT,
                        "  %3d storeys: %s, command %.2f s, update %.2f s, %.0f MB%n",
                        storeys,
                        cost.status(),
                        cost.command(),
                        cost.update(),
                        cost.megabytes());
                costs.add(cost);
            }
        }
        return costs.isEmpty() || summarise(costs);
    }

    private static boolean summarise(List<UpdateRun> costs) {
        UpdateRun first = costs.get(0);
        UpdateRun last = costs.get(costs.size() - 1);
        double command = last.command() / first.command();
        double update = last.update() / first.update();
        double memory = last.megabytes() / first.megabytes();
        System.out.printf(
                Locale.ROOT,
                "  growth: command %.1f, update %.1f, memory %.1f; target at most %.0f, and under %.0f MB%n",
                command,
                update,
                memory,
                TARGET_GROWTH,
                TARGET_MEGABYTES);
        return Math.max(Math.max(command, update), memory) <= TARGET_GROWTH
                && costs.stream()
                        .allMatch(cost -> cost.status().equals("CERTIFIED") && cost.megabytes() < TARGET_MEGABYTES);
    }

    private static UpdateRun measure(Path root, Path job) throws IOException, InterruptedException {
        List<UpdateRun> runs = new ArrayList<>();
        for (int run = 0; run < RUNS; run++) {
            runs.add(UpdateRun.of(root, job, "-Xmx768m", LIMIT_SECONDS));
        }
        return new UpdateRun(
                String.join(
                        " or ", runs.stream().map(UpdateRun::status).distinct().toList()),
                runs.stream().mapToDouble(UpdateRun::command).sorted().toArray()[RUNS / 2],
                runs.stream().mapToDouble(UpdateRun::update).sorted().toArray()[RUNS / 2],
                runs.stream().mapToDouble(UpdateRun::megabytes).max().orElseThrow(),
                "");
    }
}
