package org.modetune.distribution;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.modetune.distribution.Feature.Kind;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xml.sax.SAXException;

/** The features that the distribution's POM lists as profiles, with the jars that Maven found for them. */
public final class FeatureList {
    /** A line from {@code dependency:list}: group, artifact, type, version, scope and file. */
    private static final Pattern RESOLVED = Pattern.compile("\\s*([^:\\s]+:[^:]+):jar:([^:]+):[a-z]+:(.+\\.jar).*");

    private final Path pom;
    private final Map<String, Artifact> resolved = new HashMap<>();
    private final Map<String, Feature> features = new LinkedHashMap<>();

    private FeatureList(Path pom) {
        this.pom = pom;
    }

    /** Reads the list in a module's folder, once Maven has written {@code target/resolved.txt} there. */
    public static FeatureList read(Path module) throws IOException {
        FeatureList list = new FeatureList(module.resolve("pom.xml"));
        Files.readAllLines(module.resolve("target/resolved.txt")).forEach(list::addResolved);
        for (Element profile : children(parse(list.pom), "profiles", "profile")) {
            Feature feature = list.feature(profile);
            list.features.put(feature.name(), feature);
        }
        list.features.values().forEach(list::checkRequirements);
        return list;
    }

    public List<Feature> all() {
        return List.copyOf(features.values());
    }

    /** The jars of a feature and of all that it requires, directly or not. */
    public Set<Artifact> closure(Feature feature) {
        Set<Feature> reached = new LinkedHashSet<>();
        visit(feature, reached);
        return reached.stream()
                .flatMap(each -> each.artifacts().stream())
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    private void visit(Feature feature, Set<Feature> reached) {
        if (reached.add(feature)) {
            feature.requires().forEach(name -> visit(required(feature, name), reached));
        }
    }

    private void addResolved(String line) {
        Matcher match = RESOLVED.matcher(line);
        if (match.matches()) {
            String[] name = match.group(1).split(":", 2);
            resolved.put(match.group(1), new Artifact(name[0], name[1], match.group(2), Path.of(match.group(3))));
        }
    }

    private Feature feature(Element profile) {
        String name = text(profile, "id");
        List<Artifact> bundles = new ArrayList<>();
        List<Artifact> provided = new ArrayList<>();
        for (Element dependency : children(profile, "dependencies", "dependency")) {
            String key = text(dependency, "groupId") + ":" + text(dependency, "artifactId");
            Artifact artifact = resolved.get(key);
            if (artifact == null) {
                throw mistake(name, "Maven did not resolve " + key + "; is the profile active by default?");
            }
            (text(dependency, "scope").equals("provided") ? provided : bundles).add(artifact);
        }
        Kind kind = switch (text(profile, "properties", "feature.kind")) {
            case "standard" -> Kind.STANDARD;
            case "optional" -> Kind.OPTIONAL;
            case "stand-alone" -> Kind.STAND_ALONE;
            case "class-path" -> Kind.CLASS_PATH;
            default -> throw mistake(name, "feature.kind must be standard, optional, stand-alone or class-path");
        };
        String requires = text(profile, "properties", "feature.requires");
        return new Feature(
                name,
                kind,
                text(profile, "properties", "feature.description"),
                requires.isEmpty() ? List.of() : List.of(requires.split("\\s+")),
                List.copyOf(bundles),
                List.copyOf(provided));
    }

    private void checkRequirements(Feature feature) {
        for (String name : feature.requires()) {
            if (!required(feature, name).isPublished() && feature.isPublished()) {
                throw mistake(feature.name(), "it requires " + name + ", which other applications cannot install");
            }
        }
    }

    private Feature required(Feature feature, String name) {
        Feature required = features.get(name);
        if (required == null) {
            throw mistake(feature.name(), "it requires " + name + ", which is not one of " + features.keySet());
        }
        return required;
    }

    private IllegalArgumentException mistake(String feature, String cause) {
        return new IllegalArgumentException(pom + ", feature " + feature + ": " + cause);
    }

    private static Element parse(Path file) throws IOException {
        try {
            return DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .parse(file.toFile())
                    .getDocumentElement();
        } catch (ParserConfigurationException | SAXException e) {
            throw new IOException("cannot read " + file, e);
        }
    }

    private static List<Element> children(Element parent, String... path) {
        List<Element> level = List.of(parent);
        for (String name : path) {
            List<Element> next = new ArrayList<>();
            for (Element element : level) {
                for (Node node = element.getFirstChild(); node != null; node = node.getNextSibling()) {
                    if (node instanceof Element child && child.getTagName().equals(name)) {
                        next.add(child);
                    }
                }
            }
            level = next;
        }
        return level;
    }

    private static String text(Element parent, String... path) {
        List<Element> found = children(parent, path);
        return found.isEmpty() ? "" : found.get(0).getTextContent().strip();
    }
}
