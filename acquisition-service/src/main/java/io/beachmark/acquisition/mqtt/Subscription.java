package io.beachmark.acquisition.mqtt;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.beachmark.kit.http.RequestBodies;
import io.netty.handler.codec.mqtt.MqttConnAckMessage;
import io.netty.handler.codec.mqtt.MqttConnAckVariableHeader;
import io.netty.handler.codec.mqtt.MqttConnectReturnCode;
import io.netty.handler.codec.mqtt.MqttDecoder;
import io.netty.handler.codec.mqtt.MqttEncoder;
import io.netty.handler.codec.mqtt.MqttMessage;
import io.netty.handler.codec.mqtt.MqttMessageBuilders;
import io.netty.handler.codec.mqtt.MqttPublishMessage;
import io.netty.handler.codec.mqtt.MqttQoS;
import io.netty.handler.codec.mqtt.MqttSubAckMessage;
import io.netty.handler.codec.mqtt.MqttVersion;
import io.netty.handler.timeout.ReadTimeoutHandler;
import io.netty.util.ReferenceCountUtil;
import io.vertx.core.Vertx;
import io.vertx.core.net.NetClient;
import io.vertx.core.net.impl.NetSocketInternal;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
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
 * <p>It uses Netty's codec itself. SmallRye's connector acknowledges a message as it arrives, and
 * Vert.x's client cannot get past one that is too large.
 */
final class Subscription implements AutoCloseable {
    private static final long MAX_WAITING_BYTES = 32L * 1024 * 1024;
    private static final int MAX_PACKET_BYTES =
            RequestBodies.MAX_BYTES + PacketShortener.KEPT_BYTES;
    private static final int BYTES_OF_AN_ENTRY = 256;
    private static final int PING_SECONDS = 10;

    /** A side that has heard nothing from the other for so long gives it up. */
    private static final int SILENCE_SECONDS = 30;

    /** The name of Vert.x's own handler, which ends a socket's pipeline. */
    private static final String LAST = "handler";

    private final BlockingQueue<ReceivedMessage> waiting = new LinkedBlockingQueue<>();
    private final AtomicLong waitingBytes = new AtomicLong();
    private final CompletableFuture<MqttConnAckVariableHeader> accepted = new CompletableFuture<>();
    private final CompletableFuture<List<Integer>> granted = new CompletableFuture<>();
    private final Vertx vertx;
    private final MqttSettings settings;
    private final NetClient client;
    private final long pings;
    private volatile @Nullable NetSocketInternal socket;
    private volatile @Nullable Throwable fault;
    private volatile boolean full;
    private int droppedBytes;

    Subscription(Vertx vertx, MqttSettings settings) {
        this.vertx = vertx;
        this.settings = settings;
        client = vertx.createNetClient(settings.options());
        pings = vertx.setPeriodic(1000L * PING_SECONDS, timer -> ping());
    }

    /** Connects and subscribes, and tells whether the broker still had the lab's session. */
    boolean open() throws IOException, InterruptedException {
        attach(
                (NetSocketInternal)
                        await(
                                client.connect(settings.port(), settings.host())
                                        .toCompletionStage()));
        String password = settings.password();
        write(
                MqttMessageBuilders.connect()
                        .protocolVersion(MqttVersion.MQTT_3_1_1)
                        .clientId(settings.clientId())
                        .cleanSession(false)
                        .keepAlive(SILENCE_SECONDS)
                        .username(settings.username())
                        .password(password == null ? null : password.getBytes(UTF_8))
                        .build());
        MqttConnAckVariableHeader answer = await(accepted);
        if (answer.connectReturnCode() != MqttConnectReturnCode.CONNECTION_ACCEPTED) {
            throw new IOException("the broker answered " + answer.connectReturnCode());
        }
        write(
                MqttMessageBuilders.subscribe()
                        .messageId(1)
                        .addSubscription(MqttQoS.AT_LEAST_ONCE, settings.prefix() + "/tests/#")
                        .build());
        if (!await(granted).equals(List.of(MqttQoS.AT_LEAST_ONCE.value()))) {
            throw new IOException("the broker does not grant a subscription with QoS 1");
        }
        return answer.isSessionPresent();
    }

    /** Tells whether more can come. If not, the rest is left with the broker for the next one. */
    boolean hasMore() {
        return !full || !waiting.isEmpty();
    }

    /** Returns the next message, or null if none came within a second. */
    @Nullable ReceivedMessage next() throws IOException, InterruptedException {
        Throwable cause = fault;
        if (cause != null) {
            throw new IOException(cause.toString(), cause);
        }
        ReceivedMessage message = waiting.poll(1, TimeUnit.SECONDS);
        if (message != null) {
            waitingBytes.addAndGet(-size(message));
        }
        return message;
    }

    void acknowledge(ReceivedMessage message) {
        Integer packetId = message.packetId();
        if (packetId != null) {
            write(MqttMessageBuilders.pubAck().packetId(packetId).build());
        }
    }

    @Override
    public void close() {
        vertx.cancelTimer(pings);
        NetSocketInternal open = socket;
        if (open == null || fault != null) {
            client.close();
        } else {
            open.writeMessage(MqttMessage.DISCONNECT).onComplete(sent -> client.close());
        }
    }

    private void attach(NetSocketInternal opened) {
        opened.channelHandlerContext()
                .pipeline()
                .addBefore(LAST, "silence", new ReadTimeoutHandler(SILENCE_SECONDS))
                .addBefore(LAST, "shortener", new PacketShortener(MAX_PACKET_BYTES))
                .addBefore(LAST, "decoder", new MqttDecoder(MAX_PACKET_BYTES))
                .addBefore(LAST, "encoder", MqttEncoder.INSTANCE);
        opened.messageHandler(this::receive);
        opened.exceptionHandler(this::fail);
        opened.closeHandler(closed -> fail(new IOException("the broker closed the connection")));
        socket = opened;
    }

    private void receive(Object packet) {
        if (packet instanceof PacketShortener.Dropped dropped) {
            droppedBytes = dropped.bytes();
        } else if (packet instanceof MqttMessage any && any.decoderResult().isFailure()) {
            fail(any.decoderResult().cause());
        } else if (packet instanceof MqttConnAckMessage answer) {
            accepted.complete(answer.variableHeader());
        } else if (packet instanceof MqttSubAckMessage answer) {
            granted.complete(answer.payload().grantedQoSLevels());
        } else if (packet instanceof MqttPublishMessage published) {
            take(ReceivedMessage.of(published, droppedBytes));
            droppedBytes = 0;
        }
        ReferenceCountUtil.release(packet);
    }

    private void take(ReceivedMessage message) {
        if (full || waitingBytes.get() > MAX_WAITING_BYTES) {
            full = true;
        } else {
            waitingBytes.addAndGet(size(message));
            waiting.add(message);
        }
    }

    private void fail(Throwable cause) {
        if (fault == null) {
            fault = cause;
        }
        accepted.completeExceptionally(cause);
        granted.completeExceptionally(cause);
    }

    private void ping() {
        if (accepted.isDone()) {
            write(MqttMessage.PINGREQ);
        }
    }

    private void write(MqttMessage packet) {
        NetSocketInternal open = socket;
        if (open != null) {
            open.writeMessage(packet).onFailure(this::fail);
        }
    }

    private static long size(ReceivedMessage message) {
        return (long) message.payload().length + BYTES_OF_AN_ENTRY;
    }

    private static <T> T await(CompletionStage<T> answer) throws IOException, InterruptedException {
        try {
            return answer.toCompletableFuture().get(SILENCE_SECONDS, TimeUnit.SECONDS);
        } catch (ExecutionException e) {
            throw new IOException(e.getMessage(), e);
        } catch (TimeoutException e) {
            throw new IOException("the broker did not answer in time", e);
        }
    }
}
