package org.modetune.api.host;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.modetune.api.InputException;

class TermsTest {
    /** A spring of E · t³ = 80 beside one of 5, and a mass of 3t + 1, at E = 10 and t = 2. */
    private static final ModelSnapshot MODEL = new ModelSnapshot(
                    1, Dof.rows(1), of(85), of(7), List.of(Parameter.ofStiffness("k", 5, of(5))))
            .withTerms(
                    new TreeMap<>(Map.of("E", 10.0, "t", 2.0)),
                    List.of(Term.ofStiffness(Map.of("E", 1, "t", 3), of(80)), Term.ofMass(Map.of("t", 1), of(6))));

    private static SymmetricMatrix of(double value) {
        return SymmetricMatrix.builder(1).add(0, 0, value).build();
    }

    @Test
    void influenceMatricesAreTheDerivatives() {
        assertEquals(
                List.of(
                        Parameter.ofStiffness("k", 5, of(5)),
                        Parameter.ofStiffness("E", 10, of(80)),
                        new Parameter("t", 2, of(240), of(6))),
                MODEL.parameters());
    }

    @Test
    void theModelAtOtherValuesIsAssembledFromTheTermsAndCanGoOn() {
        ModelSnapshot thick = MODEL.at(2, Map.of("t", 4.0, "k", 10.0));
        assertEquals(of(650), thick.stiffness());
        assertEquals(of(13), thick.mass());
        assertEquals(Map.of("k", 10.0, "E", 10.0, "t", 4.0), thick.values());
        assertEquals(MODEL, thick.at(1, MODEL.values()));
    }

    @Test
    void termsAndSamplerSurviveACodeThatKnowsNeitherAndPassesTheParametersOn() {
        Sampler sampler = values -> MODEL;
        ModelSnapshot sampled = MODEL.withSampler(sampler);
        ModelSnapshot passed = new ModelSnapshot(
                        9, sampled.dofs(), sampled.stiffness(), sampled.mass(), sampled.parameters())
                .withGeometry(new Geometry(Map.of(), List.of()));
        assertEquals(MODEL.terms(), passed.terms());
        assertEquals(Optional.of(sampler), passed.sampler());
    }

    @Test
    void whatMakesNoSenseIsRefused() {
        assertThrows(InputException.class, () -> Term.ofMass(Map.of("t", 0), of(1)));
        assertThrows(InputException.class, () -> Term.ofMass(Map.of("t", 9), of(1)));
        assertThrows(InputException.class, () -> MODEL.withTerms(Map.of("t", 1.0), List.of()));
        assertThrows(
                InputException.class, () -> MODEL.withTerms(Map.of(), List.of(Term.ofMass(Map.of("b", 1), of(1)))));
        assertThrows(InputException.class, () -> MODEL.at(2, Map.of("b", 1.0)));
        assertThrows(InputException.class, () -> MODEL.at(2, Map.of("t", 0.0)).at(3, Map.of("t", 1.0)));
    }
}
