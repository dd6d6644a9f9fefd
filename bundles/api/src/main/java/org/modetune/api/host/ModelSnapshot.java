package org.modetune.api.host;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.modetune.api.InputException;

/**
 * A model at one moment, with its supports already applied: every DOF is free.
 *
 * @param revision differs after every change to the model
 * @param dofs the label of each row of the matrices
 * @param parameters all that may be updated; a request chooses among them
 * @param geometry the nodes, if the host knows them
 */
public record ModelSnapshot(
        long revision,
        List<Dof> dofs,
        SymmetricMatrix stiffness,
        SymmetricMatrix mass,
        List<Parameter> parameters,
        Optional<Geometry> geometry) {
    public ModelSnapshot {
        dofs = List.copyOf(dofs);
        parameters = List.copyOf(parameters);
        if (dofs.isEmpty()) {
            throw new InputException("the model has no free DOF");
        }
        Set<Dof> labels = new HashSet<>();
        for (Dof dof : dofs) {
            if (!labels.add(dof)) {
                throw new InputException("the model has two DOFs labelled \"" + dof + "\"");
            }
        }
        requireSize(dofs.size(), stiffness, "the stiffness matrix");
        requireSize(dofs.size(), mass, "the mass matrix");
        Set<String> names = new HashSet<>();
        for (Parameter parameter : parameters) {
            requireSize(dofs.size(), parameter.stiffness(), "the matrix of parameter \"" + parameter.name() + "\"");
            if (!names.add(parameter.name())) {
                throw new InputException("the model has two parameters named \"" + parameter.name() + "\"");
            }
        }
    }

    /** Makes a snapshot without geometry. */
    public ModelSnapshot(
            long revision,
            List<Dof> dofs,
            SymmetricMatrix stiffness,
            SymmetricMatrix mass,
            List<Parameter> parameters) {
        this(revision, dofs, stiffness, mass, parameters, Optional.empty());
    }

    public ModelSnapshot withGeometry(Geometry nodes) {
        return new ModelSnapshot(revision, dofs, stiffness, mass, parameters, Optional.of(nodes));
    }

    public Optional<Parameter> parameter(String name) {
        return parameters.stream()
                .filter(parameter -> parameter.name().equals(name))
                .findFirst();
    }

    private static void requireSize(int dofCount, SymmetricMatrix matrix, String what) {
        if (matrix.size() != dofCount) {
            throw new InputException(what + " has " + matrix.size() + " rows, but the model has " + dofCount + " DOFs");
        }
    }
}
