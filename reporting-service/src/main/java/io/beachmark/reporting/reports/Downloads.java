package io.beachmark.reporting.reports;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.beachmark.mechanics.InvalidInputException;
import io.beachmark.presentation.table.Table;
import io.beachmark.reporting.reports.pdf.Pdf;
import io.beachmark.reporting.ui.Links;
import io.quarkus.qute.TemplateExtension;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.core.HttpHeaders;
import java.net.URLEncoder;
import java.util.List;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

/** Answers a request with a file. Its name, given without an ending, may hold users' text. */
public final class Downloads {
    public static final String PDF = "application/pdf";
    public static final String XLSX =
            "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";
    public static final String CSV = "text/csv;charset=UTF-8";

    private Downloads() {}

    public static RestResponse<byte[]> pdf(String name, TemplateInstance template) {
        return file(name, ".pdf", PDF, Pdf.of(template));
    }

    public static RestResponse<byte[]> xlsx(String name, List<Table> tables) {
        return file(name, ".xlsx", XLSX, Xlsx.of(tables));
    }

    /** Answers with the table that has the given id, or without an id with the first. */
    public static RestResponse<byte[]> csv(String name, List<Table> tables, @Nullable String id) {
        List<String> ids = tables.stream().map(Table::id).toList();
        int index = id == null ? 0 : ids.indexOf(id);
        if (index < 0) {
            throw new InvalidInputException("table", "must be one of " + String.join(", ", ids));
        }
        return file(name + "-" + ids.get(index), ".csv", CSV, Csv.of(tables.get(index)));
    }

    /** Returns the address of a report, without its ending, for the tag {@code downloads}. */
    @TemplateExtension(namespace = "reports")
    static String address(String kind, String name) {
        return "/api/v1/reports/" + kind + "/" + Links.encode(name);
    }

    /** Names a file as RFC 6266 asks, in letters and digits that any file system takes. */
    static String disposition(String name, String ending) {
        String safe = name.replaceAll("[^\\p{L}\\p{N}_]+", "-") + ending;
        return "attachment; filename=\"%s\"; filename*=UTF-8''%s"
                .formatted(safe.replaceAll("[^ -~]", "_"), URLEncoder.encode(safe, UTF_8));
    }

    private static RestResponse<byte[]> file(String name, String ending, String type, byte[] data) {
        return RestResponse.ResponseBuilder.ok(data, type)
                .header(HttpHeaders.CONTENT_DISPOSITION, disposition(name, ending))
                .header(HttpHeaders.CACHE_CONTROL, "no-store")
                .build();
    }
}
