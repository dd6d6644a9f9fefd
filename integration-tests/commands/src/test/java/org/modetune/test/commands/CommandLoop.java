package org.modetune.test.commands;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import org.modetune.launcher.Application;
import org.modetune.launcher.main.Container;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.FrameworkUtil;

/** Runs a command for each line of standard input, and puts its exit status in the file that the argument names. */
final class CommandLoop {
    static final String SEPARATOR = "\0";

    private CommandLoop() {}

    public static void main(String[] arguments) throws IOException, BundleException {
        Path status = Path.of(arguments[0]);
        Path draft = Path.of(status + ".part");
        BufferedReader input = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        try (Container container = new Container()) {
            container.start(Path.of(System.getProperty("modetune.home"), "bundles"));
            for (String line = input.readLine(); line != null; line = input.readLine()) {
                Application application = container.application().orElseThrow();
                Files.writeString(draft, Integer.toString(application.run(List.of(line.split(SEPARATOR, -1)))));
                Files.move(draft, status, StandardCopyOption.ATOMIC_MOVE);
                restartTheLog(application);
            }
        }
    }

    /** A command shows every warning in the log. The command line needs the log, so it is made anew too. */
    private static void restartTheLog(Application application) throws BundleException {
        for (Bundle bundle : FrameworkUtil.getBundle(application.getClass())
                .getBundleContext()
                .getBundles()) {
            if (bundle.getSymbolicName().equals("org.apache.felix.log")) {
                bundle.stop(Bundle.STOP_TRANSIENT);
                bundle.start(Bundle.START_TRANSIENT);
            }
        }
    }
}
