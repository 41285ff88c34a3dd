package io.beachmark.analysis.campaigns;

import io.beachmark.formats.DecimalMark;
import io.beachmark.formats.Delimiter;
import io.beachmark.formats.ReadOptions;
import io.beachmark.kit.http.Choices;
import io.beachmark.mechanics.Require;
import jakarta.ws.rs.QueryParam;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a user says about a file of finished specimens. An empty option counts as absent.
 *
 * @param factors the headings of the columns that set series apart, separated by commas
 * @param measure amplitude or range, where the stress column's heading does not say
 * @param unit the unit of stress, where the file has none
 */
public record ImportOptions(
        @QueryParam("credit") @Nullable String credit,
        @QueryParam("description") @Nullable String description,
        @QueryParam("factors") @Nullable String factors,
        @QueryParam("stressColumn") @Nullable String stressColumn,
        @QueryParam("measure") @Nullable String measure,
        @QueryParam("unit") @Nullable String unit,
        @QueryParam("encoding") @Nullable String encoding,
        @QueryParam("delimiter") @Nullable String delimiter,
        @QueryParam("decimalMark") @Nullable String decimalMark,
        @QueryParam("sheet") @Nullable String sheet) {

    ReadOptions reading() {
        return new ReadOptions(
                given(encoding).orElse(null),
                Choices.of("delimiter", delimiter, Delimiter.class),
                Choices.of("decimalMark", decimalMark, DecimalMark.class),
                given(sheet).orElse(null),
                false);
    }

    static boolean flag(String field, @Nullable String option) {
        String text = given(option).orElse("false");
        Require.that(text.equals("true") || text.equals("false"), field, "must be true or false");
        return text.equals("true");
    }

    static Optional<String> given(@Nullable String option) {
        return Optional.ofNullable(option).map(String::strip).filter(text -> !text.isEmpty());
    }
}
