package org.modetune.job.json;

import static org.modetune.job.json.JsonCursor.requireAtMost;
import static org.modetune.job.json.JsonCursor.required;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.modetune.api.InputException;
import org.modetune.api.Vector;
import org.modetune.api.solver.Proof;
import org.modetune.api.update.Certificate;
import org.modetune.api.update.Objective;

/** Streams a certificate from its file, and refuses one whose check would take absurdly long. */
public final class CertificateReader {
    private static final long MAX_MEBIBYTES = 1024;
    private static final long MAX_TOKENS = 40_000_000;
    private static final int MAX_TEXT = 10_000;
    private static final int MAX_ITEMS = 1_000_000;

    private static final JsonFactory FACTORY = Json.factory()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxDocumentLength(MAX_MEBIBYTES << 20)
                    .maxTokenCount(MAX_TOKENS)
                    .maxStringLength(MAX_TEXT)
                    .maxNameLength(MAX_TEXT)
                    .build())
            .build();

    private final JsonCursor json;

    private CertificateReader(JsonParser parser) {
        json = new JsonCursor(parser);
    }

    /** A certificate, and the name of each entry of its θ. */
    public record Contents(List<String> parameters, Certificate certificate) {}

    public static Contents read(Path file) {
        if (Files.isDirectory(file)) {
            throw new InputException(file + ": this is a folder, not a file");
        }
        try {
            // A token is at least a byte, and takes far more in memory, so a large file's are first counted alone.
            if (Files.size(file) > MAX_TOKENS) {
                parse(file, JsonParser::skipChildren);
            }
            return parse(file, parser -> new CertificateReader(parser).whole());
        } catch (NoSuchFileException e) {
            throw new InputException(file + ": no such file", e);
        } catch (AccessDeniedException e) {
            throw new InputException(file + ": permission denied", e);
        } catch (IOException e) {
            throw new InputException(file + ": cannot be read: " + e.getMessage(), e);
        }
    }

    private interface Pass<T> {
        T over(JsonParser parser) throws IOException;
    }

    private static <T> T parse(Path file, Pass<T> pass) throws IOException {
        try (InputStream in = Files.newInputStream(file);
                JsonParser parser = FACTORY.createParser(in)) {
            return parse(file, parser, pass);
        }
    }

    private static <T> T parse(Path file, JsonParser parser, Pass<T> pass) throws IOException {
        try {
            requireAtMost(Files.size(file), MAX_MEBIBYTES << 20, "bytes");
            parser.nextToken();
            return pass.over(parser);
        } catch (InputException e) {
            throw e.at(place(file, parser));
        } catch (StreamConstraintsException e) {
            throw new InputException(place(file, parser) + ": this is over a limit: " + summary(e), e);
        } catch (JsonProcessingException e) {
            throw new InputException(place(file, parser) + ": this is not a certificate in JSON: " + summary(e), e);
        }
    }

    private static String place(Path file, JsonParser parser) {
        return file + ", line " + parser.currentLocation().getLineNr();
    }

    /** Leaves out the parser's advice to programmers. */
    private static String summary(JsonProcessingException fault) {
        return fault.getOriginalMessage().replaceAll(", from `[^`]*`|(?s): .*| \\(for .*", "");
    }

    private Contents whole() throws IOException {
        Contents contents = document();
        if (!json.isLast()) {
            throw new InputException("more follows the end of the certificate");
        }
        return contents;
    }

    private Contents document() throws IOException {
        Integer format = null;
        Objective objective = null;
        Double value = null;
        Double lowerBound = null;
        List<Estimate> parameters = null;
        Proof proof = null;
        List<List<Vector>> bases = List.of();
        ProofReader proofs = new ProofReader(json);
        CoverReader cover = new CoverReader(json, proofs);
        json.startObject();
        while (json.nextKey()) {
            switch (json.key()) {
                case "format" -> format = format();
                case "objective" -> objective = json.choice(Objective.values());
                case "value" -> value = json.number();
                case "lowerBound" -> lowerBound = json.number();
                case "parameters" -> parameters = json.list(MAX_ITEMS, "parameters", this::estimate);
                case "proof" -> proof = proofs.proof();
                case "reducedBases" ->
                    bases = json.list(MAX_ITEMS, "bases", () -> json.list(MAX_ITEMS, "vectors", json::vector));
                default -> cover.readKey();
            }
        }
        if (required(format, "format") == CertificateWriter.WITH_BOXES) {
            if (proof != null) {
                throw new InputException("a certificate of format 2 has its proofs in \"boxes\", and no key \"proof\"");
            }
            proof = cover.cover().toProof();
        } else if (cover.hasKeys()) {
            throw new InputException("a certificate of format 1 has no \"boxes\", \"ranges\" or \"weights\"");
        }
        List<Estimate> estimates = required(parameters, "parameters");
        return new Contents(
                estimates.stream().map(Estimate::name).toList(),
                new Certificate(
                        required(objective, "objective"),
                        Vector.of(
                                estimates.stream().mapToDouble(Estimate::theta).toArray()),
                        required(value, "value"),
                        required(lowerBound, "lowerBound"),
                        Optional.ofNullable(proof),
                        bases));
    }

    private int format() throws IOException {
        int format = json.index();
        if (format != CertificateWriter.PLAIN && format != CertificateWriter.WITH_BOXES) {
            throw new InputException("this version of Modetune reads certificates of format 1 or 2, not " + format);
        }
        return format;
    }

    private record Estimate(String name, double theta) {}

    private Estimate estimate() throws IOException {
        String name = null;
        Double theta = null;
        json.startObject();
        while (json.nextKey()) {
            switch (json.key()) {
                case "name" -> name = json.text();
                case "theta" -> theta = json.number();
                default -> throw json.unknownKey();
            }
        }
        return new Estimate(required(name, "name"), required(theta, "theta"));
    }
}
