package org.modetune.cli;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.modetune.api.InputException;
import org.modetune.formats.TextFiles;
import org.modetune.job.ResultJson;
import org.modetune.linalg.Compute;
import org.modetune.linalg.DenseKernels;
import org.modetune.linalg.TooLargeException;
import org.modetune.sdp.SdpProblem;
import org.modetune.sdp.SdpSettings;
import org.modetune.sdp.SdpSolution;
import org.modetune.sdp.SdpSolver;
import org.modetune.sdp.SdpaFormat;
import org.modetune.sdp.SdpaFormatException;
import org.modetune.text.Figures;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "sdp", description = "Solve a semidefinite program in SDPA's sparse format.", sortOptions = false)
final class SdpCommand implements Callable<Integer> {
    private static final int MAX_REPEATS = 10_000;
    private static final int MAX_MEBIBYTES = 512;

    private final Supplier<DenseKernels> kernels;
    private final Terminal terminal;

    @Parameters(paramLabel = "FILE", description = "The problem, a .dat-s file.")
    private Path file = Path.of("");

    @Option(names = "--repeat", paramLabel = "N", description = "Solve N times and report the median time.")
    private int repeat = 1;

    @Mixin
    private Output output = new Output();

    SdpCommand(Supplier<DenseKernels> kernels, Terminal terminal) {
        this.kernels = kernels;
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        if (repeat < 1 || repeat > MAX_REPEATS) {
            throw new InputException("--repeat must be from 1 to " + MAX_REPEATS + ", not " + repeat);
        }
        Timed result;
        try {
            SdpProblem problem = SdpaFormat.read(new StringReader(TextFiles.read(file, MAX_MEBIBYTES)));
            output.check(List.of(file));
            result = solve(problem);
        } catch (SdpaFormatException e) {
            throw new InputException(file + ", " + e.getMessage(), e);
        } catch (TooLargeException e) {
            throw new InputException(file + ": " + e.getMessage(), e);
        }
        output.emit(terminal, result::table, result::json);
        return 0;
    }

    private Timed solve(SdpProblem problem) {
        SdpSolver solver = new SdpSolver(SdpSettings.defaults());
        double[] seconds = new double[repeat];
        SdpSolution solution;
        try (Compute compute = Compute.on(kernels.get(), Runtime.getRuntime().availableProcessors())) {
            int run = 0;
            do {
                long start = System.nanoTime();
                solution = solver.solve(problem, compute);
                seconds[run++] = (System.nanoTime() - start) / 1e9;
            } while (run < repeat);
        }
        Arrays.sort(seconds);
        return new Timed(solution, (seconds[(repeat - 1) / 2] + seconds[repeat / 2]) / 2);
    }

    private record Timed(SdpSolution solution, double seconds) {
        String json() {
            Map<String, Object> json = new LinkedHashMap<>();
            json.put("status", solution.status().name());
            json.put("objective", solution.objective());
            json.put("dualObjective", solution.dualObjective());
            json.put("iterations", solution.iterations());
            json.put("seconds", seconds);
            return ResultJson.of(json);
        }

        String table() {
            return String.format(
                    Locale.ROOT,
                    """
                    Status          %s
                    Objective       %.10g
                    Dual objective  %.10g
                    Iterations      %d
                    Time            %s
                    """,
                    solution.status(),
                    solution.objective(),
                    solution.dualObjective(),
                    solution.iterations(),
                    Figures.seconds(seconds));
        }
    }
}
