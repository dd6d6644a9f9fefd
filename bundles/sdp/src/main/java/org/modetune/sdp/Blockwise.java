package org.modetune.sdp;

import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.modetune.linalg.Compute;
import org.modetune.linalg.Vectors;

/** Runs a step on every block of a problem, sharing the blocks among threads. */
final class Blockwise {
    /** Small blocks are handed out in runs of about this many operations. */
    private static final double RUN_WORK = 1e4;

    final SdpProblem problem;
    final Compute compute;
    private final int[] runStart;
    private final double work;

    Blockwise(SdpProblem problem, Compute compute) {
        this.problem = problem;
        this.compute = compute;
        IntStream.Builder starts = IntStream.builder();
        double total = 0;
        double inRun = RUN_WORK;
        for (int b = 0; b < problem.blockCount(); b++) {
            if (inRun >= RUN_WORK) {
                starts.add(b);
                inRun = 0;
            }
            double blockWork = 100 + Math.pow(problem.blockSize(b), 3);
            inRun += blockWork;
            total += blockWork;
        }
        runStart = starts.add(problem.blockCount()).build().toArray();
        work = total;
    }

    /** Returns about how many operations one product of block matrices takes. */
    double work() {
        return work;
    }

    void forEach(IntConsumer step) {
        compute.forEach(runStart.length - 1, work, (run, worker) -> {
            for (int b = runStart[run]; b < runStart[run + 1]; b++) {
                step.accept(b);
            }
        });
    }

    double[][] map(IntFunction<double[]> step) {
        double[][] matrix = new double[problem.blockCount()][];
        forEach(b -> matrix[b] = step.apply(b));
        return matrix;
    }

    /** Returns the symmetric part of {@code factor} · ABC for symmetric matrices of block b's size. */
    double[] symmetricProduct(int b, double factor, double[] left, double[] middle, double[] right) {
        int n = problem.blockSize(b);
        if (n == 1) {
            return new double[] {factor * left[0] * middle[0] * right[0]};
        }
        compute.checkpoint();
        double[] inner = new double[n * n];
        double[] product = new double[n * n];
        compute.kernels().multiplyTransposed(n, n, n, right, middle, inner);
        compute.kernels().multiplyTransposed(n, n, n, left, inner, product);
        for (int i = 0; i < n; i++) {
            for (int j = 0; j <= i; j++) {
                double mean = 0.5 * factor * (product[i * n + j] + product[j * n + i]);
                product[i * n + j] = mean;
                product[j * n + i] = mean;
            }
        }
        return product;
    }

    /** Returns A + factor · B. */
    static double[] sum(double[] a, double factor, double[] b) {
        double[] sum = new double[a.length];
        for (int i = 0; i < sum.length; i++) {
            sum[i] = a[i] + factor * b[i];
        }
        return sum;
    }

    /** Returns A • B. */
    static double inner(double[][] a, double[][] b) {
        double sum = 0;
        for (int block = 0; block < a.length; block++) {
            sum += Vectors.dot(a[block], b[block]);
        }
        return sum;
    }
}
