package io.beachmark.acquisition.imports;

import io.beachmark.events.json.Json;
import io.beachmark.kit.log.Mirrors;
import io.beachmark.kit.log.Topic;
import io.beachmark.kit.log.TopicMirror;
import io.quarkus.runtime.Startup;
import jakarta.inject.Singleton;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;

/** The files of every test. The first claim on a source holds, whichever replica made it. */
@Startup
@Singleton
class ImportedFiles {
    private final Map<String, Map<String, ImportedFile>> byTest = new ConcurrentHashMap<>();
    private final TopicMirror mirror;

    ImportedFiles(Mirrors mirrors) {
        this.mirror = mirrors.follow(Topic.IMPORTS, this::remember);
    }

    /** Returns a test's files, the oldest first. */
    List<ImportedFile> of(String testId) {
        mirror.catchUp();
        return files(testId).values().stream()
                .sorted(Comparator.comparing(ImportedFile::importedAt))
                .toList();
    }

    /** Records a file, and returns the record that holds: an earlier one, if there is one. */
    ImportedFile record(String testId, ImportedFile file) {
        mirror.append(testId, Json.write(file));
        return Objects.requireNonNull(files(testId).get(file.source()));
    }

    private Map<String, ImportedFile> files(String testId) {
        return byTest.getOrDefault(testId, Map.of());
    }

    private void remember(String testId, byte[] json) {
        ImportedFile file = Json.readTrusted(json, ImportedFile.class);
        byTest.computeIfAbsent(testId, id -> new ConcurrentHashMap<>())
                .merge(file.source(), file, (first, later) -> later.complete() ? later : first);
    }
}
