package org.modetune.job;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.modetune.api.InputException;
import org.modetune.api.host.HostModel;
import org.modetune.api.host.ModelSnapshot;
import org.modetune.api.update.ModalTest;
import org.modetune.api.update.Unknown;
import org.modetune.api.update.UpdateRequest;
import org.osgi.annotation.versioning.ProviderType;

/** What a job file describes. */
@ProviderType
public interface Job {
    HostModel host();

    /** Returns the model as it was when the job was read, on which the test was placed. */
    ModelSnapshot model();

    Optional<ModalTest> test();

    /** Returns where the test's nodes lie in the model. It is empty if the sensors simply bear the DOFs' labels. */
    List<NodeMatch> matches();

    /** Returns a sentence for each kind of sensor that was left out of the test, or is in doubt. */
    List<String> testWarnings();

    /**
     * Returns the update that the job asks for.
     *
     * @throws InputException if the job lacks something that only an update needs
     */
    UpdateRequest request();

    /**
     * Returns an update of other parameters or to another test, with the job's objective and solver settings.
     *
     * @throws InputException if those cannot be used
     */
    UpdateRequest request(List<Unknown> unknowns, ModalTest test);

    /**
     * Returns those of the job's parameters that have bounds, even if the job lacks something else.
     *
     * @throws InputException if bounds or a prior cannot be used
     */
    List<Unknown> unknowns();

    /** Returns a sentence for each key of the request that its objective does not use. */
    List<String> unusedKeys();

    /** Returns the job file and the files that it names. */
    List<Path> inputs();
}
