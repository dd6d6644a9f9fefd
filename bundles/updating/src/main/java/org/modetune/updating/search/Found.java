package org.modetune.updating.search;

import java.util.Optional;
import org.modetune.updating.objective.Fit;

/** What a search has found, and what cut it short, if anything. */
public record Found(Fit best, Optional<Interruption> interruption) {}
