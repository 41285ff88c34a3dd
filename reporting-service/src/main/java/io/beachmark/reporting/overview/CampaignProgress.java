package io.beachmark.reporting.overview;

import static java.util.stream.Collectors.groupingBy;

import io.beachmark.presentation.Formats;
import io.beachmark.reporting.ui.Links;
import io.beachmark.reporting.ui.ProgressBar;
import io.beachmark.results.TestState;
import io.beachmark.results.TestSummary;
import java.time.Instant;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** How many of the tests defined in a campaign have ended, and how. */
record CampaignProgress(
        String name, Map<TestState, Integer> counts, boolean simulated, Instant lastDefinedAt) {
    private static final Comparator<CampaignProgress> ACTIVE_FIRST =
            Comparator.comparing((CampaignProgress it) -> it.counts.containsKey(TestState.RUNNING))
                    .thenComparing(CampaignProgress::lastDefinedAt)
                    .reversed()
                    .thenComparing(CampaignProgress::name);

    /** Returns every campaign: those with a running test first, and the newest first. */
    static List<CampaignProgress> of(List<TestSummary> tests) {
        Map<String, List<TestSummary>> testsOf =
                tests.stream()
                        .filter(test -> test.campaign() != null)
                        .collect(groupingBy(TestSummary::campaign));
        return testsOf.entrySet().stream()
                .map(campaign -> count(campaign.getKey(), campaign.getValue()))
                .sorted(ACTIVE_FIRST)
                .toList();
    }

    private static CampaignProgress count(String name, List<TestSummary> tests) {
        Map<TestState, Integer> counts = new EnumMap<>(TestState.class);
        boolean simulated = false;
        Instant last = Instant.MIN;
        for (TestSummary test : tests) {
            counts.merge(test.state(), 1, Integer::sum);
            simulated |= test.simulated();
            last = test.definedAt().isAfter(last) ? test.definedAt() : last;
        }
        return new CampaignProgress(name, counts, simulated, last);
    }

    public String link() {
        return Links.campaign(name);
    }

    public ProgressBar bar() {
        int all = counts.values().stream().mapToInt(Integer::intValue).sum();
        int ended = all - counts.getOrDefault(TestState.RUNNING, 0);
        String states =
                counts.entrySet().stream()
                        .map(count -> Formats.count(count.getValue()) + " " + word(count.getKey()))
                        .collect(Collectors.joining(" · "));
        String text = Formats.count(ended) + " of " + Formats.count(all) + " ended";
        return new ProgressBar(states, text, (double) ended / all);
    }

    private static String word(TestState state) {
        return switch (state) {
            case RUNNING -> "running";
            case FAILED -> "failed";
            case RUN_OUT -> "ran out";
            case ABORTED -> "aborted";
        };
    }
}
