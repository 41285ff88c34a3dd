package io.beachmark.reporting.ui;

import io.beachmark.mechanics.Require;
import io.beachmark.presentation.Formats;
import jakarta.ws.rs.core.UriInfo;
import java.net.URI;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * One page of a long list, with links to its neighbours that keep the rest of the query.
 *
 * @param first the place of its first item in the whole list, counted from 1
 */
public record Listing<T>(
        List<T> items, int first, int total, @Nullable String previous, @Nullable String next) {
    private static final String PAGE = "page";

    /** Cuts out the page that the request's {@code page} names; one past the end gives the last. */
    public static <T> Listing<T> of(List<T> all, int pageSize, UriInfo request) {
        String asked = Objects.requireNonNullElse(request.getQueryParameters().getFirst(PAGE), "1");
        Require.that(asked.matches("[1-9]\\d{0,8}"), PAGE, "must be a whole number from 1");
        int last = Math.max(1, (all.size() + pageSize - 1) / pageSize);
        int page = Math.min(Integer.parseInt(asked), last);
        int start = (page - 1) * pageSize;
        return new Listing<>(
                all.subList(start, Math.min(start + pageSize, all.size())),
                start + 1,
                all.size(),
                page > 1 ? link(request.getRequestUri(), page - 1) : null,
                page < last ? link(request.getRequestUri(), page + 1) : null);
    }

    public <R> Listing<R> map(Function<T, R> mapper) {
        return new Listing<>(items.stream().map(mapper).toList(), first, total, previous, next);
    }

    /** Returns its place in the whole list, such as "51–100 of 1,204". */
    public String range() {
        int last = first + items.size() - 1;
        return Formats.count(first) + "–" + Formats.count(last) + " of " + Formats.count(total);
    }

    private static String link(URI current, int page) {
        String query = Objects.requireNonNullElse(current.getRawQuery(), "");
        String others =
                Arrays.stream(query.split("&", -1))
                        .filter(part -> !part.isEmpty() && !part.startsWith(PAGE + "="))
                        .map(part -> part + "&")
                        .collect(Collectors.joining());
        return "?" + others + PAGE + "=" + page;
    }
}
