package org.modetune.updating.objective.weighted;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.modetune.api.update.EnergyMetric;
import org.modetune.linalg.Compute;
import org.modetune.linalg.Vectors;
import org.modetune.updating.objective.Configuration;
import org.modetune.updating.objective.Correlation;
import org.modetune.updating.objective.Fit;
import org.modetune.updating.objective.Misfit;
import org.modetune.updating.objective.Problem;
import org.modetune.updating.objective.Reference;
import org.modetune.updating.objective.TestMode;
import org.modetune.updating.objective.subspace.ProjectedFit;
import org.modetune.updating.objective.subspace.ProjectedMisfit;
import org.modetune.updating.objective.subspace.ProjectedModel;
import org.modetune.updating.objective.subspace.Subspace;
import org.modetune.updating.objective.subspace.SubspaceFit;

/** The strain energy of each mode's residual forces plus its misfit at the sensors, each over its error level. */
public final class WeightedMisfit implements ProjectedMisfit {
    /**
     * An energy that is off by less than this factor moves the parameters by under a tenth of a standard deviation, so it is
     * left as it is.
     */
    private static final double TOLERABLE_FACTOR = 1.2;

    /** By so much a value may be too low, and leave a certified result within its gap. */
    private static final double AGREEMENT = 1e-6;

    private final Reference reference;
    private final EnergyMetric metric;
    private final Subspace firstSubspace;
    private final double[] scaledAt;
    private final List<WeightedMode> modes;

    private WeightedMisfit(
            Reference reference, EnergyMetric metric, Subspace firstSubspace, double[] scaledAt, double[] energies) {
        this.reference = reference;
        this.metric = metric;
        this.firstSubspace = firstSubspace;
        this.scaledAt = scaledAt;
        modes = IntStream.range(0, energies.length)
                .mapToObj(i -> {
                    TestMode mode = reference.problem().modes().get(i);
                    return new WeightedMode(mode, energies[i], metric == EnergyMetric.UPDATED || !mode.hasShape());
                })
                .toList();
    }

    /** Returns the misfit with the energies of the nominal model's modes. */
    public static WeightedMisfit of(Problem problem, EnergyMetric metric, Compute compute) {
        Reference reference = Reference.of(problem, compute);
        double[] energies = Energies.of(reference, reference.pairing(), metric);
        Subspace first = Subspace.around(reference, /* fixedMetric= */ metric == EnergyMetric.NOMINAL, compute);
        return new WeightedMisfit(reference, metric, first, problem.nominal(), energies);
    }

    /** Returns the misfit with the energies of the modes that the model has at θ. */
    public WeightedMisfit scaledAt(double[] theta, Compute compute) {
        double[] energies = Energies.of(reference, Correlation.of(problem(), theta, compute), metric);
        return new WeightedMisfit(reference, metric, firstSubspace, theta, energies);
    }

    /** Returns the misfit with energies that were computed before, and so may be rounded differently. */
    public WeightedMisfit withEnergies(double[] energies) {
        return new WeightedMisfit(reference, metric, firstSubspace, scaledAt, energies);
    }

    /** Returns the misfit of modes that differ from the problem's in their readings alone. The same subspaces serve it. */
    public WeightedMisfit withModes(List<TestMode> changed) {
        Reference other = reference.withModes(changed);
        return new WeightedMisfit(
                other, metric, firstSubspace, problem().nominal(), Energies.of(other, other.pairing(), metric));
    }

    /** The nominal modes may be too far off to scale by. The best point's own shapes show cheaply whether they are. */
    @Override
    public Optional<Misfit> recalibratedAt(Fit best, Compute compute) {
        if (metric == EnergyMetric.NOMINAL || isNear(energiesOfShapes(best))) {
            return Optional.empty();
        }
        WeightedMisfit rescaled = scaledAt(best.theta(), compute);
        return isNear(rescaled.energies()) ? Optional.empty() : Optional.of(rescaled);
    }

    private double[] energiesOfShapes(Fit fit) {
        List<double[]> shapes = fit.shapes();
        return IntStream.range(0, modes.size())
                .mapToDouble(i -> {
                    TestMode mode = modes.get(i).mode();
                    double[] inertia =
                            problem().structure().inertia(mode.configuration().at(fit.theta()), shapes.get(i));
                    return Energies.of(Vectors.dot(inertia, shapes.get(i)), mode.eigenvalue(), shift());
                })
                .toArray();
    }

    private boolean isNear(double[] energies) {
        return IntStream.range(0, energies.length)
                .allMatch(i -> Math.abs(Math.log(energies[i] / modes.get(i).energy())) <= Math.log(TOLERABLE_FACTOR));
    }

    @Override
    public Fit confirmed(Fit fit, Compute compute) {
        if (!(fit instanceof SubspaceFit found) || !Double.isFinite(fit.value())) {
            return fit;
        }
        double direct = DirectValue.of(this, fit, compute);
        boolean agrees = fit.isZero() ? direct <= 2 * fit.roundingLevel() : direct <= (1 + AGREEMENT) * fit.value();
        return agrees ? fit : new SubspaceFit(found.subspace(), found.projected(), direct);
    }

    @Override
    public Problem problem() {
        return reference.problem();
    }

    public Reference reference() {
        return reference;
    }

    public EnergyMetric metric() {
        return metric;
    }

    public double shift() {
        return reference.metric().shift();
    }

    /** Returns the θ of the model from whose modes the energies are. */
    public double[] scalingPoint() {
        return scaledAt.clone();
    }

    public double[] energies() {
        return modes.stream().mapToDouble(WeightedMode::energy).toArray();
    }

    public List<WeightedMode> modes() {
        return modes;
    }

    /** Returns for each mode of one of this misfit's fits u = W⁻¹r, the displacement that its residual forces cause. */
    public List<double[]> responsesOf(Fit fit) {
        return termsOf(fit).stream().map(ModeTerm::response).toList();
    }

    /** Returns the terms of one of this misfit's fits, whose value must be finite. */
    public List<ModeTerm> termsOf(Fit fit) {
        return ((WeightedFit) (fit instanceof SubspaceFit found ? found.projected() : fit)).terms();
    }

    @Override
    public Subspace firstSubspace() {
        return firstSubspace;
    }

    @Override
    public ProjectedFit on(ProjectedModel model, double[] theta, Compute compute) {
        Map<Configuration, Optional<Pencil>> pencils = new HashMap<>();
        List<Pencil> ofModes = modes.stream()
                .map(weighted -> pencils.computeIfAbsent(
                        weighted.mode().configuration(),
                        configuration -> Pencil.of(model, configuration.at(theta), metric, compute.kernels())))
                .flatMap(Optional::stream)
                .toList();
        return ofModes.size() < modes.size()
                ? new UnstableFit(theta)
                : new WeightedFit(model, modes, ofModes, theta, compute);
    }
}
