package org.modetune.updating.proof;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.modetune.api.update.Certificate;
import org.modetune.api.update.Unknown;
import org.modetune.api.update.UpdateRequest;
import org.modetune.api.update.Verification;
import org.modetune.linalg.Compute;
import org.modetune.updating.objective.Fit;
import org.modetune.updating.objective.Misfit;
import org.modetune.updating.objective.residual.ResidualMisfit;
import org.modetune.updating.objective.weighted.WeightedMisfit;
import org.modetune.updating.proof.bound.Bound;
import org.modetune.updating.proof.bound.StandIn;
import org.modetune.updating.proof.format1.Condensation;
import org.modetune.updating.proof.format1.ReducedModel;
import org.modetune.updating.proof.minorant.ResidualPolynomial;
import org.modetune.updating.words.Names;

/** Checks a certificate against the problem rebuilt from the model and the request. It needs no solver. */
public final class Verifier {
    /** How far a value may differ when it is computed again, perhaps with other kernels. */
    private static final double REPEATABILITY = 1e-6;

    private Verifier() {}

    /** Returns why a certificate cannot be one for this request, if it cannot. */
    public static Optional<Verification> mismatch(Certificate certificate, UpdateRequest request) {
        double[] theta = certificate.theta().toArray();
        List<Unknown> unknowns = request.unknowns();
        if (certificate.objective() != request.objective()) {
            return Optional.of(failure("it is for the objective " + Names.of(certificate.objective()) + ", not "
                    + Names.of(request.objective())));
        }
        if (!request.objective().canBeBounded()) {
            return Optional.of(failure("the objective " + Names.of(request.objective()) + " has no certificates"));
        }
        if (theta.length != unknowns.size()) {
            return Optional.of(failure("it is for " + theta.length + " parameters, not " + unknowns.size()));
        }
        return IntStream.range(0, theta.length)
                        .allMatch(j -> unknowns.get(j).bounds().contains(theta[j]))
                ? Optional.empty()
                : Optional.of(failure("its parameters lie outside the bounds"));
    }

    /** Checks the claims of a certificate that has no {@link #mismatch}. */
    public static Verification verify(Certificate certificate, Misfit misfit, Compute compute) {
        Fit fit = misfit.at(certificate.theta().toArray(), compute);
        if (!(Math.abs(fit.value() - certificate.value()) <= REPEATABILITY * fit.value() + fit.roundingLevel())) {
            return failure("the objective at its parameters is " + fit.value() + ", not " + certificate.value());
        }
        Bound bound = certificate
                .proof()
                .map(proof -> standIn(certificate, misfit, fit, compute)
                        .map(standIn -> standIn.check(proof))
                        .orElse(new Bound.OnModel(0, Optional.of(proof))))
                .orElse(Bound.EVIDENT);
        if (!(certificate.lowerBound() <= bound.value())) {
            return failure("with all rounding charged, its proof shows a lower bound of " + bound.value() + ", not "
                    + certificate.lowerBound());
        }
        return new Verification(
                Optional.of(Evidence.status(fit, bound, certificate.lowerBound())),
                String.format(
                        Locale.ROOT,
                        bound instanceof Bound.OnModel
                                ? "The certificate holds: the objective is %.9g at its parameters, and nowhere within the bounds below %.9g."
                                : "The certificate is for a reduced model, and shows nothing about the model itself, which other parameters may fit far better. The objective is %.9g at its parameters, and that of the reduced model is nowhere within the bounds below %.9g.",
                        fit.value(),
                        certificate.lowerBound()));
    }

    private static Optional<StandIn> standIn(Certificate certificate, Misfit misfit, Fit fit, Compute compute) {
        boolean reduced = !certificate.reducedBases().isEmpty();
        if (misfit instanceof WeightedMisfit weighted) {
            return reduced
                    ? ReducedModel.of(certificate, weighted, fit, compute)
                    : Condensation.of(weighted, fit, compute).flatMap(Condensation.Attempt::minorant);
        }
        return misfit instanceof ResidualMisfit residual && !reduced
                ? ResidualPolynomial.of(residual, fit, compute)
                : Optional.empty();
    }

    private static Verification failure(String reason) {
        return new Verification(Optional.empty(), "The certificate does not hold: " + reason + ".");
    }
}
