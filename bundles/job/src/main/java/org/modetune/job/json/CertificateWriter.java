package org.modetune.job.json;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.modetune.api.Vector;
import org.modetune.api.solver.Proof;
import org.modetune.api.update.Certificate;

/** Streams a certificate as JSON, with a line for each claim, parameter, term and vector. */
public final class CertificateWriter {
    static final int FORMAT = 1;

    private final Writer out;

    private CertificateWriter(Writer out) {
        this.out = out;
    }

    public static void write(List<String> parameters, Certificate certificate, Writer out) throws IOException {
        new CertificateWriter(out).document(parameters, certificate);
    }

    static String name(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    private void document(List<String> names, Certificate certificate) throws IOException {
        out.write("{\n  \"format\": " + FORMAT);
        out.write(",\n  \"objective\": " + Json.inline(name(certificate.objective())));
        out.write(",\n  \"value\": " + certificate.value());
        out.write(",\n  \"lowerBound\": " + certificate.lowerBound());
        out.write(",\n  \"parameters\": ");
        lines(
                IntStream.range(0, names.size()).boxed().toList(),
                "  ",
                j -> out.write("{\"name\": " + Json.inline(names.get(j)) + ", \"theta\": "
                        + certificate.theta().get(j) + "}"));
        if (certificate.proof().isPresent()) {
            proof(certificate.proof().get());
        }
        out.write(",\n  \"reducedBases\": ");
        lines(certificate.reducedBases(), "  ", basis -> lines(basis, "    ", this::vector));
        out.write("\n}\n");
    }

    private void proof(Proof proof) throws IOException {
        out.write(",\n  \"proof\": {\n    \"centre\": ");
        vector(proof.centre());
        out.write(",\n    \"scale\": ");
        vector(proof.scale());
        out.write(",\n    \"terms\": ");
        lines(proof.terms(), "    ", this::term);
        out.write("\n  }");
    }

    private void term(Proof.Term term) throws IOException {
        List<List<Integer>> basis = term.basis().stream()
                .map(monomial -> IntStream.range(0, monomial.degree())
                        .mapToObj(monomial::factor)
                        .toList())
                .toList();
        out.write("{\"multiplier\": " + Json.inline(name(term.multiplier())) + ", \"index\": " + term.index());
        out.write(", \"basis\": " + Json.inline(basis) + ", \"roots\": ");
        lines(term.roots(), "      ", this::vector);
        out.write("}");
    }

    /** {@link Double#toString} gives as many digits as tell a double from its neighbours. */
    private void vector(Vector vector) throws IOException {
        out.write(Arrays.toString(vector.toArray()));
    }

    private <T> void lines(List<T> items, String indent, Item<T> item) throws IOException {
        out.write("[");
        for (int k = 0; k < items.size(); k++) {
            out.write((k == 0 ? "\n  " : ",\n  ") + indent);
            item.write(items.get(k));
        }
        out.write(items.isEmpty() ? "]" : "\n" + indent + "]");
    }

    private interface Item<T> {
        void write(T item) throws IOException;
    }
}
