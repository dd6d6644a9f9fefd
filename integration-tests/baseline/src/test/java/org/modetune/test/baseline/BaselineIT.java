package org.modetune.test.baseline;

import static org.junit.jupiter.api.Assertions.assertEquals;

import aQute.bnd.osgi.Jar;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.function.ThrowingConsumer;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.modetune.testing.Checkout;
import org.modetune.testing.Released;

/** The promises of the release about its exported packages. docs/development.md says how to keep them. */
class BaselineIT {
    private static final String API = "org.modetune.api";

    @AutoClose
    Distribution released;

    @AutoClose
    Distribution today;

    @BeforeEach
    void open() throws IOException {
        released = new Distribution(Released.home());
        today = new Distribution(Checkout.HOME);
    }

    @TestFactory
    Stream<DynamicTest> noPackageBreaksAndEachVersionSaysWhatChanged() throws Exception {
        return forEachExporter(bundle -> {
            Comparison comparison = compare(bundle);
            assertEquals(List.of(), comparison.breaks());
            assertEquals(List.of(), comparison.wrongVersions());
        });
    }

    /** A second constructor would hide that from bnd, but not from a record pattern. */
    @TestFactory
    Stream<DynamicTest> noRecordGrows() throws Exception {
        return forEachExporter(bundle -> {
            for (String name : released.exportedClasses(bundle)) {
                Class<?> type = released.load(name);
                if (type.isRecord() && Modifier.isPublic(type.getModifiers())) {
                    assertEquals(components(type), components(today.load(name)), name);
                }
            }
        });
    }

    /** Callers switch over these, and a switch without a default throws at a constant that it does not know. */
    @ParameterizedTest
    @ValueSource(strings = {API + ".update.Status", API + ".update.Objective"})
    void anEnumGainsNoConstant(String name) throws Exception {
        assertEquals(
                Arrays.toString(released.load(name).getEnumConstants()),
                Arrays.toString(today.load(name).getEnumConstants()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"org.modetune.formats", "org.modetune.linalg"})
    void aHelperBundleExportsNothingMoreExceptPrivately(String bundle) throws Exception {
        assertEquals(List.of(), compare(bundle).additions());
    }

    @Test
    void aMissingClassIsABreakOneWayAndAnAdditionTheOther() throws Exception {
        try (Jar whole = released.open(API);
                Jar cut = released.open(API)) {
            cut.remove("org/modetune/api/host/InfluenceMatrices.class");
            String member = API + ".host > " + API + ".host.InfluenceMatrices ";

            assertEquals(List.of(member + "REMOVED"), new Comparison(whole, cut).breaks());
            Comparison grown = new Comparison(cut, whole);
            assertEquals(List.of(), grown.breaks());
            assertEquals(List.of(member + "ADDED"), grown.additions());
            assertEquals(
                    List.of(API + ".host has version 1.0.0 for a MINOR change since 1.0.0; bnd suggests 1.1.0"),
                    grown.wrongVersions());
        }
    }

    private Stream<DynamicTest> forEachExporter(ThrowingConsumer<String> test) throws Exception {
        return DynamicTest.stream(released.exporters().stream(), bundle -> bundle, test);
    }

    private Comparison compare(String bundle) throws Exception {
        try (Jar before = released.open(bundle);
                Jar after = today.open(bundle)) {
            return new Comparison(before, after);
        }
    }

    private static String components(Class<?> record) {
        return Arrays.toString(record.getRecordComponents());
    }
}
