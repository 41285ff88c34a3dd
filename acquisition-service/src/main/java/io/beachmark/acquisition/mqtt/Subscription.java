package io.beachmark.acquisition.mqtt;

import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.mqtt.MqttClient;
import io.vertx.mqtt.messages.MqttPublishMessage;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * One connection to the broker, in a session that outlives it. The broker keeps a message until it
 * is acknowledged, and sends it again on the next connection.
 *
 * <p>This is Vert.x's client itself. SmallRye's connector, which wraps it, acknowledges a message
 * as it arrives, and would lose those that it holds when the process ends.
 */
final class Subscription implements AutoCloseable {
    private static final int AT_LEAST_ONCE = 1;
    private static final long MAX_WAITING_BYTES = 32L * 1024 * 1024;
    private static final int BYTES_OF_AN_ENTRY = 256;

    private final BlockingQueue<MqttPublishMessage> waiting = new LinkedBlockingQueue<>();
    private final AtomicLong waitingBytes = new AtomicLong();
    private final MqttClient client;
    private volatile boolean over;

    Subscription(Vertx vertx, MqttSettings settings) {
        client = MqttClient.create(vertx, settings.options());
    }

    void open(MqttSettings settings) throws IOException, InterruptedException {
        client.publishHandler(this::take);
        client.closeHandler(closed -> over = true);
        client.exceptionHandler(fault -> over = true);
        CompletableFuture<List<Integer>> granted = new CompletableFuture<>();
        client.subscribeCompletionHandler(answer -> granted.complete(answer.grantedQoSLevels()));
        await(client.connect(settings.port(), settings.host()));
        await(client.subscribe(settings.prefix() + "/tests/#", AT_LEAST_ONCE));
        if (!await(Future.fromCompletionStage(granted)).equals(List.of(AT_LEAST_ONCE))) {
            throw new IOException("the broker does not grant a subscription with QoS 1");
        }
    }

    /** Waits for a message. Returns null when this connection will bring no more. */
    @Nullable MqttPublishMessage next() throws InterruptedException {
        while (client.isConnected()) {
            MqttPublishMessage message = waiting.poll(1, TimeUnit.SECONDS);
            if (message != null) {
                waitingBytes.addAndGet(-size(message));
                return message;
            }
            if (over) {
                break;
            }
        }
        return null;
    }

    void acknowledge(MqttPublishMessage message) {
        if (message.qosLevel().value() == AT_LEAST_ONCE && client.isConnected()) {
            message.ack();
        }
    }

    @Override
    public void close() {
        if (client.isConnected()) {
            client.disconnect(outcome -> {});
        }
    }

    /** When too much waits, the rest is left with the broker for the next connection. */
    private void take(MqttPublishMessage message) {
        if (over || waitingBytes.get() > MAX_WAITING_BYTES) {
            over = true;
        } else {
            waitingBytes.addAndGet(size(message));
            waiting.add(message);
        }
    }

    private static long size(MqttPublishMessage message) {
        return (long) message.payload().length() + BYTES_OF_AN_ENTRY;
    }

    private static <T> T await(Future<T> answer) throws IOException, InterruptedException {
        try {
            return answer.toCompletionStage().toCompletableFuture().get(30, TimeUnit.SECONDS);
        } catch (ExecutionException e) {
            throw new IOException(e.getMessage(), e);
        } catch (TimeoutException e) {
            throw new IOException("the broker did not answer in time", e);
        }
    }
}
