package io.beachmark.acquisition.mqtt;

import io.netty.buffer.ByteBuf;
import io.netty.channel.ChannelHandlerContext;
import io.netty.handler.codec.ByteToMessageDecoder;
import java.util.List;

/**
 * Cuts an MQTT packet that is too large down to its start, ahead of the decoder. The message can
 * then be refused and acknowledged. Otherwise the broker would send it again on every connection,
 * and nothing behind it would arrive. MQTT 3.1.1, section 2.2, gives the packets' framing.
 */
final class PacketShortener extends ByteToMessageDecoder {
    /** Room for the longest topic, the packet's id and the start of a payload. */
    static final int KEPT_BYTES = 80 * 1024;

    private static final int MORE_DIGITS = 0x80;
    private static final int DIGIT_BITS = 7;
    private static final int MOST_DIGITS = 4;

    /** Goes ahead of a packet that was cut. */
    record Dropped(int bytes) {}

    private final int maxBytes;
    private int toDrop;

    /** Cuts the packets that have more than so many bytes after their fixed header. */
    PacketShortener(int maxBytes) {
        this.maxBytes = maxBytes;
    }

    @Override
    protected void decode(ChannelHandlerContext context, ByteBuf in, List<Object> out) {
        if (toDrop > 0) {
            int bytes = Math.min(toDrop, in.readableBytes());
            toDrop -= bytes;
            in.skipBytes(bytes);
            return;
        }
        int length = 0;
        for (int digits = 1; digits < in.readableBytes(); digits++) {
            int digit = in.getUnsignedByte(in.readerIndex() + digits);
            length |= (digit & ~MORE_DIGITS) << (DIGIT_BITS * (digits - 1));
            if (digit < MORE_DIGITS || digits == MOST_DIGITS) {
                readPacket(context, in, 1 + digits, length, out);
                return;
            }
        }
    }

    /** Passes on whole packets only, as Netty's decoder fails on one that ends within its topic. */
    private void readPacket(
            ChannelHandlerContext context,
            ByteBuf in,
            int headerBytes,
            int length,
            List<Object> out) {
        if (length <= maxBytes && in.readableBytes() >= headerBytes + length) {
            out.add(in.readRetainedSlice(headerBytes + length));
        } else if (length > maxBytes && in.readableBytes() >= headerBytes + KEPT_BYTES) {
            ByteBuf start = context.alloc().buffer().writeByte(in.getByte(in.readerIndex()));
            int rest = KEPT_BYTES;
            for (; rest >= MORE_DIGITS; rest >>= DIGIT_BITS) {
                start.writeByte(rest | MORE_DIGITS);
            }
            start.writeByte(rest).writeBytes(in.skipBytes(headerBytes), KEPT_BYTES);
            toDrop = length - KEPT_BYTES;
            out.add(new Dropped(toDrop));
            out.add(start);
        }
    }
}
