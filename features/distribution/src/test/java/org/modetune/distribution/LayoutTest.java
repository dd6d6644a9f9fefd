package org.modetune.distribution;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LayoutTest {
    @TempDir
    Path module;

    private final StringBuilder profiles = new StringBuilder();
    private final StringBuilder resolved = new StringBuilder("The following files have been resolved:\n");

    @Test
    void anOptionalFeatureHoldsWhatItRequiresAndTheStartedBundlesLack() throws IOException {
        feature("core", "standard", "", "api", "json");
        feature("report", "optional", "core", "charts");
        feature("web", "optional", "report", "server", "json");
        feature("launcher", "class-path", "", "framework");
        Path home = module.resolve("home");

        Layout.copyJars(read(), home);

        assertEquals(
                List.of(
                        Path.of("bundles/api.jar"),
                        Path.of("bundles/json.jar"),
                        Path.of("lib/framework.jar"),
                        Path.of("optional/report/charts.jar"),
                        Path.of("optional/web/charts.jar"),
                        Path.of("optional/web/server.jar")),
                Folders.files(home).stream().map(home::relativize).toList());
    }

    @Test
    void anUnknownRequirementIsRefusedByName() throws IOException {
        feature("web", "optional", "kore", "server");

        assertRefused("feature web: it requires kore, which is not one of [web]");
    }

    @Test
    void aPublishedFeatureCannotRequireTheCommandLine() throws IOException {
        feature("cli", "stand-alone", "", "commands");
        feature("web", "optional", "cli", "server");

        assertRefused("feature web: it requires cli, which other applications cannot install");
    }

    private void assertRefused(String message) {
        assertEquals(
                module.resolve("pom.xml") + ", " + message,
                assertThrows(IllegalArgumentException.class, this::read).getMessage());
    }

    private void feature(String name, String kind, String requires, String... bundles) throws IOException {
        profiles.append("<profile><id>%s</id><properties><feature.kind>%s</feature.kind>".formatted(name, kind))
                .append("<feature.requires>%s</feature.requires></properties><dependencies>".formatted(requires));
        for (String bundle : bundles) {
            Path jar = Files.writeString(module.resolve(bundle + " 1.jar"), bundle);
            profiles.append(
                    "<dependency><groupId>g</groupId><artifactId>%s</artifactId></dependency>".formatted(bundle));
            resolved.append("   g:%s:jar:1:compile:%s -- module %s (auto)\n".formatted(bundle, jar, bundle));
        }
        profiles.append("</dependencies></profile>");
    }

    private FeatureList read() throws IOException {
        Files.writeString(module.resolve("pom.xml"), "<project><profiles>" + profiles + "</profiles></project>");
        Files.writeString(Files.createDirectories(module.resolve("target")).resolve("resolved.txt"), resolved);
        return FeatureList.read(module);
    }
}
