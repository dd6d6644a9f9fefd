package org.modetune.job;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.modetune.api.Vector;
import org.modetune.api.solver.Monomial;
import org.modetune.api.solver.Proof;
import org.modetune.api.update.Certificate;
import org.modetune.api.update.Objective;

class CertificateFileTest {
    @TempDir
    Path folder;

    @Test
    void everyNumberAndNameReadsBackExactly() throws IOException {
        Vector edges = Vector.of(-0.0, Double.MIN_VALUE, Double.MAX_VALUE, 0.1 + 0.2, 1.0 / 3);
        Vector noise = Vector.of(new Random(1)
                .longs(10_000)
                .mapToDouble(Double::longBitsToDouble)
                .filter(Double::isFinite)
                .toArray());
        CertificateFile written = new CertificateFile(
                List.of("a", "\"b\"", "θ", "d\n", "e\\"),
                new Certificate(
                        Objective.RESIDUAL,
                        edges,
                        Math.PI,
                        Math.E,
                        Optional.empty(),
                        List.of(List.of(edges, noise), List.of())));
        written.write(folder.resolve("proof.json"));
        assertEquals(written, CertificateFile.read(folder.resolve("proof.json")));
    }

    @Test
    void formatOneStillOpens() throws IOException {
        Path file = Files.writeString(folder.resolve("proof.json"), """
                {"format": 1, "objective": "residual", "value": 2, "lowerBound": 1.5,
                 "parameters": [{"name": "k", "theta": 0.25}],
                 "proof": {"centre": [0.25], "scale": [1], "terms": [
                   {"multiplier": "bounds", "index": 0, "basis": [[], [0, 0]], "roots": [[3], [4, 5]]}]},
                 "reducedBases": [[[6, 7]]]}
                """);
        Proof.Term term = new Proof.Term(
                Proof.Multiplier.BOUNDS,
                0,
                List.of(Monomial.ONE, Monomial.of(0, 0)),
                List.of(Vector.of(3), Vector.of(4, 5)));
        Proof proof = new Proof(Vector.of(0.25), Vector.of(1), List.of(term));
        assertEquals(
                new CertificateFile(
                        List.of("k"),
                        new Certificate(
                                Objective.RESIDUAL,
                                Vector.of(0.25),
                                2,
                                1.5,
                                Optional.of(proof),
                                List.of(List.of(Vector.of(6, 7))))),
                CertificateFile.read(file));
    }
}
