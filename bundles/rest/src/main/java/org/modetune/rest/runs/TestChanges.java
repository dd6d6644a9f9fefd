package org.modetune.rest.runs;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.modetune.api.InputException;
import org.modetune.api.host.ModelSnapshot;
import org.modetune.api.update.MeasuredMode;
import org.modetune.api.update.ModalTest;
import org.modetune.api.update.TestSetup;
import org.modetune.formats.Names;
import org.modetune.rest.contract.SettingsDto;
import org.modetune.rest.contract.TestChoiceDto;

/** Gives a job's tests what a client's settings say of them. */
final class TestChanges {
    private TestChanges() {}

    static List<TestSetup> applied(List<TestSetup> tests, SettingsDto changes, ModelSnapshot model) {
        List<String> names = tests.stream().map(TestSetup::name).toList();
        Set<String> seen = new HashSet<>();
        for (TestChoiceDto choice : choices(changes)) {
            requireAmong(names, choice.getName(), "the job has no test ");
            if (!seen.add(choice.getName())) {
                throw new InputException("test " + Names.quote(choice.getName()) + " is listed twice");
            }
        }
        return tests.stream().map(test -> applied(test, changes, model)).toList();
    }

    /** Returns what the settings say of one test, with an empty map for each thing that they leave out. */
    static TestChoiceDto choiceFor(String test, SettingsDto changes) {
        TestChoiceDto given = choices(changes).stream()
                .filter(choice -> choice.getName().equals(test))
                .findFirst()
                .orElse(new TestChoiceDto(test));
        return new TestChoiceDto(test)
                .fixed(Objects.requireNonNullElse(given.getFixed(), Map.of()))
                .pairs(Objects.requireNonNullElse(given.getPairs(), Map.of()))
                .forbid(Objects.requireNonNullElse(given.getForbid(), Map.of()));
    }

    private static List<TestChoiceDto> choices(SettingsDto changes) {
        return Objects.requireNonNullElse(changes.getTests(), List.of());
    }

    private static TestSetup applied(TestSetup setup, SettingsDto changes, ModelSnapshot model) {
        TestChoiceDto choice = choiceFor(setup.name(), changes);
        ModalTest test = setup.test();
        List<String> names = test.modes().stream().map(MeasuredMode::name).toList();
        Stream.concat(choice.getPairs().keySet().stream(), choice.getForbid().keySet().stream())
                .forEach(mode -> requireAmong(names, mode, "test " + Names.quote(setup.name()) + " uses no mode "));
        Map<String, Double> fixed = new LinkedHashMap<>(setup.fixed());
        choice.getFixed()
                .forEach((name, value) ->
                        fixed.put(Requests.parameter(name, model).name(), value));
        List<MeasuredMode> modes = test.modes().stream()
                .map(mode -> withPartners(withErrors(mode, changes), choice))
                .toList();
        int[] partners =
                modes.stream().flatMapToInt(mode -> mode.modelMode().stream()).toArray();
        if (IntStream.of(partners).distinct().count() < partners.length) {
            throw new InputException("test " + Names.quote(setup.name()) + " pairs two modes with one of the model's");
        }
        return new TestSetup(setup.name(), new ModalTest(test.sensors(), modes, test.normalization()), fixed);
    }

    private static MeasuredMode withErrors(MeasuredMode mode, SettingsDto changes) {
        MeasuredMode timed =
                changes.getFrequencyError() == null ? mode : mode.withFrequencyError(changes.getFrequencyError());
        return changes.getShapeError() == null ? timed : timed.withShapeError(changes.getShapeError());
    }

    /** The job's forbidden modes go first, since the new pair may be one of them. */
    private static MeasuredMode withPartners(MeasuredMode mode, TestChoiceDto choice) {
        Integer pair = choice.getPairs().get(mode.name());
        List<Integer> others = choice.getForbid().get(mode.name());
        MeasuredMode free = mode.withForbiddenModes(Set.of());
        return (pair == null ? free : free.withModelMode(pair))
                .withForbiddenModes(others == null ? mode.forbiddenModes() : Set.copyOf(others));
    }

    private static void requireAmong(List<String> names, String name, String complaint) {
        if (!names.contains(name)) {
            throw new InputException(complaint + Names.quote(name) + ": " + Names.suggest(name, names));
        }
    }
}
