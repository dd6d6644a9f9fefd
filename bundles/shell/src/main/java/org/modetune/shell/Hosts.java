package org.modetune.shell;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentSkipListMap;
import org.modetune.api.InputException;
import org.modetune.api.host.HostModel;
import org.modetune.formats.Names;

/** The registered models, found by name or by service id. Thread-safe. */
final class Hosts {
    private final Map<Long, Host> byId = new ConcurrentSkipListMap<>();

    Host add(long id, HostModel model) {
        return byId.computeIfAbsent(id, key -> new Host(id, model));
    }

    /**
     * Forgets a model. The updating service ends its update with the reason, which a cancel from here would hide.
     */
    void remove(long id) {
        Optional.ofNullable(byId.remove(id)).ifPresent(Host::markGone);
    }

    List<Host> all() {
        return List.copyOf(byId.values());
    }

    Host get(String word) {
        return find(word)
                .orElseThrow(() -> new InputException("there is no host " + Names.quote(word) + ": "
                        + (byId.isEmpty()
                                ? "open one with modetune:open"
                                : Names.suggest(
                                        word,
                                        all().stream()
                                                .map(host -> host.model().name())
                                                .toList()))));
    }

    /** An id comes before a name, so that every host can be reached whatever the others are called. */
    Optional<Host> find(String word) {
        Optional<Host> numbered = all().stream()
                .filter(host -> Long.toString(host.id()).equals(word))
                .findAny();
        if (numbered.isPresent()) {
            return numbered;
        }
        List<Host> named =
                all().stream().filter(host -> host.model().name().equals(word)).toList();
        if (named.size() > 1) {
            throw new InputException("several hosts are named " + Names.quote(word) + ": give one of the ids "
                    + named.stream().map(Host::id).toList());
        }
        return named.stream().findAny();
    }
}
