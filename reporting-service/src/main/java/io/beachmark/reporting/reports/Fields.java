package io.beachmark.reporting.reports;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.beachmark.events.json.Json;
import io.beachmark.presentation.table.Table;
import io.beachmark.reporting.reports.pdf.Software;
import java.util.ArrayList;
import java.util.List;

/** Lists every value of a result under its path in the API's JSON, with all its digits. */
public final class Fields {
    private record Field(String path, Object value) {}

    private Fields() {}

    public static Table table(String title, Object result, String... leftOut) {
        List<Field> fields = new ArrayList<>();
        fields.add(new Field("software", Software.nameAndVersion()));
        ObjectNode tree = Json.mapper().valueToTree(result);
        collect("", tree.remove(List.of(leftOut)), fields);
        return Table.of(title, fields)
                .column("Field", Field::path)
                .column("Value", Field::value)
                .build();
    }

    private static void collect(String path, JsonNode node, List<Field> fields) {
        if (node.isObject()) {
            String prefix = path.isEmpty() ? "" : path + ".";
            node.properties().forEach(f -> collect(prefix + f.getKey(), f.getValue(), fields));
        } else if (node.isArray()) {
            for (int i = 0; i < node.size(); i++) {
                collect(path + "[" + i + "]", node.get(i), fields);
            }
        } else if (!node.isNull()) {
            fields.add(new Field(path, node.isNumber() ? node.numberValue() : node.asText()));
        }
    }
}
