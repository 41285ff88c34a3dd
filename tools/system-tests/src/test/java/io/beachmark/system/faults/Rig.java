package io.beachmark.system.faults;

import com.google.protobuf.Message;
import io.beachmark.events.Block;
import io.beachmark.events.CrackReading;
import io.beachmark.events.ReadingBatch;
import io.beachmark.events.Samples;
import io.beachmark.events.Temperature;
import io.beachmark.events.TestDefinition;
import io.beachmark.events.json.Json;
import io.beachmark.system.LabClient;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.BooleanSupplier;

/** A simulated rig that sends until it is acknowledged, and repeats and reorders its batches. */
final class Rig {
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private static final int CRITICAL_MM = 40;
    private static final String DEFINITION =
            """
            {"machine": "faults-%s", "simulated": true, "limits": {"maxTemperatureC": 40},
             "damage": {"curve": {"measure": "range", "stressMpa": %s, "cycles": 1e5, "slope": 3}},
             "crackGrowth": {"geometry": {"type": "compact", "widthMm": 50, "thicknessMm": 12.5},
                             "maxForceKn": 5, "stressRatio": 0.1, "criticalLengthMm": %s}}""";

    final String test = LabClient.uniqueId("faults");
    private final int number;
    private final Random random;
    private final List<LabClient> gateways;
    private final List<ReadingBatch> batches = new ArrayList<>();
    private int curveMpa = 80;

    Rig(int number, long seed, List<LabClient> gateways) {
        this.number = number;
        this.random = new Random(seed * 1000 + number);
        this.gateways = gateways;
    }

    TestDefinition definition() {
        String json = DEFINITION.formatted(number, curveMpa, CRITICAL_MM);
        return Json.read(json.getBytes(StandardCharsets.UTF_8), TestDefinition.class);
    }

    /** Returns the batches in their true order. Call it once the rig has stopped. */
    List<ReadingBatch> batches() {
        return batches;
    }

    /** Streams for as long as it is told to, and then breaks its specimen. */
    void run(BooleanSupplier goOn) throws InterruptedException {
        deliver("PUT", "", definition());
        while (goOn.getAsBoolean()) {
            List<ReadingBatch> pair = List.of(next(false), next(false));
            int first = random.nextInt(4) == 0 ? 1 : 0;
            send(pair.get(first));
            send(pair.get(1 - first));
            if (random.nextInt(4) == 0) {
                send(batches.get(random.nextInt(batches.size())));
            }
            if (random.nextInt(150) == 0) {
                curveMpa++;
                deliver("PUT", "", definition());
            }
            Thread.sleep(1000 + random.nextInt(2000));
        }
        send(next(true));
    }

    private ReadingBatch next(boolean breaking) {
        int sequence = batches.size();
        long cycle = 1000L * (sequence + 1);
        Samples.Builder signal = Samples.newBuilder().setChannel("stress").setUnit("MPa");
        for (int i = random.nextInt(400); i > 0; i--) {
            signal.addValues(60 * random.nextGaussian());
        }
        double lengthMm = breaking ? CRITICAL_MM : 35 - 20 * Math.exp(-sequence / 300.0);
        double celsius = random.nextInt(40) == 0 ? 45 : 30;
        ReadingBatch batch =
                ReadingBatch.newBuilder()
                        .setSource("daq")
                        .setSequence(sequence)
                        .addSamples(signal)
                        .addBlocks(Block.newBuilder().setCount(500).setAmplitudeMpa(50))
                        .addCracks(CrackReading.newBuilder().setCycle(cycle).setLengthMm(lengthMm))
                        .addTemperatures(
                                Temperature.newBuilder().setCycle(cycle).setCelsius(celsius))
                        .build();
        batches.add(batch);
        return batch;
    }

    private void send(ReadingBatch batch) throws InterruptedException {
        deliver("POST", "/readings", batch);
    }

    private void deliver(String method, String path, Message body) throws InterruptedException {
        long deadline = System.nanoTime() + LabClient.PATIENCE.toNanos();
        String last = "";
        for (int attempt = number; System.nanoTime() < deadline; attempt++) {
            LabClient gateway = gateways.get(attempt % gateways.size());
            URI address = gateway.url().resolve("/api/v1/tests/" + test + path);
            HttpRequest request =
                    HttpRequest.newBuilder(address)
                            .timeout(Duration.ofSeconds(20))
                            .header("Authorization", "Bearer " + gateway.token())
                            .header("Content-Type", "application/x-protobuf")
                            .method(
                                    method,
                                    HttpRequest.BodyPublishers.ofByteArray(body.toByteArray()))
                            .build();
            try {
                HttpResponse<String> answer =
                        HTTP.send(request, HttpResponse.BodyHandlers.ofString());
                if (answer.statusCode() < 300) {
                    return;
                }
                last = answer.statusCode() + " " + answer.body();
                if (answer.statusCode() != 503) {
                    break;
                }
            } catch (IOException e) {
                last = e.toString();
            }
            Thread.sleep(1000);
        }
        throw new AssertionError(test + " was not acknowledged: " + last);
    }
}
