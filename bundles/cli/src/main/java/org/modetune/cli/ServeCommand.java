package org.modetune.cli;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.stream.Stream;
import org.modetune.api.InputException;
import org.modetune.formats.Names;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "serve", description = "Serve the workbench page and the REST API, until Ctrl-C.", sortOptions = false)
final class ServeCommand implements Callable<Integer> {
    private static final int MAX_PORT = 65_535;

    private final OptionalFeatures features;
    private final Samples samples;
    private final Terminal terminal;
    private final Cancellation cancellation;

    @Option(
            names = "--port",
            paramLabel = "N",
            description = "The port, or 0 for any free one (default: ${DEFAULT-VALUE}).")
    private int port = 8470;

    @Option(
            names = "--data",
            paramLabel = "DIR",
            description = "Where uploads and runs are kept (default: ~/.modetune/workbench).")
    private Path data = Path.of(System.getProperty("user.home"), ".modetune", "workbench");

    @Option(names = "--bind", paramLabel = "ADDRESS", description = "Where to listen (default: ${DEFAULT-VALUE}).")
    private String bind = "127.0.0.1";

    @Option(
            names = "--allow-host",
            paramLabel = "NAME",
            description = "A further name by which clients reach this server.")
    private List<String> hosts = new ArrayList<>();

    @Option(names = "--limit", paramLabel = "NAME=N", description = "Change a limit, as in activeRuns=8.")
    private Map<String, Long> limits = new LinkedHashMap<>();

    ServeCommand(OptionalFeatures features, Samples samples, Terminal terminal, Cancellation cancellation) {
        this.features = features;
        this.samples = samples;
        this.terminal = terminal;
        this.cancellation = cancellation;
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        InetSocketAddress address = address();
        String token = Optional.ofNullable(System.getenv("MODETUNE_TOKEN"))
                .filter(given -> !given.isEmpty())
                .orElseGet(ServeCommand::newToken);
        WebServer.start(features, address);
        URI page = new WorkbenchStarter(features, terminal).start(settings(address, token), samples.jobs(terminal));
        if (!address.getAddress().isLoopbackAddress()) {
            terminal.warn(
                    "other machines can reach this server, and the token and the files travel unencrypted: put an HTTPS proxy in front of it, or leave out --bind");
        }
        CountDownLatch stopped = new CountDownLatch(1);
        cancellation.watch(stopped::countDown);
        terminal.out().println("Page:  " + page);
        terminal.out().println("API:   " + page.resolve("/api/v1"));
        terminal.out().println("Token: " + token);
        terminal.note("Runs are kept in " + data + ". Ctrl-C stops the server.");
        stopped.await();
        return 0;
    }

    private InetSocketAddress address() {
        if (port < 0 || port > MAX_PORT) {
            throw new InputException("--port must be from 0 to " + MAX_PORT + ", not " + port);
        }
        InetSocketAddress address = new InetSocketAddress(bind, port);
        if (address.isUnresolved()) {
            throw new InputException("--bind " + Names.quote(bind) + " is not an address");
        }
        return address;
    }

    private Map<String, Object> settings(InetSocketAddress address, String token) {
        Map<String, Object> settings = new HashMap<>();
        settings.put("folder", data.toAbsolutePath().toString());
        settings.put(".token", token);
        settings.put("remote", !address.getAddress().isLoopbackAddress());
        settings.put("hosts", Stream.concat(hosts.stream(), Stream.of(bind)).toArray(String[]::new));
        settings.put("dedicated", true);
        limits.forEach((name, value) -> settings.put("limit." + name, value));
        return settings;
    }

    private static String newToken() {
        byte[] bytes = new byte[20];
        new SecureRandom().nextBytes(bytes);
        return HexFormat.of().formatHex(bytes);
    }
}
