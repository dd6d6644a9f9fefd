package org.modetune.rest.outline;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.modetune.api.InputException;
import org.modetune.api.host.ModelSnapshot;
import org.modetune.job.JobReader;
import org.modetune.job.outline.Outliner;
import org.modetune.job.outline.TestOutline;
import org.modetune.rest.contract.PositionFitDto;
import org.modetune.rest.contract.TestModeDto;
import org.modetune.rest.contract.TestOutlineDto;
import org.modetune.rest.contract.TestSensorDto;
import org.modetune.rest.contract.TestSiteDto;

/** The modes, sensors and nodes of a job's tests. */
public final class TestOutlines {
    /** A list for people to choose from is of no use beyond this length. */
    private static final int MAX_SITES = 2000;

    private TestOutlines() {}

    /** Returns an outline for each test, or the reason why its files cannot be read. */
    public static List<TestOutlineDto> of(JobReader reader, Path file, int tests, ModelSnapshot model) {
        if (!(reader instanceof Outliner outliner)) {
            throw new InputException("the installed job reader cannot outline a test");
        }
        return IntStream.range(0, tests)
                .mapToObj(test -> {
                    try {
                        return of(outliner.outline(file, test, model));
                    } catch (InputException e) {
                        return new TestOutlineDto(List.of(), List.of(), List.of()).problem(e.getMessage());
                    }
                })
                .toList();
    }

    private static TestOutlineDto of(TestOutline test) {
        return new TestOutlineDto(
                        test.modes().stream()
                                .map(mode -> new TestModeDto(mode.name(), mode.frequencyHz()))
                                .toList(),
                        test.sensors().stream()
                                .map(sensor -> new TestSensorDto(sensor.name(), sensor.site(), sensor.silent()))
                                .toList(),
                        test.sites().stream().map(TestOutlines::of).toList())
                .positionFit(test.fit()
                        .map(fit -> new PositionFitDto(fit.tolerance(), fit.matched())
                                .lengthUnit(fit.lengthUnit().orElse(null)))
                        .orElse(null));
    }

    private static TestSiteDto of(TestOutline.Site site) {
        return new TestSiteDto(site.name())
                .match(site.match().orElse(null))
                .nearest(site.nearest().orElse(null))
                .distance(site.distance().stream()
                        .filter(Double::isFinite)
                        .boxed()
                        .findFirst()
                        .orElse(null));
    }

    /** Returns the first of the model's nodes, or of its DOFs if it has no nodes. */
    public static List<String> sitesOf(ModelSnapshot model) {
        return model.dofs().stream()
                .map(dof -> dof.label().replaceFirst("(?<=.)\\.[1-6]$", ""))
                .distinct()
                .limit(MAX_SITES)
                .toList();
    }
}
