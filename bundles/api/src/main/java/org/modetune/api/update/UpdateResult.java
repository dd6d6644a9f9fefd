package org.modetune.api.update;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.modetune.api.Vector;
import org.osgi.annotation.versioning.ProviderType;

/** The outcome of an update. Immutable. */
@ProviderType
public interface UpdateResult {
    Status status();

    /** Returns the revision of the snapshot that was updated. */
    long revision();

    Objective objective();

    /** Returns the objective at θ = 0, with every other unknown at its best. */
    double initialValue();

    /** Returns the objective at the best point found. */
    double value();

    /** Returns a number below which the objective is proved never to fall within the bounds: 0 if nothing better. */
    double lowerBound();

    /** Returns nothing: every bound is for the full model. */
    Optional<Reduction> reduction();

    /** Returns the estimates, in the request's order. */
    List<ParameterEstimate> parameters();

    /** Returns the rows of the estimates' correlation matrix; none for an objective without error levels. */
    List<Vector> correlations();

    /**
     * Returns each measured mode beside the nominal model's, test after test and in each test's order. With several tests,
     * a mode's name begins with its test's and a colon.
     */
    List<ModePair> initialModes();

    /** Returns each measured mode beside the updated model's, in the test's order. */
    List<ModePair> updatedModes();

    /** Returns the shapes of the model's modes in {@link #initialModes}, at all DOFs, with unit modal mass; zero if unpaired. */
    List<Vector> initialShapes();

    /** Returns the shapes of the model's modes in {@link #updatedModes}, likewise. */
    List<Vector> updatedShapes();

    /** Returns each measured mode's shape at all the model's DOFs, as the objective completed it. */
    List<Vector> expandedShapes();

    /** Returns what the analyst should know before trusting the result, as sentences. */
    List<String> warnings();

    /** Returns the claims and their proof, for {@link UpdatingService#verify}, if the objective can be bounded and the model is not sampled. */
    Optional<Certificate> certificate();

    /** Returns the relaxation that gave the bound, in the sparse SDPA format, if one ran and the request asked. */
    Optional<String> relaxationSdpa();

    /** Returns the course of the value and the bounds, from the first point to this result's own figures. */
    List<Milestone> history();

    Duration elapsed();

    /** Returns the metric, if the objective is {@link Objective#WEIGHTED}. */
    default Optional<EnergyMetric> metric() {
        return Optional.empty();
    }

    /** Returns s, by which that metric is K + sM₀. It is 0 for a supported structure. */
    default double shift() {
        return 0;
    }

    /** Returns each measured mode's term of the objective, in the order of {@link #updatedModes}. */
    default List<ModeShare> modeShares() {
        return List.of();
    }

    /** Returns what {@link #value} is on average if model and error levels are right; empty without error levels. */
    default OptionalInt degreesOfFreedom() {
        return OptionalInt.empty();
    }

    /** Returns by how much more than the best value a rival, or a point within the proved ranges, may misfit. */
    default double rangeLevel() {
        return 0;
    }

    /** Returns the other minima that were found within {@link #rangeLevel} of the best value, the lowest first. */
    default List<Rival> rivals() {
        return List.of();
    }

    /** Returns what stood in for the model, if that can only be sampled. The status is then {@link Status#LOCAL}. */
    default Optional<Approximation> approximation() {
        return Optional.empty();
    }

    /** Returns how each sensor agrees with the updated model, test after test and in each test's order. */
    default List<SensorFit> sensorFits() {
        return List.of();
    }

    /**
     * Returns the model's parameters that are neither unknowns nor fixed by a test, by descending {@link SpareGroup#fall}.
     * There are none if the fit is exact, or if time ran out.
     */
    default List<SpareGroup> spareGroups() {
        return List.of();
    }

    /** Returns sentences on how the proof went, in the solver's terms. The {@link #warnings} say what follows from them. */
    default List<String> details() {
        return List.of();
    }
}
