package io.beachmark.events.json;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.beachmark.events.Messages;
import io.beachmark.events.ReadingBatch;
import io.beachmark.events.Samples;
import io.beachmark.events.TestDefinition;
import io.beachmark.events.TestEnd;
import io.beachmark.mechanics.InvalidInputException;
import io.beachmark.mechanics.Require;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JsonTest {
    enum Method {
        LEAST_SQUARES,
        WEIBULL
    }

    record Point(double stressMpa, long cycles, boolean runOut) {
        Point {
            Require.positive("stressMpa", stressMpa);
        }
    }

    record Fit(Method method, List<Point> points, @Nullable Double level) {}

    private static <T> T read(String json, Class<T> type) {
        return Json.read(json.replace('`', '"').getBytes(UTF_8), type);
    }

    private static String write(Object value) {
        return new String(Json.write(value), UTF_8).replace('"', '`');
    }

    enum Edition {
        IIW_2016,
        EN_1993_1_9,
        TYPE_2B
    }

    record Rule(Edition edition) {}

    @ParameterizedTest
    @CsvSource({
        "iiw-2016, IIW_2016",
        "iiw2016, IIW_2016",
        "en-1993-1-9, EN_1993_1_9",
        "type-2b, TYPE_2B"
    })
    void aChoiceWithDigitsIsReadAsListedAndAsWritten(String text, Edition edition) {
        assertThat(read("{`edition`:`" + text + "`}", Rule.class).edition()).isEqualTo(edition);
    }

    @Test
    void batchKeepsDropoutsAndLargeCycleCounts() {
        String json =
                "{`source`:`daq`,`sequence`:0,`samples`:[{`channel`:`s`,`unit`:`MPa`,`values`:[1.5,null]}],"
                        + "`cracks`:[{`cycle`:11000000522,`lengthMm`:11.0}],`measuredAt`:`2026-03-01T14:30:00Z`}";
        ReadingBatch batch = read(json, ReadingBatch.class);

        assertThat(batch.getSamples(0).getValues(1)).isNaN();
        assertThat(batch.getCracks(0).getCycle()).isEqualTo(11_000_000_522L);
        assertThat(write(batch)).isEqualTo(json);
    }

    @Test
    void choicesAreInLowerCaseAndWholeNumbersMayHaveAnExponent() {
        TestEnd end = read("{`outcome`:`run-out`,`cycle`:1e10}", TestEnd.class);

        assertThat(write(end)).isEqualTo("{`outcome`:`run-out`,`cycle`:10000000000}");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
                    {}                                    | machine is required
                    {`machine`:` `}                       | machine must not be blank
                    {`machine`:7}                         | machine must be a text, but was 7
                    {`machine`:`a\\nb`}                   | machine must not hold control characters
                    {`machine`:`a`,`limits`:{`max`:1}}    | limits.max is not a known field; here these are: maxFreq
                    {`machine`:`a`,`runOutCycles`:1.5}    | runOutCycles must be a whole number, but was 1.5
                    {`machine`:`a`,`runOutCycles`:1e19}   | runOutCycles must be below
                    {`machine`:`a`,`specimen`:{`areaMm2`:0}}     | specimen.areaMm2 must be above 0, but was 0.0
                    {`machine`:`a`,`specimen`:{`areaMm2`:1e999}} | specimen.areaMm2 must be finite
                    {`machine`:`a`,`damage`:{`curve`:{`measure`:`x`}}} | damage.curve.measure must be one of range, amplitude
                    {`machine`:`a`,`machine`:`b`}         | The JSON is not valid at line 1
                    {`machine`:`a`                        | The JSON is not valid at line 1, column 15: it ends too early
                    {`machine`:`a`} {}                    | More follows
                    []                                    | The input must be a JSON object
                    """)
    void badDefinitionIsRefusedNamingTheField(String json, String message) {
        assertThatThrownBy(() -> read(json, TestDefinition.class))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageStartingWith(message);
    }

    @Test
    void badSampleIsNamedByItsPlace() {
        String json = "{`source`:`a`,`sequence`:0,`samples`:[{`values`:[1,`2`]}]}";

        assertThatThrownBy(() -> read(json, ReadingBatch.class))
                .hasMessage("samples[0].values[1] must be a number, but was \"2\"");
    }

    @Test
    void protobufIsHeldToTheSameRules() {
        Samples.Builder samples = Samples.newBuilder().setChannel("s").setUnit("MPa");
        samples.addValues(Double.NaN).addValues(Double.NEGATIVE_INFINITY);
        ReadingBatch batch =
                ReadingBatch.newBuilder().setSource("a").setSequence(0).addSamples(samples).build();

        assertThatThrownBy(() -> Messages.check(batch))
                .hasMessageStartingWith("samples[0].values[1] must be finite");
    }

    @Test
    void recordMayLeaveOutFlagsAndNullableComponents() {
        Fit fit =
                read(
                        "{`method`:`least-squares`,`points`:[{`stressMpa`:80.0,`cycles`:2e6}]}",
                        Fit.class);

        assertThat(write(fit))
                .isEqualTo(
                        "{`method`:`least-squares`,`points`:[{`stressMpa`:80.0,`cycles`:2000000,`runOut`:false}]}");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
                    {`points`:[]}                       | method is required
                    {`method`:`x`,`points`:[]}          | method must be one of least-squares, weibull, but was "x"
                    {`method`:`weibull`,`points`:null}  | points is required
                    {`method`:`weibull`,`points`:[null]} | points[0] is required
                    {`method`:`weibull`,`points`:[],`y`:1} | y is not a known field
                    {`method`:`weibull`,`points`:[{`cycles`:1}]} | points[0].stressMpa is required
                    {`method`:`weibull`,`points`:[{`stressMpa`:null,`cycles`:1}]} | points[0].stressMpa is required
                    {`method`:`weibull`,`points`:[{`stressMpa`:`1`,`cycles`:1}]} | points[0].stressMpa must be a number
                    {`method`:`weibull`,`points`:[{`stressMpa`:1,`cycles`:1.5}]} | points[0].cycles must be a whole number
                    {`method`:`weibull`,`points`:[{`stressMpa`:1,`cycles`:1e30}]} | points[0].cycles is too large
                    {`method`:`weibull`,`points`:[{`stressMpa`:-1,`cycles`:1}]} | points[0].stressMpa must be finite and above 0
                    """)
    void badRecordIsRefusedNamingTheField(String json, String message) {
        assertThatThrownBy(() -> read(json, Fit.class))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageStartingWith(message);
    }
}
