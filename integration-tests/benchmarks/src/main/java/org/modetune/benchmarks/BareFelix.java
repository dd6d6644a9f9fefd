package org.modetune.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import org.modetune.launcher.main.Container;
import org.osgi.framework.BundleException;

/** The start-up benchmark's peer: starts Felix on a folder of bundles, as the product does, and stops it. */
public final class BareFelix {
    private BareFelix() {}

    public static void main(String[] arguments) throws IOException, BundleException {
        // Without this, Gogo would wait for a command and then stop the framework itself.
        System.setProperty("gosh.args", "--nointeractive");
        try (Container container = new Container()) {
            container.start(Path.of(arguments[0]));
        }
        System.exit(0);
    }
}
