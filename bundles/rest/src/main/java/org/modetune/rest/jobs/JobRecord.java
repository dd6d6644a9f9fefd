package org.modetune.rest.jobs;

import java.io.IOException;
import org.modetune.rest.store.Json;
import org.modetune.rest.store.Upload;

/**
 * What is stored of a job beside its files. It is replaced atomically, and holds the edited job file's whole text.
 *
 * @param opened when, in milliseconds, for the order of the lists
 * @param file the name of the job file that came with the files, or was drafted for them. It is never changed
 * @param working the name under which the edited text is laid beside that, to be read
 * @param edited the text, or nothing if the job is as it came
 */
record JobRecord(
        int format,
        String id,
        String name,
        String modelId,
        Role role,
        long opened,
        String file,
        boolean drafted,
        String working,
        String edited) {
    static final int FORMAT = 1;

    enum Role {
        /** It was uploaded with its model. */
        OWN,
        /** It is a test for another job's model. */
        TEST,
        /** It is a test for an application's model, which a later server cannot recognise. */
        PASSING,
        /** It is the edited copy of a job that the server offers. */
        COPY,
        /** It is such a copy, whose model may be read only from the offered job itself. */
        BORROWING
    }

    static JobRecord read(Upload upload) throws IOException {
        JobRecord record = Json.readStored(upload.recordFile(), JobRecord.class);
        if (record.format != FORMAT) {
            throw new IOException("the record has format " + record.format);
        }
        return record;
    }

    JobRecord withEdit(String text) {
        return new JobRecord(format, id, name, modelId, role, opened, file, drafted, working, text);
    }

    JobRecord withName(String other) {
        return new JobRecord(format, id, other, modelId, role, opened, file, drafted, working, edited);
    }

    JobRecord withRole(Role other) {
        return new JobRecord(format, id, name, modelId, other, opened, file, drafted, working, edited);
    }
}
