package io.beachmark.kit.http;

import io.beachmark.mechanics.InvalidInputException;
import jakarta.ws.rs.QueryParam;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The {@code offset} and {@code limit} of a request for a list. Take it as a bean parameter. */
public record Paging(
        @QueryParam("offset") @Nullable String offset,
        @QueryParam("limit") @Nullable String limit) {
    private static final int DEFAULT_LIMIT = 100;
    private static final int MAX_LIMIT = 1000;

    public <T> Page<T> of(List<T> all) {
        int from = offset == null ? 0 : number("offset", offset, 0, Integer.MAX_VALUE);
        int count = limit == null ? DEFAULT_LIMIT : number("limit", limit, 1, MAX_LIMIT);
        int start = Math.min(from, all.size());
        int end = Math.min(start + count, all.size());
        return new Page<>(all.subList(start, end), all.size(), end < all.size() ? end : null);
    }

    private static int number(String field, String text, int low, int high) {
        long value = text.matches("\\d{1,10}") ? Long.parseLong(text) : -1;
        if (value < low || value > high) {
            throw new InvalidInputException(
                    field, "must be a whole number from " + low + " to " + high);
        }
        return (int) value;
    }
}
