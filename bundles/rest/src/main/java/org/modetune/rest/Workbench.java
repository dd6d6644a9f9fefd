package org.modetune.rest;

import java.net.URI;
import java.nio.file.Path;
import java.util.concurrent.CompletionStage;
import org.osgi.annotation.versioning.ProviderType;

/** The REST API and the page. The service is there while a Jakarta REST whiteboard is. Thread-safe. */
@ProviderType
public interface Workbench {
    /**
     * Completes with the page's address, which holds the token, once the routes answer. It completes with an {@link
     * org.modetune.api.InputException} if the settings or the data folder cannot be used.
     */
    CompletionStage<URI> page();

    /**
     * Offers a job file's model, with its test and bounds, until this service goes. The file is trusted, and is never
     * changed.
     *
     * @param id the id and the name of both the model and the job: letters, digits, {@code -} and {@code _}
     * @throws InputException if the job cannot be read, or the id is taken
     */
    void offer(String id, Path job);
}
