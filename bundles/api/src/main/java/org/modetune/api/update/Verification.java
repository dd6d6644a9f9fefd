package org.modetune.api.update;

import java.util.Optional;

/**
 * What the check of a certificate found.
 *
 * @param status what the certificate shows about this model and request; empty if one of its claims does not hold
 * @param explanation a sentence with the figures that were checked, or with the claim that failed
 */
public record Verification(Optional<Status> status, String explanation) {
    public boolean holds() {
        return status.isPresent();
    }
}
