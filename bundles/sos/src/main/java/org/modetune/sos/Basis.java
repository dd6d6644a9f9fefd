package org.modetune.sos;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.modetune.api.solver.Monomial;

/** The monomials of one Gram matrix, ascending. Every divisor of a member is a member, so 1 comes first. */
final class Basis {
    private final List<Monomial> monomials;
    private final Set<Monomial> members;

    private Basis(Set<Monomial> members) {
        this.members = members;
        this.monomials = members.stream().sorted().toList();
    }

    /** Returns the smallest basis that holds the monomials. */
    static Basis spanning(Collection<Monomial> monomials) {
        Set<Monomial> members = new HashSet<>(Set.of(Monomial.ONE));
        monomials.forEach(monomial -> addWithDivisors(monomial, members));
        return new Basis(members);
    }

    private static void addWithDivisors(Monomial monomial, Set<Monomial> members) {
        if (members.add(monomial)) {
            for (int f = 0; f < monomial.degree(); f++) {
                addWithDivisors(monomial.without(f), members);
            }
        }
    }

    /** Returns the smallest basis that holds the root of each square among the monomials. */
    static Basis rootsOfSquares(List<Monomial> monomials) {
        List<Monomial> roots = new ArrayList<>();
        for (Monomial monomial : monomials) {
            Monomial root = Monomial.of(IntStream.range(0, monomial.degree() / 2)
                    .map(f -> monomial.factor(2 * f))
                    .toArray());
            if (root.times(root).equals(monomial)) {
                roots.add(root);
            }
        }
        return spanning(roots);
    }

    /** Tells whether a monomial is the product of two members. */
    boolean hasProduct(Monomial monomial) {
        return splits(monomial, 0, Monomial.ONE, Monomial.ONE);
    }

    /** Deals the factors from {@code next} on to two members. */
    private boolean splits(Monomial monomial, int next, Monomial left, Monomial right) {
        if (!members.contains(left) || !members.contains(right)) {
            return false;
        }
        if (next == monomial.degree()) {
            return true;
        }
        Monomial factor = Monomial.of(monomial.factor(next));
        return splits(monomial, next + 1, left.times(factor), right)
                || splits(monomial, next + 1, left, right.times(factor));
    }

    /** Returns all monomials in the variables up to a degree: z₀ in equation (9). */
    static Basis dense(int[] variables, int degree) {
        Set<Monomial> members = new HashSet<>(Set.of(Monomial.ONE));
        for (int d = 0; d < degree; d++) {
            for (Monomial lower : List.copyOf(members)) {
                Arrays.stream(variables).forEach(variable -> members.add(lower.times(Monomial.of(variable))));
            }
        }
        return new Basis(members);
    }

    List<Monomial> monomials() {
        return monomials;
    }

    int size() {
        return monomials.size();
    }

    int[] variables() {
        return monomials.stream()
                .filter(m -> m.degree() == 1)
                .mapToInt(m -> m.factor(0))
                .toArray();
    }

    boolean covers(Basis other) {
        return other.size() <= size() && members.containsAll(other.monomials);
    }

    Basis union(Basis other) {
        Set<Monomial> union = new HashSet<>(members);
        union.addAll(other.members);
        return new Basis(union);
    }

    /** Adds the product of each variable that leads a product here with each variable that ends one. */
    Basis withAllProducts() {
        List<Monomial> products =
                monomials.stream().filter(m -> m.degree() == 2).toList();
        int[] ends = products.stream().mapToInt(m -> m.factor(1)).distinct().toArray();
        Set<Monomial> all = new HashSet<>(members);
        products.stream()
                .mapToInt(m -> m.factor(0))
                .distinct()
                .forEach(first -> Arrays.stream(ends).forEach(last -> all.add(Monomial.of(first, last))));
        return new Basis(all);
    }

    /** Returns the members whose products with every member of {@code factors} are members too. */
    Basis quotient(Basis factors) {
        return spanning(monomials.stream()
                .filter(monomial ->
                        factors.monomials.stream().allMatch(factor -> members.contains(monomial.times(factor))))
                .toList());
    }

    /** Drops each basis that another covers, since its Gram matrix could be part of that one's. Keeps the order. */
    static List<Basis> maximal(List<Basis> bases) {
        Map<Monomial, List<Basis>> holders = new HashMap<>();
        Set<Basis> kept = new HashSet<>();
        for (Basis basis : bases.stream()
                .sorted(Comparator.comparingInt(Basis::size).reversed())
                .toList()) {
            Monomial last = basis.monomials.get(basis.size() - 1);
            if (holders.getOrDefault(last, List.of()).stream().noneMatch(holder -> holder.covers(basis))) {
                kept.add(basis);
                basis.monomials.forEach(m ->
                        holders.computeIfAbsent(m, key -> new ArrayList<>()).add(basis));
            }
        }
        return bases.stream().filter(kept::contains).distinct().toList();
    }
}
