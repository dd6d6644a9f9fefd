package org.modetune.test.container;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.stream.IntStream;
import org.modetune.api.host.Dof;
import org.modetune.api.host.HostModel;
import org.modetune.api.host.ModelSnapshot;
import org.modetune.api.host.Parameter;
import org.modetune.api.host.Receipt;
import org.modetune.api.host.StaleRevisionException;
import org.modetune.api.host.SymmetricMatrix;
import org.modetune.api.update.MeasuredMode;
import org.modetune.api.update.ModalTest;
import org.modetune.api.update.Objective;
import org.modetune.api.update.Sensor;
import org.modetune.api.update.Unknown;
import org.modetune.api.update.UpdateRequest;

/** A shear building of unit masses. It takes no care over its contract: it neither locks nor undoes a failed apply. */
class Building implements HostModel {
    private static final double AS_BUILT = 1000;

    private final int storeys;
    private final Map<String, Double> springs = new ConcurrentSkipListMap<>();
    private volatile long revision;

    /** Makes a model whose springs are up to 20% off the building's. */
    Building(int storeys) {
        this.storeys = storeys;
        for (int storey = 0; storey < storeys; storey++) {
            springs.put("k" + storey, AS_BUILT * (1 + 0.2 * Math.sin(storey + 1)));
        }
    }

    @Override
    public String name() {
        return storeys + " storeys";
    }

    Map<String, Double> springs() {
        return Map.copyOf(springs);
    }

    @Override
    public ModelSnapshot snapshot() {
        List<Parameter> parameters = new ArrayList<>();
        SymmetricMatrix stiffness = SymmetricMatrix.zero(storeys);
        SymmetricMatrix.Builder mass = SymmetricMatrix.builder(storeys);
        for (int storey = 0; storey < storeys; storey++) {
            double k = springs.get("k" + storey);
            SymmetricMatrix.Builder spring = SymmetricMatrix.builder(storeys).add(storey, storey, k);
            if (storey > 0) {
                spring.add(storey, storey - 1, -k).add(storey - 1, storey - 1, k);
            }
            parameters.add(Parameter.ofStiffness("k" + storey, k, spring.build()));
            stiffness = stiffness.plus(1, parameters.get(storey).stiffness());
            mass.add(storey, storey, 1);
        }
        return new ModelSnapshot(revision, Dof.rows(storeys), stiffness, mass.build(), parameters);
    }

    @Override
    public Receipt apply(long expected, Map<String, Double> values) {
        if (expected != revision) {
            throw new StaleRevisionException(expected, revision);
        }
        Map<String, Double> previous = springs();
        values.forEach(this::set);
        revision = expected + 1;
        return new Receipt(expected + 1, previous);
    }

    void set(String spring, double value) {
        springs.put(spring, value);
    }

    UpdateRequest request(long seed) {
        return request(seed, 2);
    }

    /** Asks for all springs from three modes of the uniform chain, in closed form, with noise. */
    UpdateRequest request(long seed, int sensorSpacing) {
        Random noise = new Random(seed);
        int[] floors = IntStream.iterate(sensorSpacing, floor -> floor <= storeys, floor -> floor + sensorSpacing)
                .toArray();
        List<MeasuredMode> modes = new ArrayList<>();
        for (int mode = 1; mode <= 3; mode++) {
            double wave = (2 * mode - 1) * Math.PI / (2 * storeys + 1);
            double hertz = Math.sqrt(AS_BUILT) * Math.sin(wave / 2) / Math.PI;
            double[] shape = Arrays.stream(floors)
                    .mapToDouble(floor -> Math.sin(wave * floor) + 0.01 * noise.nextGaussian())
                    .toArray();
            modes.add(MeasuredMode.of("mode " + mode, hertz, shape));
        }
        List<Sensor> sensors = Arrays.stream(floors)
                .mapToObj(floor -> Sensor.at(Integer.toString(floor)))
                .toList();
        List<Unknown> unknowns = springs.keySet().stream()
                .map(name -> Unknown.of(name, -0.3, 0.3))
                .toList();
        return UpdateRequest.of(unknowns, ModalTest.of(sensors, modes)).withObjective(Objective.RESIDUAL);
    }
}
