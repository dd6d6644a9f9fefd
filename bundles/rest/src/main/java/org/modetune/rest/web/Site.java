package org.modetune.rest.web;

import jakarta.ws.rs.core.Application;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.modetune.api.update.UpdatingService;
import org.modetune.job.JobReader;
import org.modetune.rest.contract.LimitsDto;
import org.modetune.rest.contract.ServerInfoDto;
import org.modetune.rest.jobs.Analyses;
import org.modetune.rest.jobs.Catalogue;
import org.modetune.rest.jobs.Editor;
import org.modetune.rest.jobs.Turns;
import org.modetune.rest.runs.Runs;
import org.modetune.rest.store.DataFolder;
import org.modetune.rest.store.Uploads;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.log.Logger;

/** All that one configuration of the workbench holds and serves. */
final class Site {
    static final String PAGE = "workbench";

    private final DataFolder data;
    private final Catalogue catalogue;
    private final Runs runs;
    private final List<Routes> routes = new ArrayList<>();
    private final List<ServiceRegistration<Application>> registrations = new ArrayList<>();

    /** Takes the data folder, and reads the jobs and runs in it. */
    Site(Settings settings, String version, JobReader jobs, UpdatingService updating, Logger log) throws IOException {
        LimitsDto limits = settings.limits();
        data = DataFolder.open(settings.folder(), limits.getDiskBytes());
        Uploads uploads = new Uploads(data, limits);
        Turns turns = new Turns();
        catalogue = new Catalogue(jobs, updating, data, uploads, turns, limits.getJobs());
        try {
            catalogue.restore(log);
            runs = new Runs(updating, catalogue, data, limits, log);
        } catch (IOException | RuntimeException e) {
            data.close();
            throw e;
        }
        Access access = settings.access();
        Bodies bodies = new Bodies(uploads, limits.getJsonBytes());
        routes.add(new Routes(
                "api",
                "/api/v1",
                new Guard(access, Guard.Area.API, bodies::admit),
                log,
                bodies,
                new ServerResource(new ServerInfoDto(version, limits)),
                new ModelsResource(catalogue),
                new UploadsResource(uploads),
                new JobsResource(
                        catalogue,
                        new Editor(catalogue, uploads, jobs, data, turns),
                        new Analyses(catalogue, updating, turns),
                        runs),
                new RunsResource(runs)));
        routes.add(new Routes(
                "page", "/" + PAGE, new Guard(access, Guard.Area.PAGE, request -> {}), log, new PageResource()));
        if (settings.dedicated()) {
            routes.add(new Routes("elsewhere", "/", new Guard(access, Guard.Area.ELSEWHERE, request -> {}), log));
        }
    }

    Catalogue catalogue() {
        return catalogue;
    }

    void publish(BundleContext context) {
        routes.forEach(application -> registrations.add(application.register(context)));
    }

    List<String> applications() {
        return routes.stream().map(Routes::name).toList();
    }

    void close() throws IOException {
        try (data) {
            registrations.forEach(ServiceRegistration::unregister);
            runs.close();
        }
    }
}
