package io.beachmark.ndt.register;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.beachmark.events.InspectionEvent;
import io.beachmark.mechanics.Warning;
import io.beachmark.mechanics.ndt.Verdict;
import io.beachmark.mechanics.ndt.acceptance.RuleSet;
import io.beachmark.results.inspections.InspectionRecord;
import org.junit.jupiter.api.Test;

/** An echo of -3 dB at l = t passes the first rules' limit of -2 dB, and fails the right -6 dB. */
class CorrectedRulesTest {
    private static final String ECHO = "{'lengthMm': 20, 'echoDb': -3}";

    private final InspectionFixture desk = new InspectionFixture();
    private final InspectionState register = desk.register;

    @Test
    void aLabsCopyOfTheLenientLimitsStaysInForceAndItsVerdictsAreMarked() {
        desk.enter(InspectionEvents.adopt(named("lab-2", RuleSet.FIRST_BUILT_IN)));
        desk.record("lenient", 0, ECHO);
        desk.record("faint", 0, "{'lengthMm': 20, 'echoDb': -6}");
        desk.record("loud", 0, "{'lengthMm': 20, 'echoDb': 0}");

        assertThat(register.inspection("lenient").evaluation().verdict())
                .isEqualTo(Verdict.ACCEPTED);
        assertThat(register.inspections())
                .filteredOn(InspectionRecord::verdictOutdated)
                .extracting(InspectionRecord::id)
                .containsExactly("lenient");
        assertThat(desk.dossier().warnings())
                .extracting(Warning::code)
                .contains("verdict-outdated");
    }

    @Test
    void judgingADraftAnewNeverUndoesALaterEdit() {
        desk.enter(InspectionEvents.adopt(RuleSet.FIRST_BUILT_IN));
        desk.draft("a", InspectionFixture.inspection(0, "'indications': [" + ECHO + "]"));
        desk.enter(InspectionEvents.adopt(RuleSet.BUILT_IN));
        InspectionEvent.Builder late =
                InspectionEvents.rejudge(register.inspection("a"), register).orElseThrow();

        desk.draft("a", InspectionFixture.inspection(7, "'indications': []"));
        desk.append(late);

        assertThat(register.inspection("a").inspection().cycle()).isEqualTo(7);
    }

    @Test
    void aNameThatALabUsedFirstKeepsItsContent() {
        RuleSet own = named(RuleSet.BUILT_IN.version(), RuleSet.FIRST_BUILT_IN);
        assertThatThrownBy(() -> desk.enter(InspectionEvents.adopt(own)))
                .hasMessageContaining("new version");

        desk.append(InspectionEvents.adopt(own));

        assertThat(register.rules()).isEqualTo(own);
        assertThat(register.ruleSets()).containsExactly(RuleSet.FIRST_BUILT_IN, own);
    }

    private static RuleSet named(String version, RuleSet rules) {
        return new RuleSet(
                version,
                rules.standard(),
                rules.aboveThicknessMm(),
                rules.minIlluminanceLux(),
                rules.imperfections(),
                rules.levels(),
                rules.surfaceLimits(),
                rules.echoLimits(),
                rules.hardnessLimits());
    }
}
