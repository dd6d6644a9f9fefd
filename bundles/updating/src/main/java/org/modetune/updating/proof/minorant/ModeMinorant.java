package org.modetune.updating.proof.minorant;

import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.modetune.api.Vector;
import org.modetune.api.solver.Monomial;
import org.modetune.linalg.Compute;
import org.modetune.updating.numerics.extended.Elimination;
import org.modetune.updating.objective.weighted.WeightedMisfit;

/** One mode's {@link SaddleForm}, with all but its variables x eliminated. Immutable. */
public final class ModeMinorant {
    private final Layout layout;
    private final Elimination elimination;
    private final int missingPivots;
    private final int dofCount;
    private final List<Double> slacks;

    private ModeMinorant(SaddleForm saddle, Elimination elimination, int dofCount) {
        layout = saddle.layout;
        slacks = List.copyOf(saddle.slacks);
        this.elimination = elimination;
        this.dofCount = dofCount;
        missingPivots = saddle.minimisedCount() - elimination.positiveCount();
    }

    /** Builds and eliminates the form, unless its rounding cannot be bounded. */
    public static Optional<ModeMinorant> of(
            WeightedMisfit misfit, int mode, Box box, Lifting lifting, Compute compute) {
        return SaddleForm.of(misfit, misfit.modes().get(mode), box, lifting, compute)
                .flatMap(saddle -> Elimination.of(saddle.form, saddle.layout.one(), compute)
                        .map(elimination -> new ModeMinorant(
                                saddle, elimination, lifting.shape().size())));
    }

    /** Tells whether the factorisation shows that the rest of the shape is bounded. If not, this proves nothing. */
    public boolean isBounded() {
        return missingPivots == 0;
    }

    /** Returns in how many shapes with no kept strain the form is negative. */
    public int softShapeCount() {
        return Math.max(0, missingPivots);
    }

    /** Returns the slack that sufficed for each part. */
    public List<Double> slacks() {
        return slacks;
    }

    /** Returns the shape z with which the form answers a force, while x is zero. */
    public double[] responseTo(double[] force) {
        double[] loads = new double[layout.size()];
        IntStream.range(0, dofCount).forEach(dof -> loads[layout.shape(dof)] = force[dof]);
        return atDofs(elimination.factor().solve(loads), layout::shape);
    }

    /** Returns v and z where the form is stationary for a value of x. */
    Deviation at(double[] x) {
        double[] point = elimination.factor().stationaryPoint(x);
        return new Deviation(Vector.of(atDofs(point, layout::response)), Vector.of(atDofs(point, layout::shape)));
    }

    private double[] atDofs(double[] point, IntUnaryOperator variable) {
        return IntStream.range(0, dofCount)
                .mapToDouble(dof -> point[variable.applyAsInt(dof)])
                .toArray();
    }

    int strainCount() {
        return layout.strainCount();
    }

    List<Monomial> monomials(int firstStrain) {
        return layout.monomials(firstStrain);
    }

    double[] form(int roundings) {
        return elimination.rest(roundings);
    }
}
