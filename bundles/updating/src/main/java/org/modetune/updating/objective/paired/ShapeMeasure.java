package org.modetune.updating.objective.paired;

import java.util.stream.IntStream;
import org.modetune.linalg.Vectors;
import org.modetune.updating.objective.TestMode;

/** Residuals between a measured shape and a model's readings z of any scale. */
enum ShapeMeasure {
    /** The differences, with both shapes scaled to 1 at the test's largest entry. */
    DIFFERENCE {
        @Override
        double[] residuals(TestMode mode, double[] z) {
            int top = TestMode.largestEntry(mode.shape());
            return IntStream.range(0, z.length)
                    .mapToDouble(s -> (mode.shape()[s] / mode.shape()[top] - z[s] / awayFromZero(z[top], z))
                            / error(mode, s, top))
                    .toArray();
        }

        @Override
        double[] slopes(TestMode mode, double[] z, double[] change) {
            int top = TestMode.largestEntry(mode.shape());
            double unit = awayFromZero(z[top], z);
            return IntStream.range(0, z.length)
                    .mapToDouble(s -> (z[s] / unit * change[top] - change[s]) / unit / error(mode, s, top))
                    .toArray();
        }

        /** Each entry but the largest has its own noise, and that of the largest, by which it is divided. */
        @Override
        double meanMisfit(TestMode mode) {
            int top = TestMode.largestEntry(mode.shape());
            double scaling = Math.pow(mode.shapeErrors()[top] / mode.shape()[top], 2);
            return mode.shape().length - 1 + scaling * mode.signalToNoise() - 1;
        }

        private double error(TestMode mode, int sensor, int top) {
            return mode.shapeErrors()[sensor] / Math.abs(mode.shape()[top]);
        }
    },

    /** (1 − √MAC) / √MAC, over the root mean square of the entries' errors. */
    MAC {
        @Override
        double[] residuals(TestMode mode, double[] z) {
            return new double[] {(secant(mode, z) - 1) / error(mode)};
        }

        @Override
        double[] slopes(TestMode mode, double[] z, double[] change) {
            double relative = Vectors.dot(z, change) / Math.pow(awayFromZero(Vectors.norm(z), z), 2)
                    - Vectors.dot(mode.shape(), change) / overlap(mode, z);
            return new double[] {secant(mode, z) * relative / error(mode)};
        }

        /** The residual is of second order in the noise, so next to nothing comes of it. */
        @Override
        double meanMisfit(TestMode mode) {
            return 0;
        }

        private double secant(TestMode mode, double[] z) {
            return Vectors.maxAbs(z) == 0
                    ? 1 / SMALLEST
                    : Vectors.norm(mode.shape()) * Vectors.norm(z) / Math.abs(overlap(mode, z));
        }

        private double overlap(TestMode mode, double[] z) {
            double length = Vectors.norm(mode.shape());
            return length * awayFromZero(Vectors.dot(mode.shape(), z) / length, z);
        }

        private double error(TestMode mode) {
            return Vectors.norm(mode.shapeErrors()) / Math.sqrt(mode.shape().length) / Vectors.maxAbs(mode.shape());
        }
    };

    /** The least share of the readings by which they are divided, which keeps a hopeless pair's misfit finite. */
    private static final double SMALLEST = 1e-9;

    /** Stands in where all readings are zero. Its square does not underflow. */
    private static final double LEAST_DIVISOR = 1e-150;

    abstract double[] residuals(TestMode mode, double[] z);

    /** Returns the mean that the stated errors give the squared residuals. */
    abstract double meanMisfit(TestMode mode);

    /** Returns the residuals' derivatives along a change of the readings. */
    abstract double[] slopes(TestMode mode, double[] z, double[] change);

    /** Returns the derivative of half the squared residuals by each reading. */
    double[] gradient(TestMode mode, double[] z) {
        double[] residuals = residuals(mode, z);
        return IntStream.range(0, z.length)
                .mapToDouble(s -> {
                    double[] change = new double[z.length];
                    change[s] = 1;
                    return Vectors.dot(residuals, slopes(mode, z, change));
                })
                .toArray();
    }

    private static double awayFromZero(double divisor, double[] z) {
        return Math.copySign(
                Math.max(Math.abs(divisor), Math.max(SMALLEST * Vectors.maxAbs(z), LEAST_DIVISOR)), divisor);
    }
}
