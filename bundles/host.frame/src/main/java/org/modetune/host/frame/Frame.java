package org.modetune.host.frame;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.modetune.api.host.Dof;
import org.modetune.api.host.Geometry;
import org.modetune.api.host.ModelSnapshot;
import org.modetune.api.host.Parameter;
import org.modetune.api.host.SymmetricMatrix;

/**
 * An assembled model, kept in parts so that any parameter values give their matrices by a sum.
 *
 * @param fixedStiffness that of the elements which no parameter scales
 * @param nominalParts each parameter's elements, as the file describes them
 * @param values each parameter's value in the file
 */
record Frame(
        List<Dof> dofs,
        SymmetricMatrix fixedStiffness,
        SymmetricMatrix fixedMass,
        List<Parameter> nominalParts,
        Map<String, Double> values,
        Geometry geometry) {
    /** Returns the model with a value for every parameter. */
    ModelSnapshot at(long revision, Map<String, Double> newValues) {
        SymmetricMatrix.Builder stiffness = SymmetricMatrix.builder(dofs.size()).add(1, fixedStiffness);
        SymmetricMatrix.Builder mass = SymmetricMatrix.builder(dofs.size()).add(1, fixedMass);
        List<Parameter> parameters = new ArrayList<>();
        for (Parameter part : nominalParts) {
            double value = Objects.requireNonNull(newValues.get(part.name()));
            double factor = value / part.nominal();
            parameters.add(new Parameter(
                    part.name(),
                    value,
                    part.stiffness().times(factor),
                    part.mass().times(factor)));
            stiffness.add(factor, part.stiffness());
            mass.add(factor, part.mass());
        }
        return new ModelSnapshot(revision, dofs, stiffness.build(), mass.build(), parameters, Optional.of(geometry));
    }
}
