package org.modetune.test.install;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.modetune.distribution.Folders;
import org.modetune.test.probe.Probe;
import org.modetune.testing.Commands;
import org.modetune.testing.Installed;
import org.modetune.testing.Program;

/** The p2 director adds Modetune to an Eclipse product, in which nobody starts Modetune's bundles by hand. */
class P2IT {
    private static final String PRODUCT = "tycho-bundles-external";

    @TempDir
    Path folder;

    private Path tools;
    private Path product;

    @Test
    void theDirectorInstallsFeaturesThatWorkAtTheNextStart() throws Exception {
        tools = Built.unzip(Built.DOWNLOADS.resolve(PRODUCT + ".zip"), folder.resolve("tools"));
        product = folder.resolve("product");
        configureDirector();
        Path bundles = product.resolve("configuration/org.eclipse.equinox.simpleconfigurator/bundles.info");

        install(PRODUCT + ",org.modetune.feature.core.feature.group");
        assertFalse(Files.readString(bundles).contains("openblas"));
        for (Path jar : Built.APPLICATION) {
            Files.writeString(bundles, startedBundle(jar), StandardOpenOption.APPEND);
        }
        Path result = folder.resolve("result");
        try (Program eclipse = new Program(Commands.in(
                product,
                Installed.JAVA,
                Commands.QUICK_COMPILER,
                "-D" + Probe.RESULT + "=" + result,
                "-Declipse.ignoreApp=true",
                "-jar",
                plugin(product, "org.eclipse.equinox.launcher_"),
                "-noExit",
                "-consoleLog"))) {
            eclipse.await(() -> Files.exists(result));
        }
        Built.assertExampleUpdated(result);

        install("org.modetune.feature.shell.feature.group,org.modetune.feature.openblas.feature.group");
        for (String name : List.of("org.modetune.shell,", "org.modetune.job,", "org.modetune.linalg.openblas,")) {
            assertTrue(Files.readString(bundles).contains(name), name);
        }
    }

    private void install(String units) throws IOException {
        String repositories = tools.toUri() + ",jar:" + Built.archive("-p2.zip").toUri() + "!/";
        ProcessBuilder director = Commands.in(
                tools,
                Installed.JAVA,
                Commands.QUICK_COMPILER,
                "-jar",
                plugin(tools, "org.eclipse.equinox.launcher_"),
                "-consoleLog");
        director.command().addAll(List.of("-application", "org.eclipse.equinox.p2.director"));
        director.command().addAll(List.of("-repository", repositories, "-installIU", units));
        director.command().addAll(List.of("-destination", product.toString(), "-profile", "Product"));
        // The only platform that the product is configured for. It has no native code.
        director.command().addAll(List.of("-p2.os", "linux", "-p2.ws", "gtk", "-p2.arch", "x86_64"));
        Program.run(director);
    }

    /** The download is a repository, not an installation, so its bundles are listed to make it run. */
    private void configureDirector() throws IOException {
        String bundles = Folders.files(tools.resolve("plugins")).stream()
                .map(jar -> jar.getFileName().toString())
                .filter(name -> !name.startsWith("org.eclipse.osgi_"))
                .map(name -> name.matches("org\\.(apache\\.felix\\.scr|eclipse\\.core\\.runtime)_.*")
                        ? name + "@start"
                        : name)
                .map(name -> "reference:file:" + name)
                .collect(Collectors.joining(","));
        Path configuration = Files.createDirectories(tools.resolve("configuration"));
        Files.writeString(configuration.resolve("config.ini"), "osgi.bundles=" + bundles + "\n");
    }

    private static String startedBundle(Path jar) throws IOException {
        try (JarFile file = new JarFile(jar.toFile())) {
            Attributes headers = file.getManifest().getMainAttributes();
            return "%s,%s,%s,5,true\n"
                    .formatted(
                            headers.getValue("Bundle-SymbolicName"), headers.getValue("Bundle-Version"), jar.toUri());
        }
    }

    private static Path plugin(Path installation, String prefix) throws IOException {
        return Folders.files(installation.resolve("plugins")).stream()
                .filter(jar -> jar.getFileName().toString().startsWith(prefix))
                .findFirst()
                .orElseThrow();
    }
}
