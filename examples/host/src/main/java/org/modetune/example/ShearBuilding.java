package org.modetune.example;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.modetune.api.InputException;
import org.modetune.api.host.Dof;
import org.modetune.api.host.HostModel;
import org.modetune.api.host.InfluenceMatrices;
import org.modetune.api.host.ModelSnapshot;
import org.modetune.api.host.Parameter;
import org.modetune.api.host.Receipt;
import org.modetune.api.host.StaleRevisionException;
import org.modetune.api.host.SymmetricMatrix;
import org.osgi.service.component.annotations.Component;

/** Three floors of 20,000 kg, whose storeys' stiffnesses in N/m may be updated. */
@Component(immediate = true)
public final class ShearBuilding implements HostModel {
    private static final List<Dof> DOFS = List.of(Dof.of("1", 1), Dof.of("2", 1), Dof.of("3", 1));

    private final Map<String, Double> storeys = new TreeMap<>(Map.of("k1", 2e7, "k2", 2e7, "k3", 2e7));
    private long revision;

    @Override
    public String name() {
        return "building";
    }

    @Override
    public synchronized ModelSnapshot snapshot() {
        List<Parameter> parameters = new ArrayList<>();
        InfluenceMatrices.byDifferences(storeys, ShearBuilding::stiffness)
                .forEach((name, matrix) -> parameters.add(Parameter.ofStiffness(name, valueOf(storeys, name), matrix)));
        return new ModelSnapshot(revision, DOFS, stiffness(storeys), mass(), parameters);
    }

    @Override
    public synchronized Receipt apply(long expectedRevision, Map<String, Double> values) {
        if (expectedRevision != revision) {
            throw new StaleRevisionException(expectedRevision, revision);
        }
        // Every value is checked before any is set, so that a refusal leaves the model as it was.
        Map<String, Double> previous = new TreeMap<>();
        values.forEach((name, value) -> {
            if (!storeys.containsKey(name) || !(value > 0 && Double.isFinite(value))) {
                throw new InputException("cannot set " + name + " to " + value + ": k1 to k3 take positive values");
            }
            previous.put(name, valueOf(storeys, name));
        });
        storeys.putAll(values);
        return new Receipt(++revision, previous);
    }

    /** Stands for the application's own assembly. An entry off the diagonal is added once, for both triangles. */
    private static SymmetricMatrix stiffness(Map<String, Double> values) {
        SymmetricMatrix.Builder matrix = SymmetricMatrix.builder(DOFS.size());
        for (int floor = 0; floor < DOFS.size(); floor++) {
            double spring = valueOf(values, "k" + (floor + 1));
            matrix.add(floor, floor, spring);
            if (floor > 0) {
                matrix.add(floor - 1, floor - 1, spring).add(floor, floor - 1, -spring);
            }
        }
        return matrix.build();
    }

    private static SymmetricMatrix mass() {
        SymmetricMatrix.Builder matrix = SymmetricMatrix.builder(DOFS.size());
        for (int floor = 0; floor < DOFS.size(); floor++) {
            matrix.add(floor, floor, 20_000);
        }
        return matrix.build();
    }

    private static double valueOf(Map<String, Double> values, String name) {
        return Objects.requireNonNull(values.get(name));
    }
}
