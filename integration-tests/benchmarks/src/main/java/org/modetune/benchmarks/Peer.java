package org.modetune.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Another SDP solver, run as a program. Its times include reading the problem, but not starting the process. */
enum Peer {
    CSDP {
        @Override
        List<String> prepare(Path problem, int threads, Path folder) throws IOException {
            Files.writeString(
                    folder.resolve("param.csdp"), "axtol=%1$s\natytol=%1$s\nobjtol=%1$s\n".formatted(TOLERANCE));
            return List.of("csdp", problem.toString());
        }

        @Override
        double objective(String output) {
            return Programs.numberAfter("Dual objective value", output);
        }

        @Override
        List<String> errorLabels() {
            return List.of(
                    "Relative primal infeasibility",
                    "Relative dual infeasibility",
                    "Real Relative Gap",
                    "XZ Relative Gap");
        }
    },
    SDPA {
        /** Keeps the defaults, but for the tolerances, the range of the objective and the printing of the solution. */
        @Override
        List<String> prepare(Path problem, int threads, Path folder) throws IOException {
            String settings = "100 %1$s 1e2 2 -1e30 1e30 0.1 0.2 0.9 %1$s NOPRINT NOPRINT NOPRINT %%+10.16e "
                    .formatted(TOLERANCE);
            Files.writeString(folder.resolve("param.sdpa"), settings.replace(" ", " setting\n"));
            return List.of(
                    "sdpa",
                    "-ds",
                    problem.toString(),
                    "-o",
                    "sdpa.out",
                    "-p",
                    "param.sdpa",
                    "-numThreads",
                    String.valueOf(threads));
        }

        @Override
        double objective(String output) {
            return Programs.numberAfter("objValPrimal", output);
        }

        @Override
        List<String> errorLabels() {
            return List.of("p.feas.error", "d.feas.error", "relative gap");
        }
    };

    /** For every solver. It is SDPA's default, and the loosest of the three. */
    static final double TOLERANCE = 1e-7;

    private static final double LIMIT_SECONDS = 600;

    /** Minimises x subject to x ≥ 1, which takes no time beyond the start of the process. */
    private static final String TRIVIAL = "1\n1\n1\n1\n0 1 1 1 1\n1 1 1 1 1\n";

    /** Writes the settings and returns the command. */
    abstract List<String> prepare(Path problem, int threads, Path folder) throws IOException;

    abstract double objective(String output);

    abstract List<String> errorLabels();

    /** Returns the better of the times on all cores and on one. The second is cut off once it has clearly lost. */
    Timing time(Path problem, Path folder) throws IOException, InterruptedException {
        Timing parallel = time(problem, Runtime.getRuntime().availableProcessors(), LIMIT_SECONDS, folder);
        Timing serial = time(problem, 1, Math.min(parallel.seconds() + 0.5, LIMIT_SECONDS), folder);
        Timing better = serial.seconds() < parallel.seconds() ? serial : parallel;
        if (Double.isInfinite(better.seconds())) {
            throw new IOException(this + " did not finish " + problem);
        }
        return better;
    }

    private Timing time(Path problem, int threads, double limit, Path folder) throws IOException, InterruptedException {
        Path trivial = Files.writeString(folder.resolve("trivial.dat-s"), TRIVIAL);
        Timing start = Timing.median(() -> once(trivial, threads, LIMIT_SECONDS, folder));
        if (Double.isNaN(start.objective())) {
            throw new IOException(this + " does not work: see " + folder.resolve("output"));
        }
        return Timing.median(() -> once(problem, threads, limit, folder)).less(start.seconds());
    }

    private Timing once(Path problem, int threads, double limit, Path folder) throws IOException, InterruptedException {
        Path log = folder.resolve("output");
        ProcessBuilder program = new ProcessBuilder(prepare(problem.toAbsolutePath(), threads, folder))
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        program.environment().put("OPENBLAS_NUM_THREADS", String.valueOf(threads));
        program.environment().put("OMP_NUM_THREADS", String.valueOf(threads));
        double seconds = Programs.seconds(program, limit);
        String output = Files.readString(log);
        double error = errorLabels().stream()
                .mapToDouble(label -> Math.abs(Programs.numberAfter(label, output)))
                .max()
                .orElseThrow();
        return new Timing(seconds, 1, threads, objective(output), error);
    }
}
