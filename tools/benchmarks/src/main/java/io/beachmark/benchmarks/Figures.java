package io.beachmark.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.beachmark.events.json.Json;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The measured figures, in the order of their measuring. Names carry the unit. */
final class Figures {
    private final Map<String, BigDecimal> values = new LinkedHashMap<>();

    void put(String name, double value) {
        BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(3));
        values.put(name, new BigDecimal(rounded.stripTrailingZeros().toPlainString()));
        System.err.println("  " + name + " " + values.get(name));
    }

    /** Puts the value below which a share of some times lies, by nearest rank. */
    void putPercentile(String name, List<Double> times, double share) {
        put(name, times.stream().sorted().toList().get((int) Math.ceil(share * times.size()) - 1));
    }

    String json() {
        return new String(Json.write(values), UTF_8);
    }

    String table() {
        return values.entrySet().stream()
                .map(figure -> "%-44s %14s".formatted(figure.getKey(), figure.getValue()))
                .collect(Collectors.joining("\n"));
    }
}
