package org.modetune.rest.state;

import java.time.Duration;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.modetune.api.Bounds;
import org.modetune.api.InputException;
import org.modetune.api.host.ModelSnapshot;
import org.modetune.api.host.Parameter;
import org.modetune.api.update.MeasuredMode;
import org.modetune.api.update.ModalTest;
import org.modetune.api.update.Objective;
import org.modetune.api.update.Sensor;
import org.modetune.api.update.Unknown;
import org.modetune.api.update.UpdateRequest;
import org.modetune.formats.Names;
import org.modetune.job.Job;
import org.modetune.rest.contract.ObjectiveDto;
import org.modetune.rest.contract.ParameterChoiceDto;
import org.modetune.rest.contract.SettingsDto;

/** Between the contract's settings and the service's request. */
final class Requests {
    /** A century is as good as no limit, and can still be added to a clock in nanoseconds. */
    private static final double MAX_SECONDS = 100 * 365 * 86_400.0;

    private Requests() {}

    /** Returns the job's request with the client's changes. */
    static UpdateRequest of(Job job, SettingsDto changes, ModelSnapshot model) {
        if (job.test().isEmpty()) {
            throw new InputException("the job has no test: upload measured modes, and open them for its model");
        }
        List<Unknown> unknowns = changes.getParameters() == null
                ? job.request().unknowns()
                : changes.getParameters().stream()
                        .map(choice -> unknown(choice, model))
                        .toList();
        UpdateRequest request = job.request(unknowns, withErrors(job.test().orElseThrow(), changes));
        if (changes.getObjective() != null) {
            request = request.withObjective(
                    Objective.valueOf(changes.getObjective().name()));
        }
        Double seconds = changes.getTimeLimit();
        if (seconds != null) {
            if (Double.isInfinite(seconds)) {
                throw new InputException("the time limit must be finite");
            }
            request = request.withTimeLimit(Duration.ofNanos((long) Math.ceil(Math.min(seconds, MAX_SECONDS) * 1e9)));
        }
        return request;
    }

    private static Unknown unknown(ParameterChoiceDto choice, ModelSnapshot model) {
        String name = choice.getName();
        if (model.parameter(name).isEmpty()) {
            throw new InputException("the model has no parameter " + Names.quote(name) + ": "
                    + Names.suggest(
                            name,
                            model.parameters().stream().map(Parameter::name).toList()));
        }
        Bounds bounds;
        try {
            bounds = new Bounds(choice.getLower(), choice.getUpper());
        } catch (InputException e) {
            throw e.at("parameter " + Names.quote(name));
        }
        Unknown unknown = new Unknown(name, bounds);
        return choice.getPrior() == null ? unknown : unknown.withPrior(choice.getPrior());
    }

    private static ModalTest withErrors(ModalTest test, SettingsDto changes) {
        List<MeasuredMode> modes = test.modes().stream()
                .map(mode -> changes.getFrequencyError() == null
                        ? mode
                        : mode.withFrequencyError(changes.getFrequencyError()))
                .map(mode -> changes.getShapeError() == null ? mode : mode.withShapeError(changes.getShapeError()))
                .toList();
        return new ModalTest(test.sensors(), modes, test.normalization());
    }

    /** Returns what a job says, even one that cannot be run as it is. */
    static SettingsDto settingsOf(Job job) {
        // Only a whole request tells the options, so stand-ins fill what the job may lack.
        ModalTest test = job.test()
                .orElseGet(() -> ModalTest.of(
                        List.of(Sensor.at(job.model().dofs().get(0).label())), List.of(MeasuredMode.of("1", 1, 1))));
        SettingsDto settings = settingsOf(job.request(List.of(Unknown.of("any", 0, 0)), test));
        settings.setParameters(choices(job.unknowns()));
        return job.test().isPresent() ? settings : settings.frequencyError(null).shapeError(null);
    }

    static SettingsDto settingsOf(UpdateRequest request) {
        List<MeasuredMode> modes = request.test().modes();
        return new SettingsDto()
                .parameters(choices(request.unknowns()))
                .objective(ObjectiveDto.valueOf(request.objective().name()))
                .frequencyError(common(modes.stream().mapToDouble(MeasuredMode::frequencyError)))
                .shapeError(common(modes.stream().flatMapToDouble(Requests::shapeErrors)))
                .timeLimit(request.timeLimit().toNanos() / 1e9);
    }

    private static List<ParameterChoiceDto> choices(List<Unknown> unknowns) {
        return unknowns.stream()
                .map(unknown -> new ParameterChoiceDto(
                                unknown.name(),
                                unknown.bounds().lower(),
                                unknown.bounds().upper())
                        .prior(finite(unknown.prior())))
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

    static @Nullable Double finite(OptionalDouble number) {
        return number.isPresent() && Double.isFinite(number.getAsDouble()) ? number.getAsDouble() : null;
    }
}
