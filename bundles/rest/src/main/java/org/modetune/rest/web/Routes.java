package org.modetune.rest.web;

import jakarta.ws.rs.core.Application;
import java.util.Dictionary;
import java.util.Hashtable;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.jakartars.whiteboard.JakartarsWhiteboardConstants;
import org.osgi.service.log.Logger;

/** One application on the whiteboard. Its guard is a part of it, so no route is ever there without one. */
final class Routes extends Application {
    private final String name;
    private final String base;
    private final Set<Object> parts;

    Routes(String name, String base, Guard guard, Logger log, Object... resources) {
        this.name = "org.modetune." + name;
        this.base = base;
        this.parts = Stream.concat(Stream.of(guard, new Problems(log)), Stream.of(resources))
                .collect(Collectors.toUnmodifiableSet());
    }

    String name() {
        return name;
    }

    @SuppressWarnings("JdkObsolete") // The framework asks for a Dictionary.
    ServiceRegistration<Application> register(BundleContext context) {
        Dictionary<String, Object> properties = new Hashtable<>(Map.of(
                JakartarsWhiteboardConstants.JAKARTA_RS_NAME, name,
                JakartarsWhiteboardConstants.JAKARTA_RS_APPLICATION_BASE, base));
        return context.registerService(Application.class, this, properties);
    }

    @Override
    @SuppressWarnings("deprecation") // The whiteboard's specification gives an application its objects this way.
    public Set<Object> getSingletons() {
        return parts;
    }

    @Override
    public Map<String, Object> getProperties() {
        return Map.of("jersey.config.server.wadl.disableWadl", true);
    }
}
