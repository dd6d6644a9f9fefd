package org.modetune.cli;

import java.io.IOException;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.util.logging.LogManager;
import org.modetune.api.InputException;

/** Starts Jetty, quietly and at one address. This class names none of the feature's types, so it loads before them. */
final class WebServer {
    static final String FEATURE = "workbench";

    private WebServer() {}

    static void start(OptionalFeatures features, InetSocketAddress address) {
        if (!Boolean.getBoolean("modetune.debug")) {
            LogManager.getLogManager().reset();
        }
        System.setProperty("slf4j.internal.verbosity", "ERROR");
        System.setProperty("org.apache.felix.http.host", host(address.getAddress()));
        System.setProperty("org.osgi.service.http.port", Integer.toString(address.getPort()));
        System.setProperty("org.apache.felix.http.jetty.sendServerHeader", "false");
        features.start(FEATURE);
        if (!features.provides("org.osgi.service.servlet.runtime.HttpServiceRuntime")) {
            throw new InputException("cannot listen on " + address.getHostString() + ", port " + address.getPort()
                    + ": " + obstacle(address) + "; choose another --port or --bind");
        }
    }

    /** Felix puts this into its address as it is. On 0.0.0.0, Java listens for IPv6 too. */
    private static String host(InetAddress address) {
        if (address.isAnyLocalAddress()) {
            return "0.0.0.0";
        }
        return address instanceof Inet6Address ? "[" + address.getHostAddress() + "]" : address.getHostAddress();
    }

    /** Felix keeps the reason to itself. */
    private static String obstacle(InetSocketAddress address) {
        try (ServerSocket socket = new ServerSocket()) {
            socket.bind(address);
            return "the web server did not start";
        } catch (IOException e) {
            return String.valueOf(e.getMessage());
        }
    }
}
