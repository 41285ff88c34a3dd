package io.beachmark.ndt.dossier;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import io.beachmark.mechanics.Warning;
import io.beachmark.mechanics.ndt.NdtCalculators;
import io.beachmark.mechanics.ndt.flaw.AssessmentBasis;
import io.beachmark.mechanics.ndt.flaw.Stresses;
import io.beachmark.mechanics.ndt.flaw.SurfaceFlaw;
import io.beachmark.mechanics.ndt.pod.PodFit;
import io.beachmark.ndt.register.InspectionEvents;
import io.beachmark.ndt.register.InspectionFixture;
import io.beachmark.results.inspections.Dossier;
import io.beachmark.results.inspections.FlawForecast;
import io.beachmark.results.inspections.FlawHistory;
import io.beachmark.results.inspections.InspectionPlan;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The worked case lives 152,752 cycles from 3 mm and 402,898 from 1 mm. */
class DossiersTest {
    private final InspectionFixture desk = new InspectionFixture();

    @BeforeEach
    void plan() {
        desk.planWorkedCase();
    }

    @Test
    void nothingFoundStartsFromTheDetectionLimit() {
        desk.record("before", 0);

        assertThat(desk.dossier().remainingCycles()).isCloseTo(402_898, within(40L));
        assertThat(desk.dossier().due().cycle()).isCloseTo(201_449, within(20L));
        assertThat(desk.dossier().forecasts().get(0).flaws()).isEmpty();
    }

    @Test
    void aDetectionStudyGivesTheLimit() {
        desk.enter(
                InspectionEvents.study(
                        "ut",
                        NdtCalculators.signalStudy(),
                        PodFit.of(NdtCalculators.signalStudy())));
        desk.draft(
                "before",
                InspectionFixture.inspection(0, "'detectionLimitMm': null, 'podStudy': 'ut'"));
        desk.sign("before");

        assertThat(desk.dossier().forecasts().get(0).assessment().flaw().depthMm())
                .isCloseTo(1.1809, within(1e-4));
    }

    @Test
    void aFlawIsFollowedByItsPositionAndHeldAgainstItsForecast() {
        desk.record("found", 100_000, InspectionFixture.WORKED_FLAW);
        assertThat(desk.dossier().remainingCycles()).isEqualTo(152_752);
        assertThat(desk.dossier().due().cycle()).isEqualTo(176_376);

        desk.record(
                "again",
                150_000,
                "{'positionMm': 48, 'heightMm': 3.9, 'lengthMm': 23}",
                "{'positionMm': 150, 'heightMm': 1, 'lengthMm': 5}");

        assertThat(desk.dossier().flaws())
                .extracting(FlawHistory::name, flaw -> flaw.sightings().size())
                .containsExactly(tuple("F1", 2), tuple("F2", 1));
        FlawHistory.Sighting second = desk.dossier().flaws().get(0).sightings().get(1);
        assertThat(second.forecast().depthMm()).isCloseTo(3.765, within(0.001));
        assertThat(second.outgrewForecast()).isTrue();
        assertThat(desk.dossier().timeline())
                .extracting(Dossier.Entry::type)
                .contains("flaw-found", "flaw-grew", "flaw-assessed");
    }

    @Test
    void closeFlawsAreAssessedAsOneWithTheirUncertainty() {
        desk.record(
                "found",
                0,
                "{'positionMm': 0, 'heightMm': 2, 'lengthMm': 10}",
                "{'positionMm': 11.75, 'heightMm': 2.5, 'lengthMm': 11.5, 'uncertaintyMm': 0.5}");

        assertThat(desk.dossier().forecasts())
                .extracting(FlawForecast::flaws, each -> each.assessment().flaw())
                .containsExactly(tuple(List.of("F1", "F2"), new SurfaceFlaw(3, 23.5)));
    }

    @Test
    void doublingTheRangeCutsWhatIsLeftToAnEighth() {
        desk.record("found", 0, InspectionFixture.WORKED_FLAW);
        AssessmentBasis basis = NdtCalculators.WORKED_CASE.basis();
        Stresses doubled = new Stresses(150, 30.0, 355.0, null, 160.0, null, null);

        desk.enter(
                InspectionEvents.plan(
                        InspectionFixture.SPECIMEN,
                        new InspectionPlan(
                                50_000L,
                                null,
                                null,
                                new AssessmentBasis(
                                        basis.plate(), basis.steel(), doubled, null, null))));

        assertThat(desk.dossier().remainingCycles()).isCloseTo(50_000 + 102_752 / 8, within(2L));
    }

    @Test
    void aFlawThatIsNotSeenAgainStaysUntilItIsRemoved() {
        desk.record("found", 0, InspectionFixture.WORKED_FLAW);
        desk.record("missed", 50_000);
        assertThat(desk.dossier().remainingCycles()).isEqualTo(102_752);

        desk.draft("ground", InspectionFixture.inspection(50_000, "'removedFlaws': ['F1']"));
        desk.sign("ground");
        assertThat(desk.dossier().remainingCycles()).isCloseTo(402_898, within(40L));
    }

    @Test
    void aCrackWithoutAHeightHasNoLifeAndIsDueForSizing() {
        desk.record("before", 0);
        desk.record("seen", 1000, "{'lengthMm': 8}");

        assertThat(desk.dossier().remainingCycles()).isNull();
        assertThat(desk.dossier().due().cycle()).isEqualTo(1000);
        assertThat(desk.dossier().warnings()).extracting(Warning::code).contains("flaw-not-sized");
    }

    @Test
    void aShallowUndercutDoesNotHideTheFlawThatMayHaveBeenMissed() {
        desk.record("before", 0, "{'code': '5011', 'heightMm': 0.1, 'lengthMm': 2}");

        assertThat(desk.dossier().forecasts()).hasSize(2);
        assertThat(desk.dossier().remainingCycles()).isCloseTo(402_898, within(40L));
    }

    @Test
    void aFixedIntervalNeedsNoAssessment() {
        desk.enter(
                InspectionEvents.plan(
                        InspectionFixture.SPECIMEN, new InspectionPlan(null, 20_000L, null, null)));
        desk.record("stop", 15_000);

        assertThat(desk.dossier().due().cycle()).isEqualTo(35_000);
        assertThat(desk.dossier().forecasts()).isEmpty();
    }
}
