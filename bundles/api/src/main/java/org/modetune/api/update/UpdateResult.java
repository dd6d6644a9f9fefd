package org.modetune.api.update;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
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

    /** Returns the bound on a reduced model, if the full one was too large for a relaxation. */
    Optional<Reduction> reduction();

    /** Returns the estimates, in the request's order. */
    List<ParameterEstimate> parameters();

    /** Returns the rows of the estimates' correlation matrix; none for an objective without error levels. */
    List<Vector> correlations();

    /** Returns each measured mode beside the nominal model's, in the test's order. */
    List<ModePair> initialModes();

    /** Returns each measured mode beside the updated model's, in the test's order. */
    List<ModePair> updatedModes();

    /** Returns the shapes of the model's modes in {@link #initialModes}, at all DOFs, with unit modal mass. */
    List<Vector> initialShapes();

    /** Returns the shapes of the model's modes in {@link #updatedModes}, likewise. */
    List<Vector> updatedShapes();

    /** Returns each measured mode's shape at all the model's DOFs, as the objective completed it. */
    List<Vector> expandedShapes();

    /** Returns what the analyst should know before trusting the result, as sentences. */
    List<String> warnings();

    /** Returns the claims and their proof, for {@link UpdatingService#verify}, if the objective can be bounded. */
    Optional<Certificate> certificate();

    /** Returns the relaxation that gave the bound, in the sparse SDPA format, if one ran and the request asked. */
    Optional<String> relaxationSdpa();

    /** Returns the course of the value and the bounds, from the first point to this result's own figures. */
    List<Milestone> history();

    Duration elapsed();
}
