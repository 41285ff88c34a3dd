package io.beachmark.reporting.ui;

import com.fasterxml.jackson.databind.JsonNode;
import io.beachmark.events.json.Json;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Facts under a heading. */
public record FactGroup(String title, List<Fact> facts) {
    /**
     * Lays out every field of a record or message, so that a new field shows without more work.
     * Each nested object gets a group of its own.
     */
    public static List<FactGroup> of(String title, Object value) {
        return groups(title, "", Json.mapper().valueToTree(value));
    }

    private static List<FactGroup> groups(String title, String prefix, JsonNode object) {
        List<Fact> facts = new ArrayList<>();
        List<FactGroup> groups = new ArrayList<>();
        for (Map.Entry<String, JsonNode> field : object.properties()) {
            JsonNode value = field.getValue();
            String path = prefix + Fact.labelOf(field.getKey());
            if (value.isObject()) {
                groups.addAll(groups(path, path + " › ", value));
            } else if (value.path(0).isObject()) {
                for (int i = 0; i < value.size(); i++) {
                    String item = path + " " + (i + 1);
                    groups.addAll(groups(item, item + " › ", value.get(i)));
                }
            } else if (!value.isArray() || !value.isEmpty()) {
                facts.add(fact(field.getKey(), value));
            }
        }
        if (!facts.isEmpty()) {
            groups.add(0, new FactGroup(title, facts));
        }
        return groups;
    }

    private static Fact fact(String field, JsonNode value) {
        if (value.isNumber()) {
            return Fact.ofField(field, value.doubleValue());
        }
        if (value.isArray()) {
            List<Fact> items = value.valueStream().map(item -> fact(field, item)).toList();
            List<String> texts = items.stream().map(Fact::value).toList();
            return new Fact(items.get(0).label(), String.join("; ", texts));
        }
        if (value.isBoolean()) {
            return new Fact(Fact.labelOf(field), value.booleanValue() ? "yes" : "no");
        }
        return new Fact(Fact.labelOf(field), value.asText());
    }
}
