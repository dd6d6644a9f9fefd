package org.modetune.report;

import java.util.List;
import java.util.Map;
import org.modetune.api.host.Dof;
import org.modetune.api.host.HostModel;
import org.modetune.api.host.ModelSnapshot;
import org.modetune.api.host.Parameter;
import org.modetune.api.host.Receipt;
import org.modetune.api.host.SymmetricMatrix;
import org.modetune.api.update.MeasuredMode;
import org.modetune.api.update.ModalTest;
import org.modetune.api.update.Sensor;
import org.modetune.api.update.Unknown;
import org.modetune.api.update.UpdateRequest;
import org.modetune.api.update.UpdateResult;
import org.modetune.updating.UpdatingComponent;

/** Two unit masses on springs of 100, which were built as 120 and 80: the eigenpairs are 40, (1, 2) and 240, (−2, 1). */
final class TwoMasses {
    private TwoMasses() {}

    static ModelSnapshot model(String upperName) {
        SymmetricMatrix lower = SymmetricMatrix.builder(2).add(0, 0, 100).build();
        SymmetricMatrix upper = SymmetricMatrix.builder(2)
                .add(0, 0, 100)
                .add(1, 0, -100)
                .add(1, 1, 100)
                .build();
        return new ModelSnapshot(
                0,
                List.of(new Dof("1.x"), new Dof("2.x")),
                lower.plus(1, upper),
                SymmetricMatrix.builder(2).add(0, 0, 1).add(1, 1, 1).build(),
                List.of(Parameter.ofStiffness("lower", 100, lower), Parameter.ofStiffness(upperName, 100, upper)));
    }

    static List<Sensor> sensors(String topName) {
        return List.of(Sensor.at("1.x"), new Sensor(topName, Map.of(new Dof("2.x"), 1.0)));
    }

    static UpdateRequest request(String upperName, String secondName) {
        return UpdateRequest.of(
                List.of(Unknown.of("lower", -0.3, 0.3), Unknown.of(upperName, -0.3, 0.3)),
                ModalTest.of(
                        sensors(secondName),
                        List.of(
                                MeasuredMode.of("1", Math.sqrt(40) / (2 * Math.PI), 1, 2),
                                MeasuredMode.of(secondName, Math.sqrt(240) / (2 * Math.PI), -2, 1))));
    }

    static Report report(ModelSnapshot model, UpdateRequest request) throws InterruptedException {
        return Report.of("tower", model, request, update(model, request));
    }

    static UpdateResult update(ModelSnapshot model, UpdateRequest request) throws InterruptedException {
        HostModel host = new HostModel() {
            @Override
            public String name() {
                return "tower";
            }

            @Override
            public ModelSnapshot snapshot() {
                return model;
            }

            @Override
            public Receipt apply(long revision, Map<String, Double> values) {
                throw new UnsupportedOperationException();
            }
        };
        return new UpdatingComponent().start(host, request).await();
    }
}
