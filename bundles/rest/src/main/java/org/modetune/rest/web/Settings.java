package org.modetune.rest.web;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.LongSupplier;
import org.modetune.api.InputException;
import org.modetune.formats.Names;
import org.modetune.rest.contract.LimitsDto;
import org.modetune.rest.store.Ids;
import org.osgi.framework.BundleContext;

/** The configuration, checked. */
record Settings(Path folder, Access access, boolean dedicated, LimitsDto limits) {
    private static final String LIMIT = "limit.";

    static Settings of(WorkbenchConfiguration given, Collection<String> keys, BundleContext context) {
        Set<String> known = new TreeSet<>();
        BiFunction<String, LongSupplier, Long> limit = (name, value) -> {
            known.add(name);
            return positive(name, value);
        };
        LimitsDto limits = new LimitsDto(
                (long) capped(limit.apply("jsonBytes", given::limit_jsonBytes)),
                limit.apply("uploadBytes", given::limit_uploadBytes),
                capped(limit.apply("uploadFiles", given::limit_uploadFiles)),
                capped(limit.apply("uploads", given::limit_uploads)),
                capped(limit.apply("jobs", given::limit_jobs)),
                capped(limit.apply("activeRuns", given::limit_activeRuns)),
                capped(limit.apply("keptRuns", given::limit_keptRuns)),
                limit.apply("diskBytes", given::limit_diskBytes));
        for (String key : keys) {
            if (key.startsWith(LIMIT) && !known.contains(key.substring(LIMIT.length()))) {
                String name = key.substring(LIMIT.length());
                throw new InputException("there is no limit " + Names.quote(name) + ": " + Names.suggest(name, known));
            }
        }
        String token = Objects.requireNonNullElse(given._token(), "");
        Access access = new Access(
                token.isEmpty() ? Ids.random(20) : token,
                given.remote(),
                List.of(Objects.requireNonNullElse(given.hosts(), new String[0])));
        return new Settings(
                folder(Objects.requireNonNullElse(given.folder(), ""), context), access, given.dedicated(), limits);
    }

    private static Path folder(String name, BundleContext context) {
        if (!name.isEmpty()) {
            try {
                return Path.of(name);
            } catch (InvalidPathException e) {
                throw new InputException(Names.quote(name) + " is not a folder's name", e);
            }
        }
        return Optional.ofNullable(context.getDataFile("workbench"))
                .orElseThrow(() -> new InputException("this framework stores no files: set \"folder\""))
                .toPath();
    }

    private static long positive(String name, LongSupplier setting) {
        String complaint = "the limit \"" + name + "\" must be a positive whole number";
        long value;
        try {
            value = setting.getAsLong();
        } catch (RuntimeException notANumber) {
            throw new InputException(complaint, notANumber);
        }
        if (value < 1) {
            throw new InputException(complaint);
        }
        return value;
    }

    private static int capped(long value) {
        return (int) Math.min(value, 1 << 30);
    }
}
