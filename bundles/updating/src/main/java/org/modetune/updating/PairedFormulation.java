package org.modetune.updating;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.modetune.api.InputException;
import org.modetune.api.solver.PolynomialProblem;
import org.modetune.api.update.Certificate;
import org.modetune.api.update.Objective;
import org.modetune.api.update.Pairing;
import org.modetune.api.update.UpdateRequest;
import org.modetune.linalg.Compute;

/**
 * The objectives that compare paired modes. They are not polynomials, so there is no bound: seeded starts explore the
 * projected model, and those that end lowest are finished on the full one.
 */
final class PairedFormulation implements Formulation {
    private static final int FINALISTS = 3;

    private final Structure structure;
    private final List<TestMode> test;
    private final UpdateRequest request;
    private final SubspaceSearch search;

    PairedFormulation(Structure structure, Correlation nominal, UpdateRequest request, Compute compute) {
        this.structure = structure;
        this.test = nominal.test;
        this.request = request;
        ShapeMeasure measure = request.objective() == Objective.MAC ? ShapeMeasure.MAC : ShapeMeasure.DIFFERENCE;
        PairedFit.Pairer pairer = request.pairing() == Pairing.ORDER
                ? byOrder(nominal)
                : (model, modes) -> byMac(model, modes, nominal.modes.size());
        search = new SubspaceSearch(
                Subspace.around(structure, nominal, compute),
                test,
                (model, theta) -> new PairedFit(model, test, measure, pairer, theta, compute),
                compute);
    }

    private PairedFit.Pairer byOrder(Correlation nominal) {
        boolean numbered = test.stream().allMatch(mode -> mode.name.matches("[1-9]\\d{0,5}"))
                && test.stream().map(mode -> mode.name).distinct().count() == test.size();
        List<TestMode> ascending = test.stream()
                .sorted(Comparator.comparingDouble(mode -> mode.frequencyHz))
                .toList();
        int[] places = test.stream()
                .mapToInt(mode -> numbered ? Integer.parseInt(mode.name) - 1 : ascending.indexOf(mode))
                .toArray();
        int rigid = Metric.rigidModeCount(nominal);
        int skipped = Arrays.stream(places).min().orElse(0) < rigid ? rigid : 0;
        int[] partners = Arrays.stream(places).map(place -> place + skipped).toArray();
        int highest = Arrays.stream(partners).max().orElse(0);
        if (highest >= nominal.modes.size()) {
            throw new InputException("pairing by order asks for the model's mode " + (highest + 1) + ", but only "
                    + nominal.modes.size() + " lie near the measured frequencies: pair by mac");
        }
        return (model, modes) -> partners;
    }

    private int[] byMac(ProjectedModel model, DenseModes modes, int candidates) {
        double[][] distances = new double[test.size()][Math.min(model.size, candidates)];
        for (int i = 0; i < distances.length; i++) {
            for (int k = 0; k < distances[i].length; k++) {
                TestMode mode = test.get(i);
                distances[i][k] = Correlation.distance(
                        mode.macOfReadings(model.readings(i, modes.vector(k))),
                        ModalAnalysis.hertz(modes.eigenvalue(k)) / mode.frequencyHz);
            }
        }
        return Assignment.cheapest(distances);
    }

    @Override
    public Fit at(double[] theta) {
        return search.at(theta);
    }

    @Override
    public void optimise(Incumbent incumbent, Prover prover) {
        incumbent.offer(search.descend(incumbent.best().theta(), fit -> {}));
        ProjectedModel model = search.model();
        List<Fit> finalists = new ArrayList<>();
        int done = 1;
        for (double[] start : SubspaceSearch.samples(structure.bounds(), request.starts() - 1, request.seed())) {
            // Half the time is kept for the finalists.
            if (incumbent.best().isZero() || incumbent.remaining().compareTo(incumbent.elapsed()) < 0) {
                break;
            }
            incumbent.enter("searching from start " + ++done + " of " + request.starts());
            Fit end = search.descendOn(model, start);
            if (Stream.concat(finalists.stream(), Stream.of(incumbent.best())).noneMatch(known -> isSame(known, end))) {
                finalists.add(end);
                finalists.sort(Comparator.comparingDouble(Fit::value));
                finalists
                        .subList(Math.min(FINALISTS, finalists.size()), finalists.size())
                        .clear();
            }
        }
        incumbent.enter("finishing the best starts");
        for (Fit finalist : finalists) {
            incumbent.offer(search.fork().descend(finalist.theta(), fit -> {}));
        }
        if (done < request.starts() && !incumbent.best().isZero()) {
            prover.end(Evidence.Ending.OUT_OF_TIME);
        }
    }

    private static boolean isSame(Fit known, Fit found) {
        return Math.abs(known.value() - found.value()) <= 1e-6 * known.value();
    }

    @Override
    public Optional<PolynomialProblem> problemFor(Certificate certificate, Fit fit) {
        return Optional.empty();
    }
}
