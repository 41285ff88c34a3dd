package io.beachmark.formats;

import io.beachmark.mechanics.Warning;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Collects warnings, keeping the first of each code and the number of its repeats. */
public final class Warnings {
    private final Map<String, String> first = new LinkedHashMap<>();
    private final Map<String, Long> counts = new HashMap<>();

    public void add(String code, String message) {
        first.putIfAbsent(code, message);
        counts.merge(code, 1L, Long::sum);
    }

    public void addAll(List<Warning> warnings) {
        warnings.forEach(warning -> add(warning.code(), warning.message()));
    }

    public List<Warning> list() {
        return first.entrySet().stream().map(e -> withRepeats(e.getKey(), e.getValue())).toList();
    }

    private Warning withRepeats(String code, String message) {
        long repeats = counts.getOrDefault(code, 1L) - 1;
        return new Warning(
                code, repeats == 0 ? message : message + " (" + repeats + " more like this.)");
    }
}
