package org.modetune.updating;

/** An objective as a function of θ alone: a sum of squares in which every other unknown is at its best. */
@FunctionalInterface
interface Misfit {
    Fit at(double[] theta);
}
