package org.modetune.updating.proof.lifting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.modetune.api.Bounds;
import org.modetune.api.Vector;
import org.modetune.api.cover.ProvedBox;
import org.modetune.api.solver.GlobalSolution;
import org.modetune.api.solver.PolynomialProblem;
import org.modetune.api.solver.Relaxation;
import org.modetune.api.solver.SolverSettings;
import org.modetune.linalg.Compute;
import org.modetune.updating.objective.Fit;
import org.modetune.updating.objective.weighted.WeightedMisfit;
import org.modetune.updating.proof.bound.Attempt;
import org.modetune.updating.proof.bound.BoxBound;
import org.modetune.updating.proof.bound.Ending;
import org.modetune.updating.proof.bound.SolverAccess;
import org.modetune.updating.proof.minorant.Box;
import org.modetune.updating.proof.minorant.Deviation;
import org.modetune.updating.proof.minorant.Lifting;
import org.modetune.updating.proof.minorant.Minorant;
import org.modetune.updating.proof.minorant.ModeMinorant;
import org.modetune.updating.proof.minorant.StoredLifting;

/**
 * Bounds the weighted objective in a box. A round fits a {@link Minorant} to samples, and has it bounded. Where the
 * relaxation is too low, its moments become samples for the next round; when rounds stop paying, the box is split.
 */
public final class LiftedAttempt implements Attempt {
    /** The free entries of the multipliers: for each parameter at first, how that grows with each round, and their range. */
    private static final int BUDGET_EACH = Integer.getInteger("be", 70);

    private static final double BUDGET_GROWTH = Double.parseDouble(System.getProperty("bg", "1.25"));
    private static final int LEAST_BUDGET = Integer.getInteger("lb", 200);
    private static final int LARGEST_BUDGET = 3200;

    /** A relaxation with a block of more rows would take many minutes. */
    private static final int LARGEST_BLOCK = 900;

    /** How often directions are chosen again for a mode whose form is not bounded, before the box is split instead. */
    private static final int SOFT_TRIES = 3;

    /** A box gets a round for every so many parameters, since splitting does less the more there are. */
    private static final int PARAMETERS_A_ROUND = 3;

    /** Beyond that, it gets another as long as each leaves at most this share of the shortfall. */
    private static final double GOOD_PROGRESS = 0.4;

    /** Multiplications a second for each thread, in extended precision, that few machines exceed. */
    private static final double BEST_SPEED = 3e9;

    /** The solver aims this share of the way from the goal to the box's best value, since its proof is then rounded. */
    private static final double OVERSHOOT = 0.05;

    private final Setting setting;
    private final Box box;
    private final Fit fit;

    /** What the rounds on this box have taught, or those on the box that it was cut from. */
    private final Optional<Samples> learnt;

    private final int rounds;

    /** By how much the last round fell short of the goal. */
    private final double shortfall;

    private LiftedAttempt(Setting setting, Box box, Fit fit, Optional<Samples> learnt, int rounds, double shortfall) {
        this.setting = setting;
        this.box = box;
        this.fit = fit;
        this.learnt = learnt;
        this.rounds = rounds;
        this.shortfall = shortfall;
    }

    public static Attempt first(WeightedMisfit misfit, SolverAccess solver, List<Bounds> sides, Fit best) {
        Box box = new Box(sides, Vector.of(best.theta()));
        return new LiftedAttempt(Setting.of(misfit, solver), box, best, Optional.empty(), 0, Double.POSITIVE_INFINITY);
    }

    @Override
    public Fit fit() {
        return fit;
    }

    @Override
    public Attempt movedTo(List<Bounds> sides, Fit newFit) {
        Box moved = new Box(sides, Vector.of(newFit.theta()));
        return new LiftedAttempt(setting, moved, newFit, learnt, 0, Double.POSITIVE_INFINITY);
    }

    @Override
    public Round run(double goal, Compute compute) {
        double seconds = (double) setting.solver().watch().remaining().toSeconds() + 1;
        if (setting.eliminationWork(compute) > BEST_SPEED * compute.threads() * seconds) {
            return without(new GiveUp(Ending.OUT_OF_TIME));
        }
        if (!Double.isFinite(fit.value())) {
            return without(new GiveUp(Ending.UNSTABLE));
        }
        setting.solver().watch().enter("building a polynomial below the objective");
        Built built = build(samples(goal, compute), compute);
        if (built.choice.size() * 2 + box.sides().size() > LARGEST_BLOCK) {
            return without(new GiveUp(Ending.TOO_LARGE));
        }
        return Minorant.of(setting.misfit(), box, built.minorants, /* scaled= */ true, compute)
                .map(minorant -> bound(minorant, built, goal, compute))
                .orElseGet(() -> without(new Split(after(built.samples, shortfall), built.choice.loosest())));
    }

    private Samples samples(double goal, Compute compute) {
        if (rounds > 0) {
            return learnt.orElseThrow();
        }
        Samples drawn = Samples.around(setting, fit, box.sides(), goal, compute);
        return learnt.map(inherited -> drawn.mixedWith(inherited, setting)).orElse(drawn);
    }

    /** The modes' forms, as far as they could be built, and the last samples and choice that went into them. */
    private record Built(Samples samples, Choice choice, List<ProvedBox.Mode> modes, List<ModeMinorant> minorants) {}

    private Built build(Samples first, Compute compute) {
        int count = setting.modeCount();
        ProvedBox.Mode[] modes = new ProvedBox.Mode[count];
        List<Optional<ModeMinorant>> minorants = new ArrayList<>(Collections.nCopies(count, Optional.empty()));
        List<List<Deviation>> soft = new ArrayList<>(Collections.nCopies(count, List.of()));
        Samples samples = first;
        int[] open = IntStream.range(0, count).toArray();
        for (int tries = 0; ; tries++) {
            Choice choice = new Choice(setting, box, fit, samples, budget(), compute);
            if (open.length == 0 || tries == SOFT_TRIES || choice.size() * 2 > LARGEST_BLOCK) {
                return new Built(samples, choice, List.of(), List.of());
            }
            int[] these = open;
            compute.forEach(these.length, Double.POSITIVE_INFINITY, (k, worker) -> {
                int i = these[k];
                modes[i] = choice.forMode(i);
                Lifting lifting = StoredLifting.expand(modes[i], setting.coefficients());
                minorants.set(i, ModeMinorant.of(setting.misfit(), i, box, lifting, compute));
                soft.set(
                        i,
                        minorants
                                .get(i)
                                .filter(minorant -> !minorant.isBounded())
                                .map(minorant -> SoftShapes.of(minorant, setting, i, fit.theta(), compute))
                                .orElse(List.of()));
            });
            if (Boolean.getBoolean("dbg")) System.out.println("   t " + setting.solver().watch().elapsed().toMillis() + " size " + choice.size() + " soft " + minorants.stream().map(m -> m.map(ModeMinorant::softShapeCount).orElse(-1)).toList() + " found " + soft.stream().map(List::size).toList() + " slack " + minorants.stream().map(m -> m.map(x -> Collections.max(x.slacks())).orElse(-1.0)).toList());
            if (minorants.stream().allMatch(minorant -> minorant.filter(ModeMinorant::isBounded).isPresent())) {
                List<ModeMinorant> all = minorants.stream().flatMap(Optional::stream).toList();
                List<ProvedBox.Mode> stored = IntStream.range(0, count)
                        .mapToObj(i -> withSlacks(modes[i], all.get(i).slacks()))
                        .toList();
                return new Built(samples, choice, stored, all);
            }
            open = Arrays.stream(these).filter(i -> !soft.get(i).isEmpty()).toArray();
            for (int i : open) {
                samples = samples.with(i, soft.get(i));
            }
        }
    }

    private int budget() {
        double first = Math.max(LEAST_BUDGET, BUDGET_EACH * box.sides().size());
        return (int) Math.min(LARGEST_BUDGET, first * Math.pow(BUDGET_GROWTH, rounds));
    }

    private static ProvedBox.Mode withSlacks(ProvedBox.Mode mode, List<Double> slacks) {
        return new ProvedBox.Mode(
                mode.shape(),
                mode.response(),
                IntStream.range(0, slacks.size())
                        .mapToObj(c -> {
                            ProvedBox.Part part = mode.parts().get(c);
                            return new ProvedBox.Part(part.forces(), part.scale(), part.balance(), slacks.get(c));
                        })
                        .toList());
    }

    private Round bound(Minorant minorant, Built built, double goal, Compute compute) {
        SolverAccess solver = setting.solver();
        PolynomialProblem problem = minorant.problem();
        // A relaxation that is exported is solved to its end, so that other solvers arrive at the same bound.
        double aim = solver.request().export() ? fit.value() : goal + OVERSHOOT * Math.min(goal, fit.value() - goal);
        SolverSettings settings = solver.settings(compute)
                .withRelaxation(solver.request().relaxation() == Relaxation.DENSE ? Relaxation.DENSE : Relaxation.SPARSE)
                .withStart(Vector.of(new double[problem.bounds().size()]))
                .withGoal(aim);
        SolverAccess.Answer answer = solver.solve(problem, settings, compute);
        GlobalSolution solution = answer.solution();
        if (solution.proof().isEmpty() && solution.relaxation().isEmpty() && answer.components().isEmpty()) {
            return without(new GiveUp(Ending.of(solution.outcome())));
        }
        double value = minorant.check(answer.proof());
        ProvedBox proved = new ProvedBox(box.sides(), box.centre(), value > 0 ? built.modes : List.of(), value > 0 ? answer.proof() : SolverAccess.EMPTY);
        Optional<BoxBound> bound = Optional.of(new BoxBound(proved, value));
        if (Boolean.getBoolean("dbg")) System.out.println("   t " + solver.watch().elapsed().toMillis() + " round " + rounds + " fit " + fit.value() + " goal " + goal + " bound " + value + " " + solution.relaxation().map(s -> s.estimate() + " " + s.description()).orElse("") + (box.sides().size() < 4 ? box.sides() : "") + " loosest " + built.choice.loosest());
        if (value >= goal || fit.isNearlyZero()) {
            return new Round(bound, solution.relaxation(), Optional.empty(), new GiveUp(Ending.ROUNDING));
        }
        Weakness weakness = new Weakness(minorant, answer);
        double missed = goal - solution.relaxation().map(GlobalSolution.Summary::estimate).orElse(value);
        LiftedAttempt next = after(built.samples.mixedWith(weakness.samples(setting.modeCount()), setting), missed);
        boolean repeat = missed > 0
                && (rounds < box.sides().size() / PARAMETERS_A_ROUND || missed < GOOD_PROGRESS * Math.min(shortfall, goal));
        return new Round(
                bound,
                solution.relaxation(),
                weakness.lead(),
                repeat ? new Repeat(next) : new Split(next, loosest(next, compute)));
    }

    private int loosest(LiftedAttempt next, Compute compute) {
        return new Choice(setting, box, fit, next.learnt.orElseThrow(), 0, compute).loosest();
    }

    private LiftedAttempt after(Samples samples, double missed) {
        return new LiftedAttempt(setting, box, fit, Optional.of(samples), rounds + 1, missed);
    }

    private static Round without(Next next) {
        return new Round(Optional.empty(), Optional.empty(), Optional.empty(), next);
    }
}
