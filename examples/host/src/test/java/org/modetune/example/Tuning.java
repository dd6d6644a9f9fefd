package org.modetune.example;

import java.util.List;
import org.modetune.api.host.HostModel;
import org.modetune.api.host.Receipt;
import org.modetune.api.update.MeasuredMode;
import org.modetune.api.update.ModalTest;
import org.modetune.api.update.Sensor;
import org.modetune.api.update.Unknown;
import org.modetune.api.update.Update;
import org.modetune.api.update.UpdateRequest;
import org.modetune.api.update.UpdateResult;
import org.modetune.api.update.UpdatingService;

/** The manual's example of a caller. */
final class Tuning {
    private Tuning() {}

    static Receipt tune(UpdatingService updating, HostModel host) throws InterruptedException {
        ModalTest test = ModalTest.of(
                List.of(Sensor.at("1.x"), Sensor.at("2.x"), Sensor.at("3.x")),
                List.of(
                        MeasuredMode.of("1", 2.10866, 0.51735, 0.84042, 1),
                        MeasuredMode.of("2", 6.19397, -1.32064, -0.37691, 1)));
        List<Unknown> unknowns =
                List.of(Unknown.of("k1", -0.5, 0.5), Unknown.of("k2", -0.5, 0.5), Unknown.of("k3", -0.5, 0.5));

        Update update = updating.start(host, UpdateRequest.of(unknowns, test));
        UpdateResult result = update.await();
        return updating.apply(host, result);
    }
}
