package org.modetune.test.baseline;

import aQute.bnd.differ.Baseline;
import aQute.bnd.differ.DiffPluginImpl;
import aQute.bnd.osgi.Domain;
import aQute.bnd.osgi.Jar;
import aQute.bnd.service.diff.Delta;
import aQute.bnd.service.diff.Diff;
import aQute.libg.reporter.ReporterAdapter;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** What bnd finds changed in the packages that a bundle exports to others. */
final class Comparison {
    private final Set<String> released;
    private final Set<String> today;
    private final List<Baseline.Info> kept;

    Comparison(Jar releasedJar, Jar todaysJar) throws Exception {
        released = publicPackages(releasedJar);
        today = publicPackages(todaysJar);
        kept = new Baseline(new ReporterAdapter(), new DiffPluginImpl())
                .baseline(todaysJar, releasedJar, null).stream()
                        .filter(info -> released.contains(info.packageName) && today.contains(info.packageName))
                        .toList();
    }

    /** Leaves out the exports that only an import with {@code private.import} is wired to. */
    static Set<String> publicPackages(Jar jar) throws Exception {
        Set<String> names = new TreeSet<>();
        Domain.domain(jar.getManifest()).getExportPackage().forEach((name, clause) -> {
            if (!"modetune".equals(clause.get("mandatory:"))) {
                names.add(name);
            }
        });
        return names;
    }

    /** Returns what would break a program. bnd itself would accept that under a new major version. */
    List<String> breaks() {
        return Stream.concat(
                        released.stream().filter(name -> !today.contains(name)).map(name -> name + " REMOVED"),
                        changes(Delta.MAJOR))
                .toList();
    }

    List<String> additions() {
        return Stream.concat(
                        today.stream().filter(name -> !released.contains(name)).map(name -> name + " ADDED"),
                        changes(Delta.MINOR))
                .toList();
    }

    /** Returns the versions that do not say what changed. A released import accepts no new major version. */
    List<String> wrongVersions() {
        return kept.stream()
                .filter(info -> info.mismatch || info.newerVersion.getMajor() != info.olderVersion.getMajor())
                .map(info -> "%s has version %s for a %s change since %s; bnd suggests %s"
                        .formatted(
                                info.packageName,
                                info.newerVersion,
                                info.packageDiff.getDelta(),
                                info.olderVersion,
                                info.suggestedVersion))
                .toList();
    }

    private Stream<String> changes(Delta kind) {
        return kept.stream()
                .filter(info -> info.packageDiff.getDelta() == kind)
                .flatMap(info -> members(info.packageDiff, kind));
    }

    /** Follows a change of one kind down to the types and members that were added or removed. */
    private static Stream<String> members(Diff diff, Delta kind) {
        if (diff.getDelta() == Delta.ADDED || diff.getDelta() == Delta.REMOVED) {
            return Stream.of(diff.getName() + " " + diff.getDelta());
        }
        if (diff.getDelta() != kind) {
            return Stream.empty();
        }
        return diff.getChildren().stream()
                .flatMap(child -> members(child, kind))
                .map(member -> diff.getName() + " > " + member);
    }
}
