package org.modetune.report;

import java.time.Instant;
import org.modetune.api.host.ModelSnapshot;
import org.modetune.api.update.ParameterEstimate;
import org.modetune.api.update.Unknown;
import org.modetune.api.update.UpdateRequest;
import org.modetune.api.update.UpdateResult;

/** What a report is about. */
record Subject(String name, ModelSnapshot model, UpdateRequest request, UpdateResult result, Instant date) {
    Subject {
        boolean sameParameters = request.unknowns().stream()
                .map(Unknown::name)
                .toList()
                .equals(result.parameters().stream()
                        .map(ParameterEstimate::name)
                        .toList());
        if (model.revision() != result.revision()
                || !sameParameters
                || request.test().modes().size() != result.updatedModes().size()
                || model.dofs().size() != result.updatedShapes().get(0).size()) {
            throw new IllegalArgumentException("the result is not that of this snapshot and request");
        }
    }
}
