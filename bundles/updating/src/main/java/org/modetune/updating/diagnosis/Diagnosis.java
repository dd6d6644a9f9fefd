package org.modetune.updating.diagnosis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.modetune.api.update.SensorFit;
import org.modetune.api.update.SpareGroup;
import org.modetune.api.update.TestSetup;
import org.modetune.updating.objective.Problem;
import org.modetune.updating.words.Names;

/** The likely causes of the misfit that a fit leaves. It keeps figures and readings alone. */
public final class Diagnosis {
    /** The diagnosis that finds nothing. */
    public static final Diagnosis NONE = new Diagnosis(List.of(), List.of(), List.of());

    /** A first-order step beyond this says little of the value that a group would take. */
    private static final double TRUSTED_STEP = 0.8;

    private final List<Suspicion> faults;
    private final List<SpareGroup> groups;
    private final List<String> warnings;

    /** The value behind {@link SensorFit}. */
    private record Checked(
            int test,
            String name,
            double comac,
            double deviation,
            double share,
            Optional<Fault> fault,
            Optional<String> finding)
            implements SensorFit {}

    private Diagnosis(List<Suspicion> faults, List<SpareGroup> groups, List<String> warnings) {
        this.faults = faults;
        this.groups = groups;
        this.warnings = warnings;
    }

    /** A bad sensor can look like a wrong group, and the reverse. Where either would do, the one that leaves less misfit is believed. */
    static Diagnosis of(List<Trial> trials, List<GroupCheck.Rated> groups, List<TestSetup> tests) {
        double ofSensors = 1 - trials.stream().mapToDouble(Trial::left).reduce(1, (left, next) -> left * next);
        List<GroupCheck.Rated> suggested =
                groups.stream().filter(SpareGroup::isSuggested).toList();
        boolean groupLeads = !suggested.isEmpty() && suggested.get(0).fall() >= ofSensors;
        List<Suspicion> faults = trials.stream()
                .map(Trial::suspicion)
                .filter(fault -> !(groupLeads && fault.mayBeTheModels()))
                .toList();
        List<String> warnings = new ArrayList<>();
        for (Suspicion fault : faults) {
            warnings.add(fault.warning(
                            tests.size() > 1
                                    ? " of test "
                                            + tests.get(fault.corrected().test).name()
                                    : "") + " The fault may have bent the updated values, so update again afterwards.");
        }
        if (groupLeads) {
            warnings.add(advice(suggested));
        }
        return new Diagnosis(
                faults,
                groups.stream()
                        .<SpareGroup>map(group -> groupLeads ? group : group.notSuggested())
                        .toList(),
                List.copyOf(warnings));
    }

    private static String advice(List<GroupCheck.Rated> suggested) {
        SpareGroup first = suggested.get(0);
        List<String> others = suggested.stream().skip(1).map(SpareGroup::name).toList();
        return "A parameter seems to be missing. Updating " + first.name() + " too would remove about "
                + Names.percent(Math.min(0.99, first.fall())) + " of the misfit, with a value "
                + (Math.abs(first.theta()) < TRUSTED_STEP
                        ? "roughly " + Names.percent(Math.abs(first.theta()))
                        : "much")
                + (first.theta() < 0 ? " lower" : " higher") + " than the model's."
                + (others.isEmpty()
                        ? ""
                        : " The test cannot tell it from " + Names.list(others) + ", which would do about as well.")
                + " If such a change is plausible, add it to the parameters and update again.";
    }

    public List<SpareGroup> groups() {
        return groups;
    }

    public List<String> warnings() {
        return warnings;
    }

    /** Sets each sensor beside the updated model's shape for each measured mode, which is zero if it has none. */
    public List<SensorFit> sensors(Problem problem, List<TestSetup> tests, List<double[]> shapes, boolean isExact) {
        List<SensorFit> sensors = new ArrayList<>();
        for (Readings test : Readings.ofEach(problem, tests)) {
            Comparison comparison = new Comparison(test, shapes);
            double[] misfits = new double[test.sensors.size()];
            double whole = 0;
            for (int s = 0; s < misfits.length; s++) {
                misfits[s] = comparison.misfit(s);
                whole += misfits[s];
            }
            for (int s = 0; s < misfits.length; s++) {
                int sensor = s;
                Optional<Suspicion> fault = faults.stream()
                        .filter(known -> known.concerns(test.test, sensor))
                        .findFirst();
                sensors.add(new Checked(
                        test.test,
                        test.sensors.get(s).name(),
                        comparison.comac(s),
                        Math.sqrt(misfits[s] / comparison.count(s)),
                        isExact ? Double.NaN : misfits[s] / whole,
                        fault.map(Suspicion::fault),
                        fault.map(known -> known.finding(sensor))));
            }
        }
        return List.copyOf(sensors);
    }
}
