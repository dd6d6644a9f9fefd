package org.modetune.test.baseline;

import aQute.bnd.osgi.Jar;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;

/** The jars of one version's stand-alone distribution, which holds every bundle. */
final class Distribution implements AutoCloseable {
    private final Map<String, Path> jars = new TreeMap<>();
    private final URLClassLoader classes;

    Distribution(Path home) throws IOException {
        List<URL> urls = new ArrayList<>();
        try (Stream<Path> files = Files.walk(home)) {
            for (Path jar :
                    files.filter(file -> file.toString().endsWith(".jar")).toList()) {
                jars.put(jar.getFileName().toString().replace(".jar", ""), jar);
                urls.add(jar.toUri().toURL());
            }
        }
        classes = new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
    }

    /** Returns the names of Modetune's bundles that export something to others. */
    List<String> exporters() throws Exception {
        List<String> names = new ArrayList<>();
        for (String name : jars.keySet()) {
            try (Jar jar = open(name)) {
                if (name.startsWith("org.modetune.")
                        && !Comparison.publicPackages(jar).isEmpty()) {
                    names.add(name);
                }
            }
        }
        return names;
    }

    Jar open(String bundle) throws IOException {
        if (!jars.containsKey(bundle)) {
            throw new AssertionError("the bundle " + bundle + " is gone");
        }
        return new Jar(jars.get(bundle).toFile());
    }

    /** Returns the names of the classes in the packages that a bundle exports to others. */
    Set<String> exportedClasses(String bundle) throws Exception {
        Set<String> names = new TreeSet<>();
        try (Jar jar = open(bundle)) {
            for (String exported : Comparison.publicPackages(jar)) {
                jar.getDirectory(exported.replace('.', '/')).keySet().stream()
                        .filter(path -> path.endsWith(".class"))
                        .forEach(path -> names.add(path.replace(".class", "").replace('/', '.')));
            }
        }
        return names;
    }

    Class<?> load(String name) throws ClassNotFoundException {
        return classes.loadClass(name);
    }

    @Override
    public void close() throws IOException {
        classes.close();
    }
}
