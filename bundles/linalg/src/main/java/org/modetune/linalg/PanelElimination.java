package org.modetune.linalg;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicIntegerArray;

/**
 * The numerical phase of a left-looking supernodal Cholesky factorisation.
 *
 * <p>A thread takes a panel, subtracts each earlier panel's contribution as soon as that panel is finished, and then
 * factors its own. So subtrees run side by side, dense parts form a pipeline, and every sum has a fixed order.
 */
final class PanelElimination {
    private final CholeskyPattern pattern;
    private final double[][] panels;
    private Scratch[] scratch = {};

    private static final class Scratch {
        /** Where each of the factor's rows starts in the panel being updated. */
        final int[] rowOffset;

        double[] product = {};

        Scratch(int size) {
            rowOffset = new int[size];
        }
    }

    PanelElimination(CholeskyPattern pattern, double[][] panels) {
        this.pattern = pattern;
        this.panels = panels;
    }

    boolean run(Compute compute) {
        if (scratch.length != compute.threads()) {
            scratch = new Scratch[compute.threads()];
            Arrays.setAll(scratch, worker -> new Scratch(pattern.size()));
        }
        AtomicIntegerArray finished = new AtomicIntegerArray(panels.length);
        AtomicBoolean failed = new AtomicBoolean();
        compute.forEach(panels.length, pattern.operationCount() / 10, (index, worker) -> {
            int panel = pattern.schedule[index];
            boolean factored = false;
            try {
                factored = !failed.get() && eliminate(panel, finished, failed, scratch[worker], compute);
            } finally {
                if (factored) {
                    finished.set(panel, 1);
                } else {
                    failed.set(true);
                }
            }
        });
        return !failed.get();
    }

    private boolean eliminate(
            int panel, AtomicIntegerArray finished, AtomicBoolean failed, Scratch own, Compute compute) {
        compute.checkpoint();
        int[] rows = pattern.rows[panel];
        int width = pattern.width(panel);
        for (int i = 0; i < rows.length; i++) {
            own.rowOffset[rows[i]] = i * width - pattern.firstColumn[panel];
        }
        for (int earlier : pattern.updaters[panel]) {
            Workers.spinUntil(() -> finished.get(earlier) == 1 || failed.get());
            if (failed.get()) {
                return false;
            }
            subtract(earlier, panel, own, compute.kernels());
        }
        return compute.kernels().cholesky(rows.length, width, panels[panel]);
    }

    private void subtract(int earlier, int panel, Scratch own, DenseKernels kernels) {
        int[] rows = pattern.rows[earlier];
        int from = firstAtLeast(rows, pattern.firstColumn[panel]);
        int m = rows.length - from;
        int n = firstAtLeast(rows, pattern.firstColumn[panel + 1]) - from;
        if (own.product.length < m * n) {
            own.product = new double[2 * m * n];
        }
        double[] product = own.product;
        kernels.gram(m, n, pattern.width(earlier), panels[earlier], from * pattern.width(earlier), product);

        double[] target = panels[panel];
        boolean contiguous = rows[from + n - 1] - rows[from] == n - 1;
        for (int i = 0; i < m; i++) {
            int offset = own.rowOffset[rows[from + i]];
            int source = i * n;
            int end = Math.min(n, i + 1);
            if (contiguous) {
                offset += rows[from];
                for (int j = 0; j < end; j++) {
                    target[offset + j] -= product[source + j];
                }
            } else {
                for (int j = 0; j < end; j++) {
                    target[offset + rows[from + j]] -= product[source + j];
                }
            }
        }
    }

    private static int firstAtLeast(int[] sorted, int value) {
        int index = Arrays.binarySearch(sorted, value);
        return index >= 0 ? index : -index - 1;
    }
}
