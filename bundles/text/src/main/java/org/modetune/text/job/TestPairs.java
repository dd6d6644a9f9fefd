package org.modetune.text.job;

import java.util.ArrayList;
import java.util.List;
import org.modetune.api.InputException;
import org.modetune.api.host.ModelSnapshot;
import org.modetune.api.update.ModePair;
import org.modetune.api.update.TestSetup;
import org.modetune.api.update.UpdatingService;
import org.modetune.job.Job;

/** Sets the measured modes of all a job's tests beside a model's. */
public final class TestPairs {
    private TestPairs() {}

    /** Returns the pairs, test after test, named as an update's result names them. */
    public static List<ModePair> of(Job job, UpdatingService updating, ModelSnapshot model) {
        List<TestSetup> tests = job.tests();
        if (tests.size() == 1) {
            return updating.correlateSetup(model, tests.get(0));
        }
        List<ModePair> pairs = new ArrayList<>();
        for (TestSetup test : tests) {
            try {
                for (ModePair pair : updating.correlateSetup(model, test)) {
                    String name = test.name() + ":" + pair.name();
                    pairs.add(new ModePair(name, pair.measuredHz(), pair.modelMode(), pair.modelHz(), pair.mac()));
                }
            } catch (InputException e) {
                throw e.at("test " + test.name());
            }
        }
        return pairs;
    }
}
