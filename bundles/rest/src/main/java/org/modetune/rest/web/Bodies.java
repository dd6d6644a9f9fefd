package org.modetune.rest.web;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.exc.StreamReadException;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.exc.UnrecognizedPropertyException;
import com.fasterxml.jackson.databind.exc.ValueInstantiationException;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.ext.MessageBodyReader;
import java.io.IOException;
import java.io.InputStream;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.modetune.formats.Names;
import org.modetune.rest.contract.RunRequestDto;
import org.modetune.rest.store.Json;
import org.modetune.rest.store.Refusal;
import org.modetune.rest.store.Refusal.Kind;
import org.modetune.rest.store.Uploads;

/** Reads requests' bodies within their limits, and says what is wrong with one in the contract's terms. */
public final class Bodies implements MessageBodyReader<Object> {
    private static final Pattern FILE = Pattern.compile("uploads/([^/]+)/files/?");

    private final Uploads uploads;
    private final int maxBytes;

    Bodies(Uploads uploads, long maxBytes) {
        this.uploads = uploads;
        this.maxBytes = Math.toIntExact(maxBytes);
    }

    /** Refuses a body by its stated length, before a byte of it is awaited. */
    void admit(ContainerRequestContext request) {
        String stated = request.getHeaderString(HttpHeaders.CONTENT_LENGTH);
        long length = stated == null ? 0 : Long.parseLong(stated);
        Matcher file = FILE.matcher(request.getUriInfo().getPath());
        if (request.getMethod().equals("PUT") && file.matches()) {
            // Browsers and tools label a file by its ending, or as a form.
            request.getHeaders().putSingle(HttpHeaders.CONTENT_TYPE, MediaType.APPLICATION_OCTET_STREAM);
            uploads.get(file.group(1))
                    .admit(fileName(request.getUriInfo().getQueryParameters().getFirst("name")), length);
        } else if (length > maxBytes) {
            throw tooLarge();
        }
    }

    static String fileName(@Nullable String name) {
        if (name == null) {
            throw Kind.BAD_REQUEST.because("name the file, as in files?name=modes.csv");
        }
        return name;
    }

    private Refusal tooLarge() {
        return Kind.TOO_LARGE.because("a JSON body may have " + maxBytes + " bytes");
    }

    @Override
    public boolean isReadable(Class<?> type, Type generic, Annotation[] annotations, MediaType media) {
        return type.getPackage().equals(RunRequestDto.class.getPackage());
    }

    @Override
    public Object readFrom(
            Class<Object> type,
            Type generic,
            Annotation[] annotations,
            MediaType media,
            MultivaluedMap<String, String> headers,
            InputStream body) {
        try {
            byte[] json = body.readNBytes(maxBytes + 1);
            if (json.length > maxBytes) {
                throw tooLarge();
            }
            return Optional.ofNullable(Json.read(json, type))
                    .orElseThrow(() -> Kind.BAD_REQUEST.because("the body must be a JSON object"));
        } catch (JsonProcessingException e) {
            throw Kind.BAD_REQUEST.because(explain(e));
        } catch (IOException e) {
            throw Kind.BAD_REQUEST.because("the body broke off, or is not text");
        }
    }

    /** Jackson's own messages name Java classes. */
    private static String explain(JsonProcessingException fault) {
        if (!(fault instanceof JsonMappingException mapping) || fault.getCause() instanceof StreamReadException) {
            JsonLocation place = fault.getLocation();
            return "the body is not valid JSON, has a key twice or is nested too deeply"
                    + (place == null ? "" : " (line " + place.getLineNr() + ", column " + place.getColumnNr() + ")");
        }
        String path = mapping.getPath().stream()
                .map(step -> step.getFieldName() == null ? "[" + step.getIndex() + "]" : "." + step.getFieldName())
                .collect(Collectors.joining())
                .replaceFirst("^\\.", "");
        if (fault instanceof UnrecognizedPropertyException unknown) {
            List<String> known = unknown.getKnownPropertyIds().stream()
                    .map(Object::toString)
                    .sorted()
                    .toList();
            return "unknown field " + Names.quote(path) + ": " + Names.suggest(unknown.getPropertyName(), known);
        }
        if (path.isEmpty()) {
            return "the body must be one JSON object";
        }
        if (fault instanceof ValueInstantiationException value
                && value.getType().isEnumType()) {
            return Names.quote(path) + " must be one of "
                    + Arrays.toString(value.getType().getRawClass().getEnumConstants());
        }
        return Names.quote(path) + " is missing, or is not of the type that the contract gives";
    }
}
