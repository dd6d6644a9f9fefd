package org.modetune.rest.web;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.modetune.api.InputException;
import org.modetune.api.host.HostModel;
import org.modetune.api.update.UpdatingService;
import org.modetune.job.JobReader;
import org.modetune.rest.Workbench;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;
import org.osgi.service.jakartars.runtime.JakartarsServiceRuntime;
import org.osgi.service.jakartars.runtime.JakartarsServiceRuntimeConstants;
import org.osgi.service.jakartars.runtime.dto.RuntimeDTO;
import org.osgi.service.jakartars.whiteboard.annotations.RequireJakartarsWhiteboard;
import org.osgi.service.log.Logger;
import org.osgi.service.log.LoggerFactory;
import org.osgi.service.metatype.annotations.Designate;

/** Puts the workbench on the whiteboard, and follows the application's models. */
@Component(configurationPid = "org.modetune.rest", immediate = true)
@Designate(ocd = WorkbenchConfiguration.class)
@RequireJakartarsWhiteboard
public final class WorkbenchComponent implements Workbench {
    private final CompletableFuture<URI> page = new CompletableFuture<>();
    private final Logger log;
    private final @Nullable Site site;
    private final @Nullable Access access;
    private final boolean ownToken;

    @Activate
    public WorkbenchComponent(
            BundleContext context,
            WorkbenchConfiguration configuration,
            Map<String, Object> properties,
            @Reference(service = LoggerFactory.class) Logger log,
            @Reference JobReader jobs,
            @Reference UpdatingService updating) {
        this.log = log;
        Site opened = null;
        Access allowed = null;
        try {
            Settings settings = Settings.of(configuration, properties.keySet(), context);
            opened = new Site(settings, context.getBundle().getVersion().toString(), jobs, updating, log);
            allowed = settings.access();
        } catch (InputException | IOException e) {
            refuse(String.valueOf(e.getMessage()), configuration.dedicated());
        }
        this.site = opened;
        this.access = allowed;
        this.ownToken = allowed != null && !allowed.token().equals(configuration._token());
        if (opened != null) {
            opened.publish(context);
        }
    }

    /** Whoever runs a web server for the workbench alone waits for the page, and tells the user. */
    private void refuse(String reason, boolean awaited) {
        if (page.completeExceptionally(new InputException(reason)) && !awaited) {
            log.error("the workbench cannot start: {}", reason);
        }
    }

    @Deactivate
    void deactivate() throws IOException {
        page.cancel(false);
        if (site != null) {
            site.close();
        }
    }

    @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
    void addHost(HostModel host) {
        if (site != null) {
            site.catalogue().register(host);
        }
    }

    void removeHost(HostModel host) throws IOException {
        if (site != null) {
            site.catalogue().unregister(host);
        }
    }

    @Reference
    void setWhiteboard(JakartarsServiceRuntime whiteboard, Map<String, Object> properties) {
        updatedWhiteboard(whiteboard, properties);
    }

    /** The whiteboard takes applications up in its own time, and then changes a property. */
    void updatedWhiteboard(JakartarsServiceRuntime whiteboard, Map<String, Object> properties) {
        if (site == null || access == null || page.isDone()) {
            return;
        }
        RuntimeDTO state = whiteboard.getRuntimeDTO();
        List<String> ours = site.applications();
        Stream.of(state.failedApplicationDTOs)
                .filter(failed -> ours.contains(failed.name))
                .findAny()
                .ifPresent(failed -> refuse(
                        "the whiteboard does not serve " + failed.base + ", for its reason " + failed.failureReason,
                        false));
        if (Stream.of(state.applicationDTOs).map(served -> served.name).toList().containsAll(ours)) {
            URI address = endpoint(properties, access).resolve(Site.PAGE + "/" + access.token() + "/");
            if (page.complete(address) && ownToken) {
                log.audit("The workbench is at {} and its token is {}", address, access.token());
            }
        }
    }

    /** A web server on all interfaces names an outer one, at which only remote clients would be let in. */
    private static URI endpoint(Map<String, Object> properties, Access access) {
        Object listed = properties.get(JakartarsServiceRuntimeConstants.JAKARTA_RS_SERVICE_ENDPOINT);
        Stream<?> all = listed instanceof String[] array
                ? Stream.of(array)
                : listed instanceof Collection<?> items ? items.stream() : Stream.ofNullable(listed);
        String first = all.findFirst().map(Object::toString).orElse("/");
        URI endpoint = URI.create(first.endsWith("/") ? first : first + "/");
        String host = endpoint.getHost();
        return host == null || access.answersTo(host)
                ? endpoint
                : URI.create(endpoint.toString().replaceFirst(Pattern.quote(host), "localhost"));
    }

    @Override
    public CompletionStage<URI> page() {
        return page.minimalCompletionStage();
    }

    @Override
    public void offer(String id, Path job) {
        if (site == null) {
            throw new InputException("the workbench has not started");
        }
        try {
            site.catalogue().offer(id, job);
        } catch (IOException e) {
            throw new InputException(job + ": cannot be read", e);
        }
    }
}
