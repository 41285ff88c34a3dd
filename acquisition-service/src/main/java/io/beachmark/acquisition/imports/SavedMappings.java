package io.beachmark.acquisition.imports;

import io.beachmark.events.Messages;
import io.beachmark.events.TestDefinition;
import io.beachmark.events.json.Json;
import io.beachmark.formats.mapping.Mapping;
import io.beachmark.kit.log.Mirrors;
import io.beachmark.kit.log.Topic;
import io.beachmark.kit.log.TopicMirror;
import io.beachmark.mechanics.Require;
import io.quarkus.runtime.Startup;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentSkipListMap;

/** How the files of each machine are read. An empty record removes a machine's mapping. */
@Startup
@Singleton
class SavedMappings {
    private static final int MAX_BYTES = 64 * 1024;

    record SavedMapping(String machine, Mapping mapping) {}

    private final Map<String, Mapping> byMachine = new ConcurrentSkipListMap<>();
    private final TopicMirror mirror;

    SavedMappings(Mirrors mirrors) {
        this.mirror = mirrors.follow(Topic.MAPPINGS, this::remember);
    }

    List<SavedMapping> all() {
        mirror.catchUp();
        return byMachine.entrySet().stream()
                .map(entry -> new SavedMapping(entry.getKey(), entry.getValue()))
                .toList();
    }

    Optional<Mapping> find(String machine) {
        mirror.catchUp();
        return Optional.ofNullable(byMachine.get(machine));
    }

    void save(String machine, Mapping mapping) {
        Messages.check(TestDefinition.newBuilder().setMachine(machine).build());
        byte[] json = Json.write(mapping);
        Require.that(json.length <= MAX_BYTES, "columns", "must take at most 64 KiB as JSON");
        mirror.append(machine, json);
    }

    void remove(String machine) {
        mirror.append(machine, new byte[0]);
    }

    private void remember(String machine, byte[] json) {
        if (json.length == 0) {
            byMachine.remove(machine);
        } else {
            byMachine.put(machine, Json.readTrusted(json, Mapping.class));
        }
    }
}
