package io.beachmark.reporting.notifications;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What the mail server said to the mail for one address.
 *
 * @param refusal why it did not take the mail; absent if it did
 * @param permanent it will not take it later either
 */
record MailAnswer(String address, @Nullable String refusal, boolean permanent) {
    /**
     * Sums up an attempt. It has delivered once somebody has the mail and nobody else can get it.
     *
     * @param reachedSomebody whether an earlier attempt was taken for any address
     */
    static DeliveryOutcome outcome(List<MailAnswer> answers, boolean reachedSomebody) {
        List<String> accepted =
                answers.stream().filter(it -> it.refusal == null).map(MailAnswer::address).toList();
        List<MailAnswer> refused = answers.stream().filter(it -> it.refusal != null).toList();
        boolean delivered =
                (reachedSomebody || !accepted.isEmpty())
                        && refused.stream().allMatch(MailAnswer::permanent);
        return new DeliveryOutcome(
                delivered,
                detail(accepted, refused),
                delivered,
                Duration.ZERO,
                accepted,
                refused.stream().map(MailAnswer::address).toList());
    }

    private static String detail(List<String> accepted, List<MailAnswer> refused) {
        if (refused.isEmpty()) {
            return "Accepted by the mail server";
        }
        Map<String, List<String>> byReason = new LinkedHashMap<>();
        refused.forEach(
                it ->
                        byReason.computeIfAbsent(
                                        String.valueOf(it.refusal), reason -> new ArrayList<>())
                                .add(it.address));
        return (accepted.isEmpty() ? "" : "Accepted for " + String.join(", ", accepted) + ". ")
                + byReason.entrySet().stream()
                        .map(
                                it ->
                                        "Not sent to "
                                                + String.join(", ", it.getValue())
                                                + ": "
                                                + it.getKey())
                        .collect(Collectors.joining(". "));
    }
}
