package org.modetune.report;

import java.time.Instant;
import java.util.List;
import org.modetune.api.host.ModelSnapshot;
import org.modetune.api.update.MeasuredMode;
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
                || request.tests().stream()
                                .mapToInt(setup -> setup.test().modes().size())
                                .sum()
                        != result.updatedModes().size()
                || model.dofs().size() != result.updatedShapes().get(0).size()) {
            throw new IllegalArgumentException("the result is not that of this snapshot and request");
        }
    }

    /** Returns the measured modes of one test after another. */
    List<MeasuredMode> modes() {
        return request.tests().stream()
                .flatMap(setup -> setup.test().modes().stream())
                .toList();
    }
}
