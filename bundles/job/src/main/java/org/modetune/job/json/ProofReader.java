package org.modetune.job.json;

import static org.modetune.job.json.JsonCursor.requireAtMost;
import static org.modetune.job.json.JsonCursor.required;

import java.io.IOException;
import java.util.List;
import org.modetune.api.Vector;
import org.modetune.api.solver.Monomial;
import org.modetune.api.solver.Proof;

/** Reads the proofs of one certificate, and refuses them as soon as their check would take absurdly long. */
final class ProofReader {
    private static final int MAX_TERMS = 1_000_000;
    private static final int MAX_MONOMIALS = 4_000;
    private static final int MAX_DEGREE = 24;
    private static final long MAX_GRAM_ENTRIES = 50_000_000;
    private static final long MAX_PRODUCTS = 50_000_000_000L;

    /** All proofs together may cost as much as this many of the largest. */
    private static final int ALL_BOXES = 20;

    private final JsonCursor json;
    private final Cost all = new Cost();
    private Cost own = new Cost();

    ProofReader(JsonCursor json) {
        this.json = json;
    }

    Proof proof() throws IOException {
        own = new Cost();
        Vector centre = null;
        Vector scale = null;
        List<Proof.Term> terms = null;
        json.startObject();
        while (json.nextKey()) {
            switch (json.key()) {
                case "centre" -> centre = json.vector();
                case "scale" -> scale = json.vector();
                case "terms" -> terms = json.list(MAX_TERMS, "terms", this::term);
                default -> throw json.unknownKey();
            }
        }
        return new Proof(required(centre, "centre"), required(scale, "scale"), required(terms, "terms"));
    }

    private Proof.Term term() throws IOException {
        Proof.Multiplier multiplier = null;
        Integer index = null;
        List<Monomial> basis = null;
        List<Vector> roots = null;
        json.startObject();
        while (json.nextKey()) {
            switch (json.key()) {
                case "multiplier" -> multiplier = json.choice(Proof.Multiplier.values());
                case "index" -> index = json.index();
                case "basis" -> basis = json.list(MAX_MONOMIALS, "monomials in a term", this::monomial);
                case "roots" -> roots = json.list(MAX_MONOMIALS, "roots in a term", json::vector);
                default -> throw json.unknownKey();
            }
        }
        Proof.Term term = new Proof.Term(
                required(multiplier, "multiplier"),
                required(index, "index"),
                required(basis, "basis"),
                required(roots, "roots"));
        charge(term.basis().size(), term.roots().size());
        return term;
    }

    private Monomial monomial() throws IOException {
        return Monomial.of(json.list(MAX_DEGREE, "factors in a monomial", json::index).stream()
                .mapToInt(Integer::intValue)
                .toArray());
    }

    private void charge(long monomials, long roots) {
        requireAtMost(roots, monomials, "roots, one for each of the term's monomials");
        own.add(monomials, roots);
        all.add(monomials, roots);
        requireAtMost(own.gramEntries, MAX_GRAM_ENTRIES, "entries in all Gram matrices of a proof");
        requireAtMost(own.products, MAX_PRODUCTS, "products to check a proof");
        requireAtMost(all.gramEntries, ALL_BOXES * MAX_GRAM_ENTRIES, "entries in the Gram matrices of all boxes");
        requireAtMost(all.products, ALL_BOXES * MAX_PRODUCTS, "products to check all boxes");
    }

    private static final class Cost {
        long gramEntries;
        long products;

        void add(long monomials, long roots) {
            gramEntries += monomials * monomials;
            products += roots * monomials * monomials;
        }
    }
}
