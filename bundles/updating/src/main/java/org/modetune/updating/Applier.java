package org.modetune.updating;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.modetune.api.host.HostModel;
import org.modetune.api.host.ModelSnapshot;
import org.modetune.api.host.Receipt;
import org.modetune.api.host.StaleRevisionException;
import org.modetune.api.update.UpdateResult;

/** Gives hosts their new values. It holds them to their contract, so that a careless host loses nothing either. */
final class Applier {
    /** Applies one result at a time: a host's check of its revision need not be atomic then. */
    synchronized Receipt apply(HostModel host, UpdateResult result) {
        ModelSnapshot before = host.snapshot();
        if (before.revision() != result.revision()) {
            throw new StaleRevisionException(result.revision(), before.revision());
        }
        Map<String, Double> values = new LinkedHashMap<>();
        result.parameters().forEach(parameter -> values.put(parameter.name(), parameter.value()));
        try {
            return host.apply(result.revision(), values);
        } catch (StaleRevisionException changedByAnother) {
            throw changedByAnother;
        } catch (RuntimeException failure) {
            try {
                restore(host, before, values.keySet());
            } catch (RuntimeException alsoFailed) {
                throw new IllegalStateException(
                        "model \"" + host.name()
                                + "\" failed in the middle of an apply, and again when it was given back its values "
                                + valuesOf(before, values.keySet()) + ": " + alsoFailed,
                        failure);
            }
            throw failure;
        }
    }

    private static void restore(HostModel host, ModelSnapshot before, Set<String> names) {
        ModelSnapshot after = host.snapshot();
        Map<String, Double> changed = valuesOf(before, names);
        changed.entrySet().removeAll(valuesOf(after, names).entrySet());
        if (!changed.isEmpty()) {
            host.apply(after.revision(), changed);
        }
    }

    private static Map<String, Double> valuesOf(ModelSnapshot model, Set<String> names) {
        Map<String, Double> values = new LinkedHashMap<>();
        model.parameters().stream()
                .filter(parameter -> names.contains(parameter.name()))
                .forEach(parameter -> values.put(parameter.name(), parameter.nominal()));
        return values;
    }
}
