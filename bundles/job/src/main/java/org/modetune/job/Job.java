package org.modetune.job;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.modetune.api.Bounds;
import org.modetune.api.InputException;
import org.modetune.api.host.HostModel;
import org.modetune.api.host.ModelSnapshot;
import org.modetune.api.update.ModalTest;
import org.modetune.api.update.PretestRequest;
import org.modetune.api.update.TestSetup;
import org.modetune.api.update.Unknown;
import org.modetune.api.update.UpdateRequest;
import org.osgi.annotation.versioning.ProviderType;

/** What a job file describes. */
@ProviderType
public interface Job {
    HostModel host();

    /** Returns the model as it was when the job was read, on which the test was placed. */
    ModelSnapshot model();

    /** Returns the first of the {@link #tests}. */
    Optional<ModalTest> test();

    /** Returns the tests, in the job's order. One without a name has its number. */
    default List<TestSetup> tests() {
        return test().map(test -> TestSetup.of("1", test)).stream().toList();
    }

    /** Returns where all tests' nodes lie in the model. It is empty if the sensors simply bear the DOFs' labels. */
    List<NodeMatch> matches();

    /** Returns the matches of the test at this place in {@link #tests}. */
    default List<NodeMatch> matchesOf(int test) {
        return matches();
    }

    /** Returns the host's warnings, and a sentence for each kind of sensor that was left out of a test or is in doubt. */
    List<String> testWarnings();

    /**
     * Returns the update that the job asks for. Limits become bounds around the values that the host has now.
     *
     * @throws InputException if the job lacks something that only an update needs
     */
    UpdateRequest request();

    /**
     * Returns the pretest of the job's parameters. It repeats the tests that have modes, and plans those that have none yet,
     * which are not among the {@link #tests}. Parameters need no bounds.
     *
     * @throws InputException if the job has no parameters, or a planned test cannot be used
     */
    default PretestRequest pretestRequest() {
        return PretestRequest.like(request());
    }

    /**
     * Returns an update of other parameters or to another test, with the job's objective and solver settings.
     *
     * @throws InputException if those cannot be used
     */
    UpdateRequest request(List<Unknown> unknowns, ModalTest test);

    /**
     * Does the same for several tests.
     *
     * @throws InputException if those cannot be used
     */
    default UpdateRequest requestOfTests(List<Unknown> unknowns, List<TestSetup> tests) {
        if (tests.size() != 1 || !tests.get(0).fixed().isEmpty()) {
            throw new InputException("this job takes one test, with no fixed values");
        }
        return request(unknowns, tests.get(0).test());
    }

    /**
     * Returns those of the job's parameters that have bounds or limits, even if the job lacks something else.
     *
     * @throws InputException if bounds or a prior cannot be used
     */
    List<Unknown> unknowns();

    /**
     * Returns the absolute limits of a parameter, if the job gives them in place of bounds.
     *
     * @throws InputException if they cannot be used
     */
    default Optional<Bounds> limits(String parameter) {
        return Optional.empty();
    }

    /** Returns a sentence for each key of the request that its objective does not use. */
    List<String> unusedKeys();

    /** Returns the job file and the files that it names. */
    List<Path> inputs();
}
