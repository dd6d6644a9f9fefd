package org.modetune.rest.state;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.modetune.rest.contract.LimitsDto;

/** The uploads that have not been opened. Thread-safe. */
public final class Uploads {
    private static final Duration PATIENCE = Duration.ofHours(1);

    private final DataFolder data;
    private final LimitsDto limits;
    private final Map<String, Upload> byId = new HashMap<>();

    public Uploads(DataFolder data, LimitsDto limits) {
        this.data = data;
        this.limits = limits;
    }

    public synchronized Upload create() throws IOException {
        for (Upload upload : byId.values()) {
            upload.discardIfIdleSince(Instant.now().minus(PATIENCE));
        }
        byId.values().removeIf(upload -> !upload.isPending());
        if (byId.size() >= limits.getUploads()) {
            throw Refusal.Kind.FULL.because(
                    "there are " + byId.size() + " uploads, which is the limit: open or delete one, or wait an hour");
        }
        Upload upload = new Upload(data, limits);
        byId.put(upload.id(), upload);
        return upload;
    }

    synchronized Optional<Upload> find(String id) {
        return Optional.ofNullable(byId.get(id)).filter(Upload::isPending);
    }

    public Upload get(String id) {
        return find(id).orElseThrow(() -> Refusal.missing("upload", id));
    }
}
