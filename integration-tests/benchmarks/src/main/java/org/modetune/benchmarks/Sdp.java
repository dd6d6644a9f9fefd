package org.modetune.benchmarks;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.modetune.linalg.Compute;
import org.modetune.linalg.DenseKernels;
import org.modetune.linalg.openblas.OpenBlasKernels;
import org.modetune.sdp.SdpSettings;
import org.modetune.sdp.SdpSolution;
import org.modetune.sdp.SdpSolver;
import org.modetune.sdp.SdpaFormat;

/** The SDP solver, on OpenBLAS and in pure Java, beside CSDP and SDPA. */
final class Sdp implements Benchmark {
    private static final String SUFFIX = ".dat-s";
    private static final long WARM_UP_BYTES = 100_000;
    private static final long WARM_UP_NANOS = 8_000_000_000L;

    static final Sdp LARGER = new Sdp("larger", List.of(Peer.CSDP, Peer.SDPA), new Target(1.5, 0, Peer.TOLERANCE));
    static final Sdp RELAXATIONS =
            new Sdp("relaxations", List.of(Peer.CSDP, Peer.SDPA), new Target(2, 1, Peer.TOLERANCE));

    /** No solver reaches the tolerance on its problems {@code hinf}. */
    static final Sdp SDPLIB = new Sdp("sdplib", List.of(Peer.CSDP), new Target(1, 0, 1e-4));

    private final String set;
    private final List<Peer> peers;
    private final Target target;

    /** The geometric mean and the least of the speed-ups on OpenBLAS, and the largest error. */
    private record Target(double mean, double least, double error) {}

    /** The faster peer's time over ours, and our error on OpenBLAS. */
    private record SpeedUp(double openBlas, double pureJava, double error) {}

    private Sdp(String set, List<Peer> peers, Target target) {
        this.set = set;
        this.peers = peers;
        this.target = target;
    }

    @Override
    public boolean run(Path root, Path reference) throws IOException, InterruptedException {
        if (!Programs.areInstalled("coinor-csdp sdpa libopenblas0-pthread", "csdp", "sdpa")) {
            return false;
        }
        Path folder = Files.createDirectories(root.resolve("integration-tests/benchmarks/target/sdp"));
        Path source = reference.resolve("sdp").resolve(set);
        Map<String, Double> optima = optima(source.resolve("optima.csv"));
        List<Path> problems = problems(source).stream()
                .filter(file -> Programs.isSelected(name(file)) && (optima.isEmpty() || optima.containsKey(name(file))))
                .toList();
        if (problems.isEmpty()) {
            return true;
        }
        System.out.println(
                "  Tolerance " + Peer.TOLERANCE + " for all. Times are medians and include reading the file.");
        System.out.println(
                "  The peers' process start is taken off. Errors are as each solver defines and reports them.");
        System.out.println("  Infeasible problems are left out, and published optima have only 3 to 7 digits.");
        int cores = Runtime.getRuntime().availableProcessors();
        try (Compute openBlas = Compute.on(OpenBlasKernels.load(), cores);
                Compute pureJava = Compute.on(DenseKernels.pureJava(), cores)) {
            if (openBlas.kernels().name().equals(pureJava.kernels().name())) {
                System.out.println("  OpenBLAS could not be loaded, so there is nothing to compare.");
                return false;
            }
            System.out.println("  Modetune's kernels: " + openBlas.kernels().name());
            warmUp(reference, List.of(openBlas, pureJava));
            return summarise(new Comparison(openBlas, pureJava, optima, folder).run(problems, peers));
        }
    }

    private record Comparison(Compute openBlas, Compute pureJava, Map<String, Double> optima, Path folder) {
        List<SpeedUp> run(List<Path> problems, List<Peer> peers) throws IOException, InterruptedException {
            List<SpeedUp> speedUps = new ArrayList<>();
            for (Path problem : problems) {
                System.out.println("  " + name(problem));
                double fastest = Double.POSITIVE_INFINITY;
                for (Peer peer : peers) {
                    fastest = Math.min(fastest, report(peer.name(), problem, peer.time(problem, folder)));
                }
                Timing ours = Timing.warmMedian(() -> solve(problem, openBlas));
                SpeedUp speedUp = new SpeedUp(
                        fastest / report("Modetune, OpenBLAS", problem, ours),
                        fastest
                                / report(
                                        "Modetune, pure Java",
                                        problem,
                                        Timing.warmMedian(() -> solve(problem, pureJava))),
                        ours.error());
                System.out.printf(
                        Locale.ROOT, "    speed-up %.2f, in pure Java %.2f%n", speedUp.openBlas(), speedUp.pureJava());
                speedUps.add(speedUp);
            }
            return speedUps;
        }

        private double report(String solver, Path problem, Timing timing) {
            System.out.printf(
                    Locale.ROOT,
                    "    %-19s %8.4f s  runs %2d  threads %d  error %.0e  objective %+.8e",
                    solver,
                    timing.seconds(),
                    timing.runs(),
                    timing.threads(),
                    timing.error(),
                    timing.objective());
            Double optimum = optima.get(name(problem));
            if (optimum != null) {
                System.out.printf(Locale.ROOT, "  off by %.0e", Math.abs(timing.objective() / optimum - 1));
            }
            System.out.println();
            return timing.seconds();
        }
    }

    private boolean summarise(List<SpeedUp> speedUps) {
        double mean = geometricMean(speedUps, SpeedUp::openBlas);
        double least = speedUps.stream().mapToDouble(SpeedUp::openBlas).min().orElseThrow();
        double error = speedUps.stream().mapToDouble(SpeedUp::error).max().orElseThrow();
        System.out.printf(
                Locale.ROOT,
                "  %s (%d): geometric mean speed-up %.2f (target %.1f), least %.2f, largest error %.0e; in pure Java %.2f%n",
                set,
                speedUps.size(),
                mean,
                target.mean(),
                least,
                error,
                geometricMean(speedUps, SpeedUp::pureJava));
        return mean >= target.mean() && least >= target.least() && error <= target.error();
    }

    private static double geometricMean(List<SpeedUp> speedUps, ToDoubleFunction<SpeedUp> ratio) {
        return Math.exp(
                speedUps.stream().mapToDouble(ratio).map(Math::log).average().orElseThrow());
    }

    private static void warmUp(Path reference, List<Compute> computes) throws IOException {
        List<Path> problems = new ArrayList<>(problems(reference.resolve("sdp/relaxations")));
        problems.addAll(problems(reference.resolve("sdp/sdplib")));
        long start = System.nanoTime();
        for (int round = 0; round < 50 && System.nanoTime() - start < WARM_UP_NANOS; round++) {
            for (Path problem : problems) {
                if (Files.size(problem) <= WARM_UP_BYTES) {
                    for (Compute compute : computes) {
                        solve(problem, compute);
                    }
                }
            }
        }
    }

    private static Timing solve(Path file, Compute compute) throws IOException {
        long start = System.nanoTime();
        try (Reader in = Files.newBufferedReader(file)) {
            SdpSolution solution = new SdpSolver(SdpSettings.defaults().withTolerance(Peer.TOLERANCE))
                    .solve(SdpaFormat.read(in), compute);
            return new Timing(
                    (System.nanoTime() - start) / 1e9, 1, compute.threads(), solution.objective(), solution.error());
        }
    }

    private static List<Path> problems(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(SUFFIX))
                    .sorted()
                    .toList();
        }
    }

    private static Map<String, Double> optima(Path table) throws IOException {
        Map<String, Double> optima = new LinkedHashMap<>();
        if (!Files.exists(table)) {
            return optima;
        }
        Files.readAllLines(table).stream()
                .skip(1)
                .filter(line -> !line.contains("infeasible"))
                .map(line -> line.split(",", -1))
                .forEach(cells -> optima.put(cells[0], Double.valueOf(cells[1])));
        return optima;
    }

    private static String name(Path problem) {
        return problem.getFileName().toString().replace(SUFFIX, "");
    }
}
