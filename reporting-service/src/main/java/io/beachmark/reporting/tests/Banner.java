package io.beachmark.reporting.tests;

import io.beachmark.mechanics.Warning;
import io.beachmark.presentation.Badge;
import io.beachmark.presentation.Formats;
import io.beachmark.presentation.Tone;
import io.beachmark.reporting.ui.TestRow;
import io.beachmark.results.Delivery;
import io.beachmark.results.TestResult;
import java.util.ArrayList;
import java.util.List;

/** Something to know before reading a test's numbers. */
public record Banner(String id, Tone tone, String title, List<String> lines) {
    private static final int MOST_GAPS = 5;

    /** Returns how the test ended, which of its batches are missing, and these warnings. */
    static List<Banner> of(TestResult result, List<Warning> warnings) {
        List<Banner> banners = new ArrayList<>();
        TestResult.Ending ending = result.ending();
        if (ending != null) {
            Badge state = TestRow.badgeOf(result.state());
            String title = state.text() + " at cycle " + Formats.count(ending.cycle());
            String cause =
                    ending.cause().equals("reported") ? "" : " · " + Formats.words(ending.cause());
            banners.add(
                    new Banner("ending", state.tone(), title + cause, List.of(ending.message())));
        }
        Delivery delivery = result.delivery();
        addGaps(banners, "gaps", Tone.WARNING, "The results lack these batches", delivery.gaps());
        addGaps(banners, "waiting", Tone.INFO, "Waiting for batches", delivery.waitingFor());
        if (!warnings.isEmpty()) {
            String title = Formats.count(warnings.size(), "warning");
            List<String> lines = warnings.stream().map(Warning::message).toList();
            banners.add(new Banner("warnings", Tone.WARNING, title, lines));
        }
        return banners;
    }

    private static void addGaps(
            List<Banner> banners, String id, Tone tone, String title, List<Delivery.Gap> gaps) {
        List<String> lines = new ArrayList<>();
        gaps.stream().limit(MOST_GAPS).map(Banner::describe).forEach(lines::add);
        if (gaps.size() > MOST_GAPS) {
            lines.add(Formats.count(gaps.size() - MOST_GAPS, "more gap"));
        }
        if (!lines.isEmpty()) {
            banners.add(new Banner(id, tone, title, lines));
        }
    }

    private static String describe(Delivery.Gap gap) {
        String batches =
                gap.first() == gap.last()
                        ? "Batch " + gap.first()
                        : "Batches " + gap.first() + " to " + gap.last();
        return batches + " of source " + gap.source();
    }
}
