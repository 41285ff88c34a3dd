package io.beachmark.acquisition.mqtt;

import static org.assertj.core.api.Assertions.assertThat;

import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import io.netty.channel.embedded.EmbeddedChannel;
import io.netty.handler.codec.mqtt.MqttDecoder;
import io.netty.handler.codec.mqtt.MqttEncoder;
import io.netty.handler.codec.mqtt.MqttMessageBuilders;
import io.netty.handler.codec.mqtt.MqttPublishMessage;
import io.netty.handler.codec.mqtt.MqttQoS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PacketShortenerTest {
    private static final int LIMIT = 100_000;

    /** The topic's length and text, and the packet's id. */
    private static final int HEAD = 2 + 1 + 2;

    @ParameterizedTest
    @ValueSource(ints = {7, 1000, 10_000_000})
    void aPacketAboveTheLimitKeepsItsIdAndSizeAndHoldsUpNoOther(int bytesPerRead) {
        int[] sizes = {0, 200, LIMIT - HEAD, LIMIT - HEAD + 1, 3 * LIMIT, 1};
        ByteBuf stream = published(sizes);
        EmbeddedChannel lab =
                new EmbeddedChannel(new PacketShortener(LIMIT), new MqttDecoder(LIMIT));
        while (stream.isReadable()) {
            lab.writeInbound(
                    stream.readRetainedSlice(Math.min(bytesPerRead, stream.readableBytes())));
        }

        for (int i = 0; i < sizes.length; i++) {
            boolean cut = sizes[i] + HEAD > LIMIT;
            int dropped = cut ? lab.<PacketShortener.Dropped>readInbound().bytes() : 0;
            MqttPublishMessage packet = lab.readInbound();
            ReceivedMessage message = ReceivedMessage.of(packet, dropped);
            packet.release();
            assertThat(message.packetId()).isEqualTo(i + 1);
            assertThat(message.bytes()).isEqualTo(sizes[i]);
            assertThat(message.payload().length)
                    .isEqualTo(cut ? PacketShortener.KEPT_BYTES - HEAD : sizes[i]);
        }
        assertThat(lab.finishAndReleaseAll()).isFalse();
    }

    private static ByteBuf published(int... sizes) {
        EmbeddedChannel broker = new EmbeddedChannel(MqttEncoder.INSTANCE);
        ByteBuf stream = Unpooled.buffer();
        for (int i = 0; i < sizes.length; i++) {
            broker.writeOutbound(
                    MqttMessageBuilders.publish()
                            .topicName("t")
                            .qos(MqttQoS.AT_LEAST_ONCE)
                            .messageId(i + 1)
                            .payload(Unpooled.wrappedBuffer(new byte[sizes[i]]))
                            .build());
            ByteBuf packet = broker.readOutbound();
            stream.writeBytes(packet);
            packet.release();
        }
        return stream;
    }
}
