package io.beachmark.cli.access;

import com.fasterxml.jackson.databind.JsonNode;
import io.beachmark.cli.client.LabClient;
import io.beachmark.cli.terminal.Terminal;
import io.beachmark.presentation.table.Table;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Prints a whole list of the API in columns. */
final class Listings {
    private Listings() {}

    /** Prints these fields of every item. The path ends so that a query parameter can follow. */
    static void print(LabClient lab, String path, List<String> fields, PrintWriter out)
            throws InterruptedException {
        List<JsonNode> items = new ArrayList<>();
        for (int offset = 0; offset >= 0; ) {
            JsonNode page = lab.get(path + "offset=" + offset, JsonNode.class);
            page.path("items").forEach(items::add);
            offset = page.path("nextOffset").asInt(-1);
        }
        Table.Builder<JsonNode> table = Table.of("", items);
        fields.forEach(field -> table.column(field, item -> text(item.path(field))));
        Terminal.print(out, table.build());
        out.flush();
    }

    private static String text(JsonNode value) {
        return value.isArray()
                ? value.valueStream().map(JsonNode::asText).collect(Collectors.joining(","))
                : value.asText();
    }
}
