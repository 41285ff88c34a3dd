package io.beachmark.acquisition.imports;

import io.beachmark.formats.DecimalMark;
import io.beachmark.formats.Delimiter;
import io.beachmark.formats.ReadOptions;
import io.beachmark.kit.http.Choices;
import io.beachmark.mechanics.Require;
import jakarta.ws.rs.QueryParam;
import org.jspecify.annotations.Nullable;

/** The query parameters that settle what a file leaves open. Take it as a bean parameter. */
public record ReadingQuery(
        @QueryParam("encoding") @Nullable String encoding,
        @QueryParam("delimiter") @Nullable String delimiter,
        @QueryParam("decimalMark") @Nullable String decimalMark,
        @QueryParam("sheet") @Nullable String sheet,
        @QueryParam("skipBadLines") @Nullable String skipBadLines) {

    ReadOptions options() {
        return new ReadOptions(
                encoding,
                Choices.of("delimiter", delimiter, Delimiter.class),
                Choices.of("decimalMark", decimalMark, DecimalMark.class),
                sheet,
                flag("skipBadLines", skipBadLines));
    }

    static boolean flag(String field, @Nullable String text) {
        Require.that(text == null || text.matches("true|false"), field, "must be true or false");
        return Boolean.parseBoolean(text);
    }
}
