package org.modetune.test.container;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.modetune.api.InputException;
import org.modetune.api.host.Dof;
import org.modetune.api.host.HostModel;
import org.modetune.api.host.ModelSnapshot;
import org.modetune.api.host.Parameter;
import org.modetune.api.host.Receipt;
import org.modetune.api.host.StaleRevisionException;
import org.modetune.api.host.SymmetricMatrix;

/** A shear frame of two unit masses, written as a vendor would: against the API alone. */
final class TwoStoreyHost implements HostModel {
    private static final SymmetricMatrix MASS =
            SymmetricMatrix.builder(2).add(0, 0, 1).add(1, 1, 1).build();
    private static final SymmetricMatrix LOWER =
            SymmetricMatrix.builder(2).add(0, 0, 1).build();
    private static final SymmetricMatrix UPPER =
            SymmetricMatrix.builder(2).add(0, 0, 1).add(1, 0, -1).add(1, 1, 1).build();

    private final Map<String, Double> springs = new HashMap<>(Map.of("lower", 100.0, "upper", 100.0));
    private long revision;

    @Override
    public String name() {
        return "two storeys";
    }

    @Override
    public synchronized ModelSnapshot snapshot() {
        List<Parameter> parameters = List.of(spring("lower", LOWER), spring("upper", UPPER));
        SymmetricMatrix stiffness =
                parameters.get(0).stiffness().plus(1, parameters.get(1).stiffness());
        return new ModelSnapshot(revision, Dof.rows(2), stiffness, MASS, parameters);
    }

    private Parameter spring(String name, SymmetricMatrix unit) {
        return Parameter.ofStiffness(name, springs.get(name), unit.times(springs.get(name)));
    }

    @Override
    public synchronized Receipt apply(long expected, Map<String, Double> values) {
        if (expected != revision) {
            throw new StaleRevisionException(expected, revision);
        }
        if (!springs.keySet().containsAll(values.keySet())) {
            throw new InputException("the springs are " + springs.keySet());
        }
        Map<String, Double> previous = new HashMap<>(springs);
        springs.putAll(values);
        return new Receipt(++revision, previous);
    }
}
