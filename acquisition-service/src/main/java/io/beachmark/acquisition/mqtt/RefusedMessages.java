package io.beachmark.acquisition.mqtt;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.beachmark.events.json.Json;
import io.beachmark.kit.http.Problem;
import io.beachmark.kit.log.Mirrors;
import io.beachmark.kit.log.Topic;
import io.beachmark.kit.log.TopicMirror;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Clock;
import java.time.Instant;
import java.util.Arrays;
import java.util.Base64;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The latest MQTT messages that were refused, since their senders cannot be told. They take turns
 * at a fixed number of keys, so a rig that errs for weeks does not fill the log.
 */
@ApplicationScoped // made on first use, so that a lab without MQTT does not follow the topic
class RefusedMessages {
    private static final int KEPT = 1000;
    private static final int KEPT_BYTES = 4096;
    private static final int KEPT_CHARACTERS = 1000;

    /**
     * One refusal.
     *
     * @param number counts the lab's refusals from 1
     * @param payload its first 4 KiB: as text, or in Base64 if the topic says Protobuf
     */
    record RefusedMessage(
            long number,
            Instant refusedAt,
            String topic,
            String detail,
            @Nullable String field,
            int bytes,
            String payload) {}

    private final Map<String, RefusedMessage> byKey = new ConcurrentHashMap<>();
    private final TopicMirror mirror;
    private final Clock clock;

    RefusedMessages(Mirrors mirrors, Clock clock) {
        this.clock = clock;
        this.mirror = mirrors.follow(Topic.REFUSED_MESSAGES, this::remember);
    }

    List<RefusedMessage> newestFirst() {
        mirror.catchUp();
        return byKey.values().stream()
                .sorted(Comparator.comparingLong(RefusedMessage::number).reversed())
                .toList();
    }

    void add(ReceivedMessage received, Problem cause) {
        String topic = received.topic();
        byte[] payload = received.payload();
        mirror.awaitLoaded();
        long number = 1 + byKey.values().stream().mapToLong(RefusedMessage::number).max().orElse(0);
        byte[] start = Arrays.copyOf(payload, Math.min(payload.length, KEPT_BYTES));
        String field = cause.field();
        RefusedMessage message =
                new RefusedMessage(
                        number,
                        clock.instant(),
                        shortened(topic),
                        shortened(cause.detail()),
                        field == null ? null : shortened(field),
                        received.bytes(),
                        topic.endsWith("/protobuf")
                                ? Base64.getEncoder().encodeToString(start)
                                : new String(start, UTF_8));
        mirror.append(Long.toString(number % KEPT), Json.write(message));
    }

    private static String shortened(String text) {
        return text.substring(0, Math.min(text.length(), KEPT_CHARACTERS));
    }

    private void remember(String key, byte[] json) {
        byKey.put(key, Json.readTrusted(json, RefusedMessage.class));
    }
}
