package org.modetune.formats;

import java.util.List;
import org.modetune.api.InputException;
import org.modetune.api.host.Dof;
import org.modetune.api.host.SymmetricMatrix;
import org.osgi.annotation.versioning.ProviderType;

/** A matrix as its file holds it: of any shape, and with any penalties for fixed DOFs still in it. */
@ProviderType
public interface StoredMatrix {
    /** Returns its name in the file, or the file's name where the format has none. */
    String name();

    int rows();

    int columns();

    /** Tells whether the file states the size. If not, there may be further rows that are empty. */
    boolean hasStatedSize();

    /** Returns the label of each row, or none if the file only numbers them. */
    List<Dof> dofs();

    /** Returns figures of the real part, in which a triangle that stands for both counts twice. */
    Summary summary();

    /**
     * Returns it for use in a model. Repeated entries add up, and triangles that differ by rounding are averaged.
     *
     * @throws InputException unless it is square, real, finite and symmetric
     */
    SymmetricMatrix symmetric();

    /** The norm and the trace are NaN if an entry is not finite. */
    record Summary(long nonzeros, double frobenius, double trace) {}
}
