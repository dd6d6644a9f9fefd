package org.modetune.testing;

import java.nio.file.Path;

/** The sources under test, and what the build makes of them. */
public final class Checkout {
    public static final Path ROOT = Path.of(System.getProperty("modetune.root"));
    public static final Path SAMPLES = ROOT.resolve("samples");

    /** The stand-alone distribution. */
    public static final Path HOME = ROOT.resolve("features/distribution/target/modetune");

    private Checkout() {}
}
