package io.beachmark.reporting.calculators;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.beachmark.events.json.Json;
import io.beachmark.events.schema.Sheet;
import io.beachmark.mechanics.calculator.Calculation;
import io.beachmark.presentation.Formats;
import io.beachmark.presentation.chart.Chart;
import org.jspecify.annotations.Nullable;

/** A calculation as its page shows it. */
public record ResultView(Sheet sheet, @Nullable Chart chart, String json) {
    private static final int DIGITS = 5;

    static ResultView of(Calculation<?, ?> calculation) {
        return new ResultView(
                Sheet.of(calculation.output(), number -> Formats.number(number, DIGITS)),
                calculation.plot().map(plot -> Chart.of("result", plot).build()).orElse(null),
                new String(Json.write(calculation.output()), UTF_8));
    }
}
