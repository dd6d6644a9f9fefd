package org.modetune.updating;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.modetune.api.Bounds;
import org.modetune.api.host.ModelSnapshot;
import org.modetune.api.update.Certificate;
import org.modetune.api.update.Status;
import org.modetune.api.update.UpdateRequest;
import org.modetune.api.update.Verification;
import org.modetune.linalg.Compute;

/** Checks a certificate against the problem rebuilt from the model and the request. It needs no solver. */
final class Verifier {
    /** How far a value may differ when it is computed again, perhaps with other kernels. */
    private static final double REPEATABILITY = 1e-6;

    private Verifier() {}

    static Verification verify(ModelSnapshot model, UpdateRequest request, Certificate certificate, Compute compute) {
        Structure structure = Structure.of(model, request.unknowns());
        List<TestMode> test = TestMode.all(request.test(), model);
        double[] theta = certificate.theta().toArray();
        List<Bounds> bounds = structure.bounds();
        if (certificate.objective() != request.objective()) {
            return failure("it is for the objective " + Names.of(certificate.objective()) + ", not "
                    + Names.of(request.objective()));
        }
        if (!request.objective().canBeBounded()) {
            return failure("the objective " + Names.of(request.objective()) + " has no certificates");
        }
        if (theta.length != bounds.size()) {
            return failure("it is for " + theta.length + " parameters, not " + bounds.size());
        }
        if (!IntStream.range(0, theta.length).allMatch(j -> bounds.get(j).contains(theta[j]))) {
            return failure("its parameters lie outside the bounds");
        }
        Supplier<Correlation> nominal = () -> new ModalAnalysis(structure, new double[0], compute).correlate(test);
        Formulation formulation = Formulation.of(structure, test, nominal, request, compute);
        Fit fit = formulation.at(theta);
        if (!(Math.abs(fit.value() - certificate.value()) <= REPEATABILITY * fit.value() + fit.roundingLevel())) {
            return failure("the objective at its parameters is " + fit.value() + ", not " + certificate.value());
        }
        double proved = certificate
                .proof()
                .flatMap(proof -> formulation.problemFor(certificate, fit).map(proof::lowerBound))
                .orElse(0.0);
        if (!(certificate.lowerBound() <= proved)) {
            return failure("its proof shows a lower bound of " + proved + ", not " + certificate.lowerBound());
        }
        boolean reduced = !certificate.reducedBases().isEmpty();
        Status status = Evidence.status(
                fit, certificate.lowerBound(), certificate.proof().isPresent(), reduced);
        return new Verification(
                Optional.of(status),
                String.format(
                        Locale.ROOT,
                        "The certificate holds: the objective is %.9g at its parameters, and %s within the bounds below %.9g.",
                        fit.value(),
                        reduced ? "on its reduced model nowhere" : "nowhere",
                        certificate.lowerBound()));
    }

    private static Verification failure(String reason) {
        return new Verification(Optional.empty(), "The certificate does not hold: " + reason + ".");
    }
}
