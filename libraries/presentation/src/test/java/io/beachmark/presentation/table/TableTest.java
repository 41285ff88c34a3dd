package io.beachmark.presentation.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.beachmark.presentation.Badge;
import io.beachmark.presentation.Tone;
import java.util.List;
import org.junit.jupiter.api.Test;

class TableTest {
    private static final Table LIVES =
            Table.of("Lives, by specimen", List.of(1234.56))
                    .column(Column.name("Specimen"), life -> "W-1")
                    .column("Cycles", life -> Cell.fixed(life, 0))
                    .column("Remarks", life -> null)
                    .column("Outcome", life -> new Badge("Failed", Tone.CRITICAL))
                    .build();

    @Test
    void aCellShowsRoundedTextAndKeepsEveryDigit() {
        assertThat(LIVES.id()).isEqualTo("lives-by-specimen");
        assertThat(LIVES.columns())
                .extracting(Column::numeric)
                .containsExactly(false, true, false, false);
        assertThat(LIVES.rows().get(0))
                .extracting(Cell::text)
                .containsExactly("W-1", "1,235", "", "Failed");
        assertThat(LIVES.rows().get(0).get(1).number()).isEqualTo(1234.56);
    }

    @Test
    void aColumnGoesWithItsCells() {
        Table shorter = LIVES.withoutEmptyColumns().withoutColumn("Cycles");

        assertThat(shorter.columns())
                .extracting(Column::heading)
                .containsExactly("Specimen", "Outcome");
        assertThat(shorter.rows().get(0)).extracting(Cell::text).containsExactly("W-1", "Failed");
    }

    @Test
    void aShortRowIsRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(
                        () ->
                                new Table(
                                        "t",
                                        "T",
                                        List.of(),
                                        LIVES.columns(),
                                        List.of(List.of(Cell.ABSENT))));
    }
}
