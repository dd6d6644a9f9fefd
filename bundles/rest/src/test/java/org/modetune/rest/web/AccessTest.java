package org.modetune.rest.web;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.modetune.api.InputException;
import org.modetune.rest.store.Refusal;

class AccessTest {
    private static final String TOKEN = "0123456789abcdef";

    @ParameterizedTest
    @CsvSource({
        "false, 127.0.0.1, 127.0.0.1:80, , true",
        "false, [0:0:0:0:0:0:0:1], [::1]:80, http://[::1]:80, true",
        "false, 0:0:0:0:0:0:0:1, LocalHost, http://localhost, true",
        "false, 127.0.0.1, lab.example, https://lab.example, true",
        "false, 192.0.2.7, localhost, , false",
        "false, 127.0.0.1, 192.0.2.1, , false",
        "false, 127.0.0.1, , , false",
        "false, 127.0.0.1, localhost.other.example, , false",
        "false, 127.0.0.1, 127.0.0.1.other.example, , false",
        "false, 127.0.0.1, localhost:80, http://localhost:81, false",
        "false, 127.0.0.1, localhost:80, null, false",
        "true, 192.0.2.7, 192.0.2.1:80, http://192.0.2.1:80, true",
        "true, 192.0.2.7, lab.example:80, , true",
        "true, 192.0.2.7, other.example, http://other.example, false"
    })
    void callerHostAndOriginMustAllBeRight(boolean remote, String caller, String host, String origin, boolean passes) {
        Access access = new Access(TOKEN, remote, List.of("Lab.example"));
        if (passes) {
            assertDoesNotThrow(() -> access.checkPlace(caller, host, origin));
        } else {
            assertEquals(
                    403,
                    assertThrows(Refusal.class, () -> access.checkPlace(caller, host, origin))
                            .problem()
                            .getStatus());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "short", "0123456789abcdef/", "0123456789 abcdef"})
    void aTokenThatIsWeakOrUnfitForAPathCannotBeSet(String token) {
        assertThrows(InputException.class, () -> new Access(token, false, List.of()));
    }
}
