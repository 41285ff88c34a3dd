package io.beachmark.system.faults;

import io.beachmark.system.Launch;
import io.moquette.broker.Server;
import io.moquette.broker.config.MemoryConfig;
import io.moquette.interception.AbstractInterceptHandler;
import io.moquette.interception.messages.InterceptSubscribeMessage;
import io.netty.buffer.Unpooled;
import io.netty.handler.codec.mqtt.MqttMessageBuilders;
import io.netty.handler.codec.mqtt.MqttQoS;
import java.io.IOException;
import java.util.List;
import java.util.Properties;
import java.util.concurrent.atomic.AtomicInteger;

/** A Moquette broker on loopback. It forgets its sessions when it stops. */
final class MqttBroker implements AutoCloseable {
    private final int port = Node.freePort();
    private final AtomicInteger subscriptions = new AtomicInteger();
    private Server server;

    MqttBroker() throws IOException {
        start();
    }

    void start() throws IOException {
        Properties settings = new Properties();
        settings.setProperty("host", "127.0.0.1");
        settings.setProperty("port", String.valueOf(port));
        settings.setProperty("websocket_port", "disabled");
        settings.setProperty("data_path", Launch.newFolder().toString());
        settings.setProperty("persistence_enabled", "false");
        settings.setProperty("telemetry_enabled", "false");
        server = new Server();
        server.startServer(new MemoryConfig(settings), List.of(new Counter()));
    }

    String url() {
        return "mqtt://127.0.0.1:" + port;
    }

    int subscriptions() {
        return subscriptions.get();
    }

    void publish(String topic, byte[] payload, boolean retained) {
        server.internalPublish(
                MqttMessageBuilders.publish()
                        .topicName(topic)
                        .qos(MqttQoS.AT_LEAST_ONCE)
                        .retained(retained)
                        .payload(Unpooled.wrappedBuffer(payload))
                        .build(),
                "rig");
    }

    @Override
    public void close() {
        server.stopServer();
    }

    private final class Counter extends AbstractInterceptHandler {
        @Override
        public String getID() {
            return "counter";
        }

        @Override
        public void onSubscribe(InterceptSubscribeMessage message) {
            subscriptions.incrementAndGet();
        }

        @Override
        public void onSessionLoopError(Throwable error) {
            throw new AssertionError(error);
        }
    }
}
