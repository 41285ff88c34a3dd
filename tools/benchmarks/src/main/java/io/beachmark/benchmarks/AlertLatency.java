package io.beachmark.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.HttpServer;
import io.beachmark.events.json.Json;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;

/**
 * The time from the 202 of a failing reading to its webhook, while other rigs keep the lab busy.
 */
final class AlertLatency {
    private static final int WARM_UP = 100;
    private static final int FAILURES = WARM_UP + 300;
    private static final Duration BETWEEN = Duration.ofMillis(100);
    private static final String BREAK =
            """
            {"source": "daq", "sequence": 0, "cracks": [{"cycle": 1000, "lengthMm": 10}]}""";

    private final Map<String, Long> accepted = new ConcurrentHashMap<>();
    private final Map<String, Long> received = new ConcurrentHashMap<>();
    private final CountDownLatch outstanding = new CountDownLatch(FAILURES);

    private AlertLatency() {}

    static void measure(BenchLab lab, Rigs load, double samplesPerSecond, Figures figures)
            throws Exception {
        AlertLatency run = new AlertLatency();
        HttpServer hook = run.listen();
        try (Connection gateway = lab.gateway()) {
            String url = "http://127.0.0.1:" + hook.getAddress().getPort();
            gateway.sendJson(
                    "PUT",
                    "/api/v1/notifications/destinations/hook",
                    "{\"kind\": \"webhook\", \"url\": \"" + url + "\"}");
            gateway.sendJson(
                    "PUT",
                    "/api/v1/notifications/routes/hook",
                    "{\"destination\": \"hook\", \"machines\": [\"failing\"]}");
            for (int i = 0; i < FAILURES; i++) {
                gateway.sendJson(
                        "PUT", "/api/v1/tests/" + test(i), Signals.DEFINITION.formatted("failing"));
            }
            Workers.run(
                    2,
                    thread -> {
                        if (thread == 0) {
                            load.stream(
                                    lab.port("reporting"),
                                    BETWEEN.multipliedBy(FAILURES + 10),
                                    samplesPerSecond);
                        } else {
                            run.breakSpecimens(gateway);
                        }
                    });
            if (!run.outstanding.await(1, TimeUnit.MINUTES)) {
                throw new IllegalStateException("Some webhooks never came.");
            }
        } finally {
            hook.stop(0);
        }
        var times = IntStream.range(WARM_UP, FAILURES).mapToObj(i -> run.millis(test(i))).toList();
        figures.putPercentile("alertLatencyMedianMs", times, 0.5);
        figures.putPercentile("alertLatencyP99Ms", times, 0.99);
    }

    private HttpServer listen() throws IOException {
        HttpServer hook =
                HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        hook.createContext(
                "/",
                call -> {
                    JsonNode message =
                            Json.readTrusted(call.getRequestBody().readAllBytes(), JsonNode.class);
                    if (received.putIfAbsent(message.at("/data/test").asText(), System.nanoTime())
                            == null) {
                        outstanding.countDown();
                    }
                    call.sendResponseHeaders(204, -1);
                    call.close();
                });
        hook.start();
        return hook;
    }

    private void breakSpecimens(Connection gateway) throws IOException, InterruptedException {
        long start = System.nanoTime();
        for (int i = 0; i < FAILURES; i++) {
            TimeUnit.NANOSECONDS.sleep(start + i * BETWEEN.toNanos() - System.nanoTime());
            gateway.sendJson("POST", "/api/v1/tests/" + test(i) + "/readings", BREAK);
            accepted.put(test(i), System.nanoTime());
        }
    }

    private double millis(String test) {
        return (Objects.requireNonNull(received.get(test))
                        - Objects.requireNonNull(accepted.get(test)))
                / 1e6;
    }

    private static String test(int number) {
        return "failing-" + number;
    }
}
