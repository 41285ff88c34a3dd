package io.beachmark.acquisition.mqtt;

import io.netty.buffer.ByteBufUtil;
import io.netty.handler.codec.mqtt.MqttPublishMessage;
import io.netty.handler.codec.mqtt.MqttQoS;
import org.jspecify.annotations.Nullable;

/**
 * A message from the broker.
 *
 * @param payload only its start, if the message is far too large
 * @param bytes the size of the whole payload
 * @param retained the broker sent it because the lab subscribed, and not because it is new
 * @param packetId what to acknowledge; absent with QoS 0
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
record ReceivedMessage(
        String topic, byte[] payload, int bytes, boolean retained, @Nullable Integer packetId) {
    static ReceivedMessage of(MqttPublishMessage packet, int droppedBytes) {
        byte[] payload = ByteBufUtil.getBytes(packet.payload());
        boolean once = packet.fixedHeader().qosLevel() == MqttQoS.AT_MOST_ONCE;
        return new ReceivedMessage(
                packet.variableHeader().topicName(),
                payload,
                payload.length + droppedBytes,
                packet.fixedHeader().isRetain(),
                once ? null : packet.variableHeader().packetId());
    }
}
