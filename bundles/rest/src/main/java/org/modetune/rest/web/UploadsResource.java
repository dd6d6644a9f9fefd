package org.modetune.rest.web;

import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;
import org.modetune.rest.contract.UploadDto;
import org.modetune.rest.contract.UploadsApi;
import org.modetune.rest.store.Uploads;

/** The routes under {@code uploads}. */
public final class UploadsResource implements UploadsApi {
    private final Uploads uploads;

    UploadsResource(Uploads uploads) {
        this.uploads = uploads;
    }

    @Override
    public Response createUpload() {
        return Replies.of(() -> {
            UploadDto upload = uploads.create().describe();
            return Replies.created("uploads/" + upload.getId(), upload);
        });
    }

    @Override
    public Response getUpload(String uploadId) {
        return Replies.ok(uploads.get(uploadId).describe());
    }

    @Override
    public Response deleteUpload(String uploadId) {
        return Replies.of(() -> {
            uploads.get(uploadId).discard();
            return Replies.done();
        });
    }

    @Override
    public Response putFile(String uploadId, @Nullable String name, InputStream body) {
        return Replies.of(() -> Replies.ok(uploads.get(uploadId).put(Bodies.fileName(name), body)));
    }

    @Override
    public Response deleteFile(String uploadId, @Nullable String name) {
        return Replies.of(() -> {
            uploads.get(uploadId).remove(Bodies.fileName(name));
            return Replies.done();
        });
    }
}
