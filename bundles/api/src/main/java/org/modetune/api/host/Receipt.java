package org.modetune.api.host;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * The record of an apply.
 *
 * @param revision the revision that the apply made
 * @param previousValues the values that it replaced, by parameter name
 */
public record Receipt(long revision, Map<String, Double> previousValues) {
    public Receipt {
        previousValues = Collections.unmodifiableMap(new LinkedHashMap<>(previousValues));
    }
}
