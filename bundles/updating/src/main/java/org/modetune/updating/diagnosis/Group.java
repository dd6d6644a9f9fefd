package org.modetune.updating.diagnosis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.modetune.api.host.ModelSnapshot;
import org.modetune.api.host.Term;
import org.modetune.linalg.SparseMatrix;
import org.modetune.linalg.Vectors;
import org.modetune.updating.model.Structure;

/** A parameter of the host that an update leaves alone, with its parts of the matrices. */
final class Group {
    final String name;

    /** The DOFs on which it acts. */
    final int[] rows;

    private final List<Part> parts;

    /** A term, whose coefficient has the group to some power and may have parameters of the update. */
    private record Part(Term term, int power, SparseMatrix stiffness, SparseMatrix mass) {}

    Group(String name, List<Term> terms) {
        this.name = name;
        parts = terms.stream()
                .map(term -> new Part(
                        term,
                        term.powers().getOrDefault(name, 0),
                        Structure.sparse(term.stiffness()),
                        Structure.sparse(term.mass())))
                .toList();
        rows = parts.stream()
                .flatMap(part -> Stream.of(part.stiffness, part.mass))
                .flatMapToInt(matrix -> Arrays.stream(matrix.nonzeroRows()))
                .sorted()
                .distinct()
                .toArray();
    }

    /** Returns the terms of each parameter that a structure does not vary, in the model's order. */
    static Map<String, List<Term>> termsBeside(Structure structure, ModelSnapshot model) {
        Map<String, List<Term>> terms = new LinkedHashMap<>();
        model.parameters().forEach(parameter -> terms.put(parameter.name(), new ArrayList<>()));
        structure.parameters().forEach(parameter -> terms.remove(parameter.name()));
        for (Term term : model.terms()) {
            term.powers().keySet().stream()
                    .map(terms::get)
                    .filter(Objects::nonNull)
                    .forEach(own -> own.add(term));
        }
        return terms;
    }

    boolean hasStiffness() {
        return parts.stream().anyMatch(part -> part.stiffness.entryCount() > 0);
    }

    /** Returns uᵀKu over its elements, given value / nominal for the parameters of the update. */
    double energy(Map<String, Double> ratios, double[] displacement) {
        return parts.stream()
                .mapToDouble(part ->
                        part.term.coefficient(ratios) * Vectors.dot(displacement, part.stiffness.times(displacement)))
                .sum();
    }

    /** Returns K′·strained − λM′·moved, where the primes are derivatives by its θ. */
    double[] force(Map<String, Double> ratios, double[] strained, double eigenvalue, double[] moved) {
        double[] force = new double[moved.length];
        for (Part part : parts) {
            double slope = part.power * part.term.coefficient(ratios);
            Vectors.add(force, slope, part.stiffness.times(strained));
            if (part.mass.entryCount() > 0) {
                Vectors.add(force, -slope * eigenvalue, part.mass.times(moved));
            }
        }
        return force;
    }
}
