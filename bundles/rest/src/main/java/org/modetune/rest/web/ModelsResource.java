package org.modetune.rest.web;

import jakarta.ws.rs.core.Response;
import org.modetune.rest.contract.ModelsApi;
import org.modetune.rest.jobs.Catalogue;

/** The routes under {@code models}. */
public final class ModelsResource implements ModelsApi {
    private final Catalogue catalogue;

    ModelsResource(Catalogue catalogue) {
        this.catalogue = catalogue;
    }

    @Override
    public Response listModels() {
        return Replies.ok(catalogue.listModels());
    }

    @Override
    public Response getModel(String modelId) {
        return Replies.ok(catalogue.describeModel(modelId));
    }

    @Override
    public Response restoreValues(String modelId) {
        return Replies.of(() -> Replies.ok(catalogue.restoreValues(modelId)));
    }

    @Override
    public Response getModelFiles(String modelId) {
        return Replies.of(() -> Replies.file(catalogue.zip(modelId), "application/zip", "model.zip"));
    }
}
