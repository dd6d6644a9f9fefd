package org.modetune.updating.proof.bound;

import org.modetune.api.cover.ProvedBox;

/** A bound on the objective within one box, and all that is needed to check it again. */
public record BoxBound(ProvedBox box, double value) {}
