package org.modetune.rest.jobs;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.modetune.api.Bounds;
import org.modetune.api.InputException;
import org.modetune.api.update.MeasuredMode;
import org.modetune.api.update.ModalTest;
import org.modetune.api.update.TestSetup;
import org.modetune.api.update.Unknown;
import org.modetune.api.update.UpdateRequest;
import org.modetune.job.Job;
import org.modetune.rest.contract.MetricDto;
import org.modetune.rest.contract.ObjectiveDto;
import org.modetune.rest.contract.ParameterChoiceDto;
import org.modetune.rest.contract.SettingsDto;
import org.modetune.rest.contract.TestChoiceDto;

/** From a job or a request to the settings that a response states. */
public final class StatedSettings {
    private StatedSettings() {}

    /** Refuses a job whose settings cannot be used, so that this shows before a run. */
    static void check(Job job) {
        of(job, job.unknowns());
    }

    /** Returns what a job says, even one that cannot be run as it is. */
    static SettingsDto of(Job job) {
        try {
            return of(job, job.unknowns());
        } catch (InputException unreachable) {
            // Limits stand for no bounds once an apply has taken their parameter to 0.
            return of(job, List.of());
        }
    }

    private static SettingsDto of(Job job, List<Unknown> unknowns) {
        // Only a whole request tells the options, so stand-ins fill what the job may lack.
        List<TestSetup> tests = job.tests().isEmpty()
                ? List.of(TestSetup.of("1", ModalTest.of(List.of(), List.of(MeasuredMode.ofFrequency("1", 1)))))
                : job.tests();
        SettingsDto settings = options(job.requestOfTests(List.of(Unknown.of("any", 0, 0)), tests))
                .parameters(choices(unknowns, job::limits));
        return job.tests().isEmpty() ? settings.frequencyError(null) : settings;
    }

    /** Returns those of a request that was made from a job and a client's changes. */
    public static SettingsDto of(UpdateRequest request, Job job, SettingsDto changes) {
        List<ParameterChoiceDto> chosen = changes.getParameters();
        return options(request)
                .parameters(choices(request.unknowns(), chosen == null ? job::limits : name -> limits(name, chosen)));
    }

    private static Optional<Bounds> limits(String name, List<ParameterChoiceDto> chosen) {
        return chosen.stream()
                .filter(choice -> choice.getName().equals(name) && isAbsolute(choice))
                .map(choice -> new Bounds(choice.getLower(), choice.getUpper()))
                .findFirst();
    }

    public static boolean isAbsolute(ParameterChoiceDto choice) {
        return Boolean.TRUE.equals(choice.getAbsolute());
    }

    private static SettingsDto options(UpdateRequest request) {
        List<MeasuredMode> modes = request.tests().stream()
                .flatMap(setup -> setup.test().modes().stream())
                .toList();
        List<TestChoiceDto> tests =
                request.tests().stream().flatMap(setup -> known(setup).stream()).toList();
        UpdateRequest plain = UpdateRequest.ofTests(request.unknowns(), request.tests());
        return new SettingsDto()
                .objective(ObjectiveDto.valueOf(request.objective().name()))
                .metric(
                        request.metric() == plain.metric()
                                ? null
                                : MetricDto.valueOf(request.metric().name()))
                .frequencyError(common(modes.stream().mapToDouble(MeasuredMode::frequencyError)))
                .shapeError(common(modes.stream().flatMapToDouble(StatedSettings::shapeErrors)))
                .timeLimit(request.timeLimit().toNanos() / 1e9)
                .ranges(request.ranges() ? Boolean.TRUE : null)
                .rangeLevel(request.rangeLevel() == plain.rangeLevel() ? null : request.rangeLevel())
                .tests(tests.isEmpty() ? null : tests);
    }

    private static Optional<TestChoiceDto> known(TestSetup setup) {
        Map<String, Integer> pairs = new LinkedHashMap<>();
        Map<String, List<Integer>> forbidden = new LinkedHashMap<>();
        for (MeasuredMode mode : setup.test().modes()) {
            mode.modelMode().ifPresent(number -> pairs.put(mode.name(), number));
            if (!mode.forbiddenModes().isEmpty()) {
                forbidden.put(
                        mode.name(), mode.forbiddenModes().stream().sorted().toList());
            }
        }
        return setup.fixed().isEmpty() && pairs.isEmpty() && forbidden.isEmpty()
                ? Optional.empty()
                : Optional.of(new TestChoiceDto(setup.name())
                        .fixed(setup.fixed())
                        .pairs(pairs)
                        .forbid(forbidden));
    }

    private static List<ParameterChoiceDto> choices(List<Unknown> unknowns, Function<String, Optional<Bounds>> limits) {
        return unknowns.stream()
                .map(unknown -> new ParameterChoiceDto(
                                unknown.name(),
                                unknown.bounds().lower(),
                                unknown.bounds().upper())
                        .prior(finite(unknown.prior()))
                        .limits(limits.apply(unknown.name())
                                .map(ends -> List.of(ends.lower(), ends.upper()))
                                .orElse(null)))
                .toList();
    }

    private static DoubleStream shapeErrors(MeasuredMode mode) {
        return IntStream.range(0, mode.shape().size())
                .filter(sensor -> !Double.isNaN(mode.shape().get(sensor)))
                .mapToDouble(mode.shapeErrors()::get);
    }

    private static @Nullable Double common(DoubleStream levels) {
        double[] distinct = levels.distinct().limit(2).toArray();
        return distinct.length == 1 ? distinct[0] : null;
    }

    public static @Nullable Double finite(OptionalDouble number) {
        return number.isPresent() && Double.isFinite(number.getAsDouble()) ? number.getAsDouble() : null;
    }
}
