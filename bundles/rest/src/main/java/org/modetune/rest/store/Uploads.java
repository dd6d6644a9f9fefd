package org.modetune.rest.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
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

    /** Takes up what an earlier server left, and returns the uploads that it had opened as jobs. */
    public synchronized List<Upload> restore() throws IOException {
        List<Upload> opened = new ArrayList<>();
        for (Path home : DataFolder.list(data.uploads())) {
            if (Files.isDirectory(home)) {
                Upload upload = new Upload(data, limits, String.valueOf(home.getFileName()));
                if (Files.exists(upload.recordFile())) {
                    upload.endReading(true);
                    opened.add(upload);
                } else {
                    byId.put(upload.id(), upload);
                }
            }
        }
        return opened;
    }

    /** Returns an empty place for files that the server itself gives a job. */
    public Upload createOpened() throws IOException {
        Upload upload = new Upload(data, limits);
        upload.endReading(true);
        return upload;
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

    private synchronized Optional<Upload> find(String id) {
        return Optional.ofNullable(byId.get(id)).filter(Upload::isPending);
    }

    /** Returns the upload that a request's body names. */
    public Upload named(String id) {
        return find(id).orElseThrow(() -> Refusal.unknown("upload", id));
    }

    public Upload get(String id) {
        return find(id).orElseThrow(() -> Refusal.missing("upload", id));
    }
}
