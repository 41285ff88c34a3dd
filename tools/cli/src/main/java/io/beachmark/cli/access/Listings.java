package io.beachmark.cli.access;

import com.fasterxml.jackson.databind.JsonNode;
import io.beachmark.cli.client.LabClient;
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
        List<List<String>> rows = new ArrayList<>(List.of(fields));
        for (int offset = 0; offset >= 0; ) {
            JsonNode page = lab.get(path + "offset=" + offset, JsonNode.class);
            for (JsonNode item : page.path("items")) {
                rows.add(fields.stream().map(field -> text(item.path(field))).toList());
            }
            offset = page.path("nextOffset").asInt(-1);
        }
        StringBuilder format = new StringBuilder();
        for (int column = 0; column < fields.size(); column++) {
            format.append("%-").append(width(rows, column)).append("s  ");
        }
        rows.forEach(
                row -> out.println(format.toString().formatted(row.toArray()).stripTrailing()));
        out.flush();
    }

    private static int width(List<List<String>> rows, int column) {
        return rows.stream().mapToInt(row -> row.get(column).length()).max().orElseThrow();
    }

    private static String text(JsonNode value) {
        return value.isArray()
                ? value.valueStream().map(JsonNode::asText).collect(Collectors.joining(","))
                : value.asText();
    }
}
