package org.modetune.job.host;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.modetune.api.InputException;
import org.modetune.api.host.HostModel;
import org.modetune.api.host.ModelSnapshot;
import org.modetune.api.host.Receipt;
import org.modetune.api.host.StaleRevisionException;
import org.modetune.formats.Names;

/**
 * The part of {@link HostModel#apply} that is the same for every host.
 *
 * @param values every parameter's value after the change, in the model's order
 * @param receipt what the apply returns, with the next revision
 */
public record Change(Map<String, Double> values, Receipt receipt) {
    public Change {
        values = Collections.unmodifiableMap(new LinkedHashMap<>(values));
    }

    /**
     * Checks an apply's arguments against the model as it is. Which finite values are possible is left to the host.
     *
     * @throws StaleRevisionException if the model is not at {@code revision}
     * @throws InputException if a name is unknown or a value is not finite
     */
    public static Change of(ModelSnapshot model, long revision, Map<String, Double> values) {
        if (revision != model.revision()) {
            throw new StaleRevisionException(revision, model.revision());
        }
        Map<String, Double> next = new LinkedHashMap<>();
        model.parameters().forEach(parameter -> next.put(parameter.name(), parameter.nominal()));
        Map<String, Double> previous = new LinkedHashMap<>();
        values.forEach((name, value) -> {
            Double replaced = next.replace(name, value);
            if (replaced == null) {
                throw new InputException(
                        "the model has no parameter " + Names.quote(name) + ": " + Names.suggest(name, next.keySet()));
            }
            if (!Double.isFinite(value)) {
                throw new InputException("parameter " + Names.quote(name) + " cannot be " + value);
            }
            previous.put(name, replaced);
        });
        return new Change(next, new Receipt(revision + 1, previous));
    }
}
