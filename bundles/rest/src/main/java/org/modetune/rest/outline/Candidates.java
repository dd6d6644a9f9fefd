package org.modetune.rest.outline;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.modetune.api.Vector;
import org.modetune.api.host.Dof;
import org.modetune.api.host.ModelSnapshot;
import org.modetune.api.update.ModePair;
import org.modetune.api.update.ModelMode;
import org.modetune.api.update.Sensor;
import org.modetune.api.update.TestSetup;
import org.modetune.api.update.UpdatingService;
import org.modetune.report.ShapePage;
import org.modetune.rest.contract.ModePairDto;
import org.modetune.rest.contract.TestPairingDto;

/**
 * The model's modes among which a test's may be paired.
 *
 * @param model as it was during the test
 */
public record Candidates(TestSetup setup, ModelSnapshot model, List<ModePair> pairs, List<ModelMode> modes) {
    /** So many are offered beyond the highest that is paired, or beyond one for each measured mode. */
    private static final int SPARE = 8;

    public static Candidates of(TestSetup setup, ModelSnapshot nominal, UpdatingService updating) {
        ModelSnapshot model = setup.fixed().isEmpty() ? nominal : nominal.at(nominal.revision(), setup.fixed());
        List<ModePair> pairs = updating.correlate(model, setup.test());
        int highest = pairs.stream().mapToInt(ModePair::modelMode).reduce(pairs.size(), Math::max);
        return new Candidates(setup, model, pairs, updating.modes(model, highest + SPARE));
    }

    /** Returns the page on which the pairs move. */
    public String shapes(String modelName) {
        return ShapePage.of(modelName, model, setup.test(), pairs, modes).toHtml();
    }

    public TestPairingDto describe() {
        Map<Dof, Integer> rows = new HashMap<>();
        model.dofs().forEach(dof -> rows.put(dof, rows.size()));
        List<double[]> readings = modes.stream()
                .map(mode -> setup.test().sensors().stream()
                        .mapToDouble(sensor -> reading(sensor, mode.shape(), rows))
                        .toArray())
                .toList();
        return new TestPairingDto(
                setup.name(),
                modes.stream().map(ModelMode::frequencyHz).toList(),
                pairs.stream().map(Candidates::described).toList(),
                setup.test().modes().stream()
                        .map(mode -> readings.stream()
                                .filter(any -> mode.hasShape())
                                .map(computed -> mac(mode.shape(), computed))
                                .toList())
                        .toList());
    }

    private static double reading(Sensor sensor, Vector shape, Map<Dof, Integer> rows) {
        double sum = 0;
        for (Map.Entry<Dof, Double> weight : sensor.weights().entrySet()) {
            sum += weight.getValue() * shape.get(Objects.requireNonNull(rows.get(weight.getKey())));
        }
        return sum;
    }

    /** Returns the modal assurance criterion over the sensors that have a reading. */
    private static double mac(Vector measured, double[] computed) {
        double product = 0;
        double ofMeasured = 0;
        double ofComputed = 0;
        for (int sensor = 0; sensor < computed.length; sensor++) {
            double reading = measured.get(sensor);
            if (!Double.isNaN(reading)) {
                product += reading * computed[sensor];
                ofMeasured += reading * reading;
                ofComputed += computed[sensor] * computed[sensor];
            }
        }
        double mac = product / ofMeasured * product / ofComputed;
        return Double.isFinite(mac) ? Math.min(1, mac) : 0;
    }

    private static ModePairDto described(ModePair pair) {
        return new ModePairDto(
                pair.name(),
                pair.measuredHz(),
                pair.isPaired() ? pair.modelMode() : null,
                pair.isPaired() ? pair.modelHz() : null,
                pair.hasMac() ? pair.mac() : null);
    }
}
