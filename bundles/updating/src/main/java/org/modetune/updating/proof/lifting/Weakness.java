package org.modetune.updating.proof.lifting;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.modetune.api.Vector;
import org.modetune.api.solver.Monomial;
import org.modetune.linalg.Vectors;
import org.modetune.updating.proof.bound.SolverAccess;
import org.modetune.updating.proof.minorant.Minorant;

/** Where a minorant's relaxation is lowest, as the solver told it: by its moments, or failing that by its best point. */
final class Weakness {
    private static final int MOST_COMPONENTS = 20;

    private final Minorant minorant;

    /** Each gives a value for every monomial, and the outer products of those sum to the moments. */
    private final List<ToDoubleFunction<Monomial>> components = new ArrayList<>();

    Weakness(Minorant minorant, SolverAccess.Answer answer) {
        this.minorant = minorant;
        Map<Monomial, Integer> places = new HashMap<>();
        answer.basis().forEach(monomial -> places.putIfAbsent(monomial, places.size()));
        answer.components().stream()
                .limit(MOST_COMPONENTS)
                .forEach(component -> components.add(monomial -> {
                    Integer place = places.get(monomial);
                    return place == null ? 0 : component.get(place);
                }));
        if (components.isEmpty()) {
            answer.solution()
                    .point()
                    .map(Vector::toArray)
                    .filter(point -> point.length == minorant.problem().bounds().size())
                    .ifPresent(point -> components.add(monomial -> monomial.valueAt(point)));
        }
    }

    Samples samples(int modeCount) {
        return new Samples(IntStream.range(0, modeCount)
                .mapToObj(i -> components.stream()
                        .flatMap(component -> minorant.deviationAt(i, component).stream())
                        .filter(sample ->
                                Double.isFinite(Vectors.norm(sample.shape().toArray())))
                        .toList())
                .toList());
    }

    /** Returns the mean of the parameters. */
    Optional<Vector> lead() {
        ToDoubleFunction<Monomial> mean = monomial -> components.stream()
                .mapToDouble(component -> component.applyAsDouble(Monomial.ONE) * component.applyAsDouble(monomial))
                .sum();
        double mass = mean.applyAsDouble(Monomial.ONE);
        double[] theta = minorant.thetaAt(monomial -> mean.applyAsDouble(monomial) / mass);
        return Optional.of(Vector.of(theta)).filter(point -> Double.isFinite(Vectors.norm(theta)));
    }
}
