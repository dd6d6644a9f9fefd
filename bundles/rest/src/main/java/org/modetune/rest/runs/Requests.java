package org.modetune.rest.runs;

import java.time.Duration;
import java.util.List;
import org.modetune.api.Bounds;
import org.modetune.api.InputException;
import org.modetune.api.host.ModelSnapshot;
import org.modetune.api.host.Parameter;
import org.modetune.api.update.EnergyMetric;
import org.modetune.api.update.Objective;
import org.modetune.api.update.TestSetup;
import org.modetune.api.update.Unknown;
import org.modetune.api.update.UpdateRequest;
import org.modetune.formats.Names;
import org.modetune.job.Job;
import org.modetune.rest.contract.ParameterChoiceDto;
import org.modetune.rest.contract.SettingsDto;
import org.modetune.rest.jobs.StatedSettings;
import org.modetune.text.ProvedRanges;

/** From the contract's settings to the service's request. */
final class Requests {
    /** A century is as good as no limit, and can still be added to a clock in nanoseconds. */
    private static final double MAX_SECONDS = 100 * 365 * 86_400.0;

    private Requests() {}

    /** Returns the job's request with the client's changes. */
    static UpdateRequest of(Job job, SettingsDto changes, ModelSnapshot model) {
        if (job.test().isEmpty()) {
            throw new InputException("the job has no test: upload measured modes, and open them for its model");
        }
        List<TestSetup> tests = TestChanges.applied(job.tests(), changes, model);
        List<Unknown> unknowns = changes.getParameters() == null
                ? job.request().unknowns()
                : changes.getParameters().stream()
                        .map(choice -> unknown(choice, model))
                        .toList();
        UpdateRequest request = job.requestOfTests(unknowns, tests);
        if (changes.getObjective() != null) {
            request = request.withObjective(
                    Objective.valueOf(changes.getObjective().name()));
        }
        if (changes.getMetric() != null) {
            request =
                    request.withMetric(EnergyMetric.valueOf(changes.getMetric().name()));
        }
        if (changes.getRangeLevel() != null) {
            request = request.withRangeLevel(changes.getRangeLevel());
        }
        if (Boolean.TRUE.equals(changes.getRanges())) {
            request = ProvedRanges.askedOf(request);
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

    static Parameter parameter(String name, ModelSnapshot model) {
        return model.parameter(name)
                .orElseThrow(() -> new InputException("the model has no parameter " + Names.quote(name) + ": "
                        + Names.suggest(
                                name,
                                model.parameters().stream().map(Parameter::name).toList())));
    }

    private static Unknown unknown(ParameterChoiceDto choice, ModelSnapshot model) {
        String name = choice.getName();
        Parameter parameter = parameter(name, model);
        Bounds bounds;
        try {
            bounds = new Bounds(choice.getLower(), choice.getUpper());
        } catch (InputException e) {
            throw e.at("parameter " + Names.quote(name));
        }
        Unknown unknown =
                StatedSettings.isAbsolute(choice) ? Unknown.within(parameter, bounds) : new Unknown(name, bounds);
        return choice.getPrior() == null ? unknown : unknown.withPrior(choice.getPrior());
    }
}
