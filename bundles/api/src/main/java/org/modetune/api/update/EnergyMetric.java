package org.modetune.api.update;

/** The stiffness with which {@link Objective#WEIGHTED} measures the energy of a mode's residual forces. */
public enum EnergyMetric {
    /** That of the updated model, with each shape's scale pinned. It does not matter how far off the model starts. */
    UPDATED,
    /** That of the nominal model, with each shape's scale free. It is sound only while the nominal model is close. */
    NOMINAL
}
