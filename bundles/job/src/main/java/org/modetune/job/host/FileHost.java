package org.modetune.job.host;

import org.modetune.api.host.HostModel;
import org.osgi.annotation.versioning.ConsumerType;

/** A host that was read from files. Applying changes it in memory only; its state is saved as new files. */
@ConsumerType
public interface FileHost extends HostModel {
    /** Describes the model as it is now. This writes nothing, and should be cheap. */
    ModelFiles export();
}
