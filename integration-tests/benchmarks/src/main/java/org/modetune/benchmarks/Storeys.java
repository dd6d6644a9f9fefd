package org.modetune.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** How the time and memory of a whole update grow with the height of a shear building. */
final class Storeys implements Benchmark {
    private static final List<Integer> HEIGHTS = List.of(20, 60, 200);
    private static final int RUNS = 3;
    private static final double TARGET_GROWTH = 20;
    private static final double TARGET_MEGABYTES = 1000;
    private static final double LIMIT_SECONDS = 600;

    /** The time of the update is the command's without the start of Java and Felix and the reading of files. */
    private record Cost(String status, double command, double update, double megabytes) {}

    @Override
    public boolean run(Path root, Path reference) throws IOException, InterruptedException {
        if (!Programs.areInstalled("time", "time")) {
            return false;
        }
        System.out.println("  Median times and the largest resident memory of " + RUNS + " runs, each in a new JVM");
        List<Cost> costs = new ArrayList<>();
        for (int storeys : HEIGHTS) {
            if (Programs.isSelected(String.valueOf(storeys))) {
                Path folder = root.resolve("integration-tests/benchmarks/target/storeys/" + storeys);
                Cost cost = measure(root, new ShearBuilding(storeys).write(folder));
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

    private static boolean summarise(List<Cost> costs) {
        Cost first = costs.get(0);
        Cost last = costs.get(costs.size() - 1);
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

    private static Cost measure(Path root, Path job) throws IOException, InterruptedException {
        List<Cost> runs = new ArrayList<>();
        for (int run = 0; run < RUNS; run++) {
            runs.add(once(root, job));
        }
        return new Cost(
                String.join(" or ", runs.stream().map(Cost::status).distinct().toList()),
                runs.stream().mapToDouble(Cost::command).sorted().toArray()[RUNS / 2],
                runs.stream().mapToDouble(Cost::update).sorted().toArray()[RUNS / 2],
                runs.stream().mapToDouble(Cost::megabytes).max().orElseThrow());
    }

    private static Cost once(Path root, Path job) throws IOException, InterruptedException {
        Path log = job.resolveSibling("output");
        ProcessBuilder program = new ProcessBuilder(
                        "time",
                        "-f",
                        "kibibytes=%M",
                        root.resolve("modetune").toString(),
                        "update",
                        job.toString(),
                        "--json",
                        "-")
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        program.environment().put("MODETUNE_OPTS", "-Xmx768m");
        double seconds = Programs.seconds(program, LIMIT_SECONDS);
        String output = Files.readString(log);
        Matcher status = Pattern.compile("\"status\": \"(\\w+)\"").matcher(output);
        if (!status.find()) {
            throw new IOException("the update gave no result: see " + log);
        }
        return new Cost(
                status.group(1),
                seconds,
                Programs.numberAfter("\"seconds\"", output),
                Programs.numberAfter("kibibytes", output) * 1024 / 1e6);
    }
}
