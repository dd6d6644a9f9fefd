package org.modetune.updating.proof.lifting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.ToDoubleFunction;
import org.modetune.api.Bounds;
import org.modetune.api.Vector;
import org.modetune.api.cover.ProvedBox;
import org.modetune.api.update.EnergyMetric;
import org.modetune.linalg.Compute;
import org.modetune.linalg.DenseKernels;
import org.modetune.linalg.Vectors;
import org.modetune.updating.model.Precision;
import org.modetune.updating.objective.Fit;
import org.modetune.updating.objective.LogScale;
import org.modetune.updating.objective.TestMode;
import org.modetune.updating.objective.weighted.WeightedMode;
import org.modetune.updating.proof.minorant.Box;
import org.modetune.updating.proof.minorant.Coefficient;

/** Spends a budget on the directions whose charge is largest, and balances each τ for what is left. */
final class Choice {
    /** τ|α|ρ at first, which is about how much smaller than a change of shape its residual is; and its range. */
    private static final double FIRST_RATIO = 0.002;

    private static final double LEAST_RATIO = 1e-7;
    private static final double LARGEST_RATIO = 1;

    /** τ stays below this share of the one at which the form would no longer be bounded in the stiffest shapes. */
    private static final double CAUTION = 0.4;

    /** The directions and τ depend on each other, and are settled in turn so many times. */
    private static final int PASSES = 3;

    /** What is likely to suffice as a slack, in double precision and in extended. */
    private static final double SLACK = 1e-14;

    private static final double EXTENDED_SLACK = 1e-22;

    private final Setting setting;
    private final Box box;
    private final List<Vector> shapes;
    private final List<Vector> responses;
    private final List<Entry> entries = new ArrayList<>();

    /** One coefficient in one mode. */
    private final class Entry {
        final int mode;
        final Coefficient coefficient;
        final int parameter;

        /** Empty if the parameter does not vary in this box and this mode's test. */
        final Optional<SampledStrains> strains;

        final double reach;
        double balance = 1;
        List<SampledStrains.Direction> directions = List.of();
        int kept;

        Entry(int mode, Region region, Samples samples, DenseKernels kernels) {
            this.mode = mode;
            coefficient = region.coefficient;
            parameter = coefficient.parameter();
            TestMode measured = setting.misfit().modes().get(mode).mode();
            reach = Math.abs(coefficient.factorAt(measured.eigenvalue())) * box.radius(parameter);
            strains = box.varies(parameter, measured)
                    ? Optional.of(new SampledStrains(
                            region, responses.get(mode), samples.ofModes().get(mode), setting.precision(), kernels))
                    : Optional.empty();
            strains.ifPresent(varying -> balance = allowed(FIRST_RATIO));
        }

        /** Returns the τ for a ratio of residual to shape, within its limits. */
        double allowed(double ratio) {
            double largest = LARGEST_RATIO;
            if (!coefficient.isMass()) {
                Bounds side = box.sides().get(parameter);
                double radius = box.radius(parameter);
                double metric = setting.misfit().metric() == EnergyMetric.UPDATED ? 1 + side.upper() : 1;
                double limit = radius * (Math.pow((1 + side.lower() + radius) / radius, 2) - 1) / metric;
                largest = Math.min(largest, Math.max(CAUTION * limit, FIRST_RATIO));
            }
            return Math.max(LEAST_RATIO, Math.min(largest, ratio)) / reach;
        }

        void rebalance() {
            double[] rest = strains.orElseThrow().energiesBeside(directions.subList(0, kept));
            double ratio = Math.sqrt(rest[0] / rest[1]);
            balance = allowed(Double.isNaN(ratio) ? FIRST_RATIO : Math.sqrt(ratio * balance * reach));
        }
    }

    /** Chooses so that the relaxation's multipliers have about {@code budget} free entries, if the required ones allow. */
    Choice(Setting setting, Box box, Fit fit, Samples samples, int budget, Compute compute) {
        this.setting = setting;
        this.box = box;
        shapes = fit.shapes().stream().map(Vector::of).toList();
        responses = setting.misfit().responsesOf(fit).stream().map(Vector::of).toList();
        for (int i = 0; i < setting.modeCount(); i++) {
            for (Region region : setting.regions()) {
                compute.checkpoint();
                entries.add(new Entry(i, region, samples, compute.kernels()));
            }
        }
        List<Entry> varying = entries.stream().filter(entry -> entry.strains.isPresent()).toList();
        for (int pass = 0; pass < PASSES; pass++) {
            compute.forEach(varying.size(), Double.POSITIVE_INFINITY, (k, worker) -> {
                compute.checkpoint();
                Entry entry = varying.get(k);
                entry.directions = entry.strains.orElseThrow().directions(entry.balance, entry.reach, compute.kernels());
                entry.kept = entry.strains.orElseThrow().required();
            });
            spend(varying, budget);
            varying.forEach(Entry::rebalance);
        }
    }

    /** A parameter with d directions in all modes together has a multiplier with (d + 1)² free entries. */
    private void spend(List<Entry> varying, int budget) {
        int[] sizes = new int[box.sides().size()];
        Arrays.fill(sizes, 1);
        varying.forEach(entry -> sizes[entry.parameter] += entry.kept);
        long spent = Arrays.stream(sizes).mapToLong(size -> (long) size * size).sum();
        ToDoubleFunction<Entry> worth = entry -> weight(entry.mode) * entry.directions.get(entry.kept).loss();
        PriorityQueue<Entry> offers = new PriorityQueue<>(Comparator.comparingDouble(worth).reversed());
        varying.stream().filter(entry -> entry.kept < entry.directions.size()).forEach(offers::add);
        while (spent < budget && !offers.isEmpty()) {
            Entry entry = offers.remove();
            spent += 2L * sizes[entry.parameter]++ + 1;
            if (++entry.kept < entry.directions.size()) {
                offers.add(entry);
            }
        }
    }

    /** Returns 1 / (σ_λ² E), which turns a mode's energies into the objective's units. */
    private double weight(int mode) {
        WeightedMode weighted = setting.misfit().modes().get(mode);
        return 1 / (Math.pow(weighted.mode().eigenvalueError(), 2) * weighted.energy());
    }

    /** Returns how many directions are kept in all. */
    int size() {
        return entries.stream().mapToInt(entry -> entry.kept).sum();
    }

    /** Returns the choices for one mode. */
    ProvedBox.Mode forMode(int mode) {
        WeightedMode weighted = setting.misfit().modes().get(mode);
        double slack = setting.precision() == Precision.DOUBLE ? SLACK : EXTENDED_SLACK;
        List<ProvedBox.Part> parts = new ArrayList<>();
        for (Entry entry : entries.stream().filter(each -> each.mode == mode).toList()) {
            // A strain of 1 holds the mode's whole energy, at the stiffness that the middle of the box has.
            LogScale scale = setting.scales().get(entry.parameter);
            double size = scale.sizeAt(scale.at(box.sides().get(entry.parameter), 0.5))
                    * Math.abs(entry.coefficient.factorAt(weighted.mode().eigenvalue()));
            double unit = Math.sqrt(weighted.energy() / size);
            List<Vector> forces = entry.strains.stream()
                    .flatMap(strains -> strains.forcesOf(entry.directions.subList(0, entry.kept)).stream())
                    .map(force -> Vector.of(Vectors.scale(force, 1 / unit)))
                    .toList();
            parts.add(new ProvedBox.Part(forces, unit, entry.balance, slack));
        }
        return new ProvedBox.Mode(shapes.get(mode), responses.get(mode), parts);
    }

    /** Returns the parameter whose range lets the term that couples the samples' v and z vary most. */
    int loosest() {
        double[] scores = new double[box.sides().size()];
        for (Entry entry : entries) {
            entry.strains.ifPresent(strains -> {
                double[] energies = strains.energiesBeside(List.of());
                double coupling = 2 * Math.sqrt(energies[0] * energies[1]) + energies[0];
                double charge = entry.reach * entry.balance * energies[1];
                scores[entry.parameter] += weight(entry.mode) * entry.reach * (coupling + charge) + Double.MIN_NORMAL;
            });
        }
        return TestMode.largestEntry(scores);
    }
}
