package io.beachmark.system.access;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.beachmark.system.LabClient;
import io.beachmark.system.SharedLab;
import java.io.ByteArrayInputStream;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** The acquisition service has a heap of 512 MB here, and exits if it runs out. */
@ExtendWith(SharedLab.class)
class LimitsIT {
    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final String test = LabClient.uniqueId("limits");
    private LabClient lab;

    @BeforeEach
    void defineATest(LabClient shared) {
        lab = shared;
        lab.define(test, Map.of("machine", "rig-1"));
    }

    @Test
    void aChunkedBodyIsHeldToTheSameSize() {
        HttpResponse<String> answer = post(chunked(new byte[33 << 20])).join();

        assertThat(answer.statusCode()).isEqualTo(413);
        assertThat(answer.body()).contains("32 MiB");
    }

    @Test
    void aBatchMayHave256ChannelsAndNoMore() {
        assertThat(lab.trySend(test, channels(257)).asString()).contains("at most 256 channels");
        lab.send(test, channels(256));
    }

    @Test
    void deepNestingIsRefused() {
        String nested = "{\"samples\": " + "[".repeat(100_000);

        assertThat(lab.trySend(test, nested).statusCode()).isEqualTo(400);
    }

    @Test
    void manyHugeBodiesOfTinyObjectsAreRefusedAndTheRoomComesBack() {
        byte[] tiny = batch("\"peaks\": [" + "{},".repeat(11_000_000) + "{}]").getBytes(UTF_8);

        List<CompletableFuture<HttpResponse<String>>> flood =
                IntStream.range(0, 20)
                        .mapToObj(
                                i ->
                                        post(
                                                i % 2 == 0
                                                        ? chunked(tiny)
                                                        : BodyPublishers.ofByteArray(tiny)))
                        .toList();
        lab.send(test, channels(1));

        assertThat(flood.stream().map(CompletableFuture::join))
                .allSatisfy(
                        answer -> {
                            assertThat(answer.statusCode()).isIn(413, 503);
                            assertThat(answer.body())
                                    .containsAnyOf("400,000 objects", "busy with large");
                        });
        byte[] padded = (channels(1) + " ".repeat(31 << 20)).getBytes(UTF_8);
        assertThat(post(BodyPublishers.ofByteArray(padded)).join().statusCode()).isEqualTo(202);
    }

    private CompletableFuture<HttpResponse<String>> post(BodyPublisher body) {
        return http.sendAsync(
                HttpRequest.newBuilder(lab.url().resolve("/api/v1/tests/" + test + "/readings"))
                        .header("Authorization", "Bearer " + lab.token())
                        .timeout(LabClient.PATIENCE)
                        .POST(body)
                        .build(),
                HttpResponse.BodyHandlers.ofString());
    }

    private static BodyPublisher chunked(byte[] body) {
        return BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(body));
    }

    private static String channels(int count) {
        return batch(
                IntStream.range(0, count)
                        .mapToObj(
                                "{\"channel\": \"c%d\", \"unit\": \"MPa\", \"values\": [1]}"
                                        ::formatted)
                        .collect(Collectors.joining(",", "\"samples\": [", "]")));
    }

    private static String batch(String readings) {
        return "{\"source\": \"daq\", \"sequence\": 0, " + readings + "}";
    }
}
