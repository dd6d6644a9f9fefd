package org.modetune.api.update;

import java.util.List;
import org.modetune.api.Vector;
import org.osgi.annotation.versioning.ProviderType;

/** What planned tests will tell about the parameters, if the structure is close to the nominal model. Immutable. */
@ProviderType
public interface PretestResult {
    /** Returns the nominal model's lowest modes: as many as were asked for, or up to the highest that a test measures. */
    List<ModelMode> modes();

    /** Returns how many of the first {@link #modes} are rigid-body modes, which no test measures. */
    int rigidModeCount();

    /** Returns the numbers of the modes on which the standard deviations rest, ascending. */
    List<Integer> measuredModes();

    /**
     * Returns a row for each of the {@link #modes}, with ∂ ln f / ∂θ for each of the {@link #parameters}. A rigid-body mode has
     * zeros. Modes that share a frequency have the slopes into which they part as θ rises, the lowest first.
     */
    List<Vector> sensitivities();

    /** Returns the sensors that were placed, or else all of the tests' sensors, in the order of the candidates. */
    List<Sensor> sensors();

    /** Returns among how many candidates the sensors were placed; 0 if none were. */
    int candidateCount();

    /**
     * Returns the rows of the MAC between the {@link #modes} at the {@link #sensors}, or at all translations if there are none. A
     * mode that moves no sensor has zeros.
     */
    List<Vector> autoMac();

    /** Returns for each of the {@link #modes} its largest reading, at the same places, as a share of its largest motion. */
    Vector visibilities();

    /** Returns the estimates, in the request's order, that an update would give if the tests agreed with the nominal model. */
    List<ParameterEstimate> parameters();

    /** Returns the rows of their correlation matrix. */
    List<Vector> correlations();

    /** Returns the names of the parameters that the tests would not determine even if all others were known. */
    List<String> unseen();

    /** Returns the groups of parameters in which a change of one can be made up by the others. */
    List<List<String>> inseparable();

    /** Returns what the analyst should know before making the tests, as sentences. */
    List<String> warnings();
}
