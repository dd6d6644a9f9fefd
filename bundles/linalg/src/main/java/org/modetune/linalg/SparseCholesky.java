package org.modetune.linalg;

import java.util.Arrays;
import java.util.concurrent.CancellationException;

/**
 * A sparse symmetric matrix A that is assembled, and then factored in place as A = GGᵀ, where G is a lower triangle
 * with its rows permuted. It may be cleared and used again.
 *
 * <p>Once it is factored, any number of threads may solve with it at the same time.
 */
public final class SparseCholesky {
    private final CholeskyPattern pattern;
    private final double[][] panels;
    private final PanelElimination elimination;

    /**
     * Allocates a zero matrix.
     *
     * @throws TooLargeException if the factor does not fit
     */
    public SparseCholesky(CholeskyPattern pattern, Compute compute) {
        compute.requireRoom(pattern.entryCount(), "the factor of a matrix of " + pattern.size() + " rows");
        this.pattern = pattern;
        panels = new double[pattern.rows.length][];
        Arrays.setAll(panels, panel -> new double[pattern.rows[panel].length * pattern.width(panel)]);
        elimination = new PanelElimination(pattern, panels);
    }

    public void clear() {
        for (double[] panel : panels) {
            Arrays.fill(panel, 0);
        }
    }

    /** Adds to an entry of the pattern and to its mirror image. */
    public void add(int row, int column, double value) {
        int first = Math.min(pattern.position[row], pattern.position[column]);
        int second = Math.max(pattern.position[row], pattern.position[column]);
        int panel = pattern.panelOf[first];
        panels[panel][rowOffset(panel, second) + first - pattern.firstColumn[panel]] += value;
    }

    /** Adds {@code factor} times a symmetric matrix that lies within the pattern. */
    public void add(double factor, SparseMatrix matrix) {
        matrix.forEachEntry((row, column, value) -> {
            if (row >= column) {
                add(row, column, factor * value);
            }
        });
    }

    private int rowOffset(int panel, int position) {
        int index = Arrays.binarySearch(pattern.rows[panel], position);
        if (index < 0) {
            throw new IllegalArgumentException("an entry lies outside the analysed pattern");
        }
        return index * pattern.width(panel);
    }

    /** Returns the diagonal of the matrix, or of G once it is factored. */
    public double[] diagonal() {
        double[] diagonal = new double[pattern.size()];
        for (int row = 0; row < diagonal.length; row++) {
            int panel = pattern.panelOf[pattern.position[row]];
            diagonal[row] =
                    panels[panel][(pattern.position[row] - pattern.firstColumn[panel]) * (pattern.width(panel) + 1)];
        }
        return diagonal;
    }

    /** Returns fast access to a dense block of the pattern, whose rows are listed in the order of elimination. */
    public Clique clique(int[] members) {
        return new Clique(members);
    }

    /**
     * Factors the assembled matrix.
     *
     * @return whether it is positive definite; if not, it must be assembled again
     * @throws CancellationException if the computation is stopped
     */
    public boolean factor(Compute compute) {
        return elimination.run(compute);
    }

    /** Returns A⁻¹b. */
    public double[] solve(double[] b) {
        return backward(forward(b));
    }

    /** Returns G⁻¹b. */
    public double[] forward(double[] b) {
        double[] x = new double[b.length];
        for (int row = 0; row < b.length; row++) {
            x[pattern.position[row]] = b[row];
        }
        for (int panel = 0; panel < panels.length; panel++) {
            double[] block = panels[panel];
            int[] rows = pattern.rows[panel];
            int first = pattern.firstColumn[panel];
            int width = pattern.width(panel);
            for (int i = 0; i < width; i++) {
                x[first + i] = (x[first + i] - Vectors.dot(i, block, i * width, x, first)) / block[i * width + i];
            }
            subtractBelow(block, rows, width, x);
        }
        return x;
    }

    /** Takes a panel's solved entries out of the later ones, four rows in each pass. */
    private static void subtractBelow(double[] block, int[] rows, int width, double[] x) {
        int first = rows[0];
        int i = width;
        for (; i + 4 <= rows.length; i += 4) {
            int r0 = i * width, r1 = r0 + width, r2 = r1 + width, r3 = r2 + width;
            double s0 = 0, s1 = 0, s2 = 0, s3 = 0;
            for (int j = 0; j < width; j++) {
                double known = x[first + j];
                s0 += block[r0 + j] * known;
                s1 += block[r1 + j] * known;
                s2 += block[r2 + j] * known;
                s3 += block[r3 + j] * known;
            }
            x[rows[i]] -= s0;
            x[rows[i + 1]] -= s1;
            x[rows[i + 2]] -= s2;
            x[rows[i + 3]] -= s3;
        }
        for (; i < rows.length; i++) {
            x[rows[i]] -= Vectors.dot(width, block, i * width, x, first);
        }
    }

    /** Returns G⁻ᵀy. */
    public double[] backward(double[] y) {
        double[] x = y.clone();
        for (int panel = panels.length - 1; panel >= 0; panel--) {
            substituteBack(panels[panel], pattern.rows[panel], pattern.width(panel), x);
        }
        double[] solution = new double[x.length];
        Arrays.setAll(solution, row -> x[pattern.position[row]]);
        return solution;
    }

    private static void substituteBack(double[] block, int[] rows, int width, double[] x) {
        int first = rows[0];
        int i = rows.length - 1;
        for (; i - 3 >= width; i -= 4) {
            double x0 = x[rows[i - 3]], x1 = x[rows[i - 2]], x2 = x[rows[i - 1]], x3 = x[rows[i]];
            int r0 = (i - 3) * width, r1 = r0 + width, r2 = r1 + width, r3 = r2 + width;
            for (int j = 0; j < width; j++) {
                x[first + j] -= (x0 * block[r0 + j] + x1 * block[r1 + j]) + (x2 * block[r2 + j] + x3 * block[r3 + j]);
            }
        }
        for (; i >= 0; i--) {
            if (i < width) {
                x[first + i] /= block[i * width + i];
            }
            double known = x[rows[i]];
            for (int j = 0, end = Math.min(i, width); j < end; j++) {
                x[first + j] -= known * block[i * width + j];
            }
        }
    }

    /** A dense block of the matrix. Threads may add to different rows of the matrix at the same time. */
    public final class Clique {
        /** The members fall into runs, one for each panel that holds some of their columns. */
        private final int[] runStart;

        private final double[][] runPanel;
        private final int[][] runRowOffsets;
        private final int[] columnOffset;

        private Clique(int[] members) {
            int[] positions = Arrays.stream(members).map(pattern::positionOf).toArray();
            IntList starts = new IntList();
            columnOffset = new int[members.length];
            for (int k = 0; k < members.length; k++) {
                int panel = pattern.panelOf[positions[k]];
                columnOffset[k] = positions[k] - pattern.firstColumn[panel];
                if (k > 0 && positions[k] <= positions[k - 1]) {
                    throw new IllegalArgumentException("a clique must be listed in the order of elimination");
                }
                if (k == 0 || panel != pattern.panelOf[positions[k - 1]]) {
                    starts.add(k);
                }
            }
            runPanel = new double[starts.size()][];
            runRowOffsets = new int[starts.size()][];
            for (int run = 0; run < starts.size(); run++) {
                int start = starts.get(run);
                int panel = pattern.panelOf[positions[start]];
                runPanel[run] = panels[panel];
                runRowOffsets[run] = new int[members.length - start];
                Arrays.setAll(runRowOffsets[run], k -> rowOffset(panel, positions[start + k]));
            }
            starts.add(members.length);
            runStart = starts.toArray();
        }

        /** Adds {@code values[0]} to {@code values[row]} to the block's row, up to and including its diagonal. */
        public void addRow(int row, double[] values) {
            for (int run = 0; runStart[run] <= row; run++) {
                double[] panel = runPanel[run];
                int offset = runRowOffsets[run][row - runStart[run]];
                for (int k = runStart[run], end = Math.min(row + 1, runStart[run + 1]); k < end; k++) {
                    panel[offset + columnOffset[k]] += values[k];
                }
            }
        }
    }
}
