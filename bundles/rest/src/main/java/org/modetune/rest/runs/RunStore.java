package org.modetune.rest.runs;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.modetune.api.InputException;
import org.modetune.rest.contract.ModelParameterDto;
import org.modetune.rest.contract.RunDto;
import org.modetune.rest.store.DataFolder;
import org.modetune.rest.store.Json;
import org.osgi.service.log.Logger;

/**
 * Runs on disk, a folder each. Its {@code run.json} holds the format, the run as the contract has it, and the size of
 * each other file. That file is replaced atomically and after the others, so a run is whole or says that it is not.
 */
final class RunStore {
    static final Pattern ID = Pattern.compile("[0-9a-f]{20}");

    private static final int FORMAT = 1;
    private static final String RECORD = "run.json";

    private final DataFolder data;
    private final Logger log;

    RunStore(DataFolder data, Logger log) {
        this.data = data;
        this.log = log;
    }

    /** Returns the runs that can be read. Any other is left as it is, for a newer version or for its owner. */
    List<RunDto> load() throws IOException {
        List<RunDto> runs = new ArrayList<>();
        for (Path folder : DataFolder.list(data.runs())) {
            if (ID.matcher(String.valueOf(folder.getFileName())).matches()) {
                try {
                    load(folder).ifPresent(runs::add);
                } catch (IOException | RuntimeException e) {
                    log.warn("the run in {} is left out: {}", folder, reason(e));
                }
            }
        }
        return runs;
    }

    private static String reason(Exception fault) {
        if (fault instanceof InputException) {
            return String.valueOf(fault.getMessage());
        }
        return fault instanceof NoSuchFileException
                ? fault.getMessage() + " is missing"
                : "its " + RECORD + " cannot be read";
    }

    private Optional<RunDto> load(Path folder) throws IOException {
        // A server that died before the first record had not yet told anyone of the run.
        if (DataFolder.list(folder).stream().allMatch(RunStore::isDraft)) {
            DataFolder.deleteTree(folder);
            return Optional.empty();
        }
        data.count(sizeOf(folder));
        JsonNode stored = Json.MAPPER.readTree(Files.readAllBytes(folder.resolve(RECORD)));
        int format = stored.required("format").intValue();
        if (format != FORMAT) {
            throw new InputException("it has format " + format + ", and this version reads format " + FORMAT);
        }
        RunDto run = Json.MAPPER
                .readerFor(RunDto.class)
                .without(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
                .readValue(stored.required("run"));
        if (!folder.endsWith(run.getId()) || !ID.matcher(run.getId()).matches()) {
            throw new InputException("its folder has been renamed");
        }
        for (RunFile file : filesOf(run)) {
            if (Files.size(folder.resolve(file.fileName()))
                    != stored.required("bytes").required(file.fileName()).longValue()) {
                throw new InputException("its " + file.fileName() + " is not as it was written");
            }
        }
        return Optional.of(run);
    }

    private static boolean isDraft(Path file) {
        return String.valueOf(file.getFileName()).matches("\\..*\\.tmp");
    }

    static List<RunFile> filesOf(RunDto run) {
        return Arrays.stream(RunFile.values())
                .filter(file -> switch (file) {
                    case CERTIFICATE -> run.getHasCertificate();
                    case VTK -> Boolean.TRUE.equals(run.getHasVtk());
                    case RESULT, JOB, REPORT -> run.getHasResult();
                })
                .toList();
    }

    Path path(String id, RunFile file) {
        return data.runs().resolve(id).resolve(file.fileName());
    }

    /** Writes these files and then the record, and deletes any file that the record does not speak of. */
    void save(RunDto run, Map<RunFile, Consumer<Path>> files) throws IOException {
        Path folder = Files.createDirectories(data.runs().resolve(run.getId()));
        long before = sizeOf(folder);
        try {
            files.forEach((file, content) -> content.accept(path(run.getId(), file)));
            Map<String, Long> bytes = new TreeMap<>();
            for (RunFile file : filesOf(run)) {
                bytes.put(file.fileName(), Files.size(path(run.getId(), file)));
            }
            for (Path file : DataFolder.list(folder)) {
                String name = String.valueOf(file.getFileName());
                if (run.getHasResult() ? isDraft(file) : !name.equals(RECORD)) {
                    Files.delete(file);
                }
            }
            Json.store(folder.resolve(RECORD), new TreeMap<>(Map.of("format", FORMAT, "run", run, "bytes", bytes)));
        } catch (InputException unwritable) {
            // It names a path, and the fault is not the client's.
            throw new IOException(unwritable.getMessage(), unwritable);
        } finally {
            data.count(sizeOf(folder) - before);
        }
    }

    /** Returns the values that a run found, by parameter. */
    Map<String, Double> valuesOf(String id) throws IOException {
        Found found = Json.readStored(path(id, RunFile.RESULT), Found.class);
        Map<String, Double> values = new LinkedHashMap<>();
        found.parameters().forEach(parameter -> values.put(parameter.getName(), parameter.getValue()));
        return values;
    }

    private record Found(List<ModelParameterDto> parameters) {}

    void delete(String id) throws IOException {
        Path folder = data.runs().resolve(id);
        if (Files.exists(folder)) {
            long bytes = sizeOf(folder);
            data.discard(folder);
            data.count(-bytes);
        }
    }

    private static long sizeOf(Path folder) throws IOException {
        return DataFolder.list(folder).stream()
                .mapToLong(file -> file.toFile().length())
                .sum();
    }
}
