package io.beachmark.formats.binary;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.beachmark.formats.ByteSource;
import io.beachmark.formats.Channel;
import io.beachmark.formats.FileFormat;
import io.beachmark.formats.Recording;
import io.beachmark.formats.Refusal;
import io.beachmark.formats.Warnings;
import io.beachmark.mechanics.InvalidInputException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;

/**
 * LabVIEW TDMS files, after NI's "TDMS File Format Internal Structure".
 *
 * <p>A file is a chain of segments. Each has a lead-in, may change the list of objects and their
 * properties, and has any number of equal chunks of raw data.
 */
public final class Tdms {
    private static final int LEAD_IN = 28;
    private static final int HAS_METADATA = 1 << 1;
    private static final int NEW_LIST = 1 << 2;
    private static final int HAS_DATA = 1 << 3;
    private static final int INTERLEAVED = 1 << 5;
    private static final int BIG_ENDIAN = 1 << 6;

    /** The raw data of a segment. A file with millions of them shares a few chunk layouts. */
    private record Segment(long offset, long end, TdmsChunk chunk, boolean cutOff) {}

    private final ByteSource source;
    private final Warnings warnings = new Warnings();
    private final TdmsObjects objects = new TdmsObjects();
    private final List<Segment> segments = new ArrayList<>();

    private Tdms(ByteSource source) {
        this.source = source;
    }

    public static boolean recognises(byte[] head) {
        return head.length >= 4 && new String(head, 0, 4, ISO_8859_1).matches("TDS[mh]");
    }

    public static Recording open(ByteSource source) {
        if (source.bytes(3, 1)[0] == 'h') {
            throw Refusal.of("This is the index of a TDMS file. Open the .tdms file beside it.");
        }
        Tdms file = new Tdms(source);
        for (long offset = 0; offset < source.size(); ) {
            offset = file.readSegment(offset);
        }
        return new BinaryRecording(FileFormat.TDMS, source, file.signals(), file.warnings);
    }

    /** Notes the segment at an offset, and returns the offset of the next. */
    private long readSegment(long offset) {
        byte[] bytes = source.bytes(offset, LEAD_IN);
        if (bytes.length < LEAD_IN || Arrays.equals(bytes, new byte[LEAD_IN])) {
            return cutOff(offset);
        }
        ByteBuffer lead = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        int contents = lead.getInt(4);
        ByteOrder order =
                (contents & BIG_ENDIAN) == 0 ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
        long length = lead.order(order).getLong(12);
        long metadata = lead.getLong(20);
        long start = offset + LEAD_IN;
        long room = source.size() - start;
        // A writer that crashed leaves all ones as the length of its last segment.
        if (!recognises(bytes) || metadata < 0 || (length != -1 && length < metadata)) {
            throw Refusal.of(
                    "The TDMS file is damaged at byte %d: no segment starts there.", offset);
        }
        if (metadata > room) {
            return cutOff(offset);
        }
        if ((contents & HAS_METADATA) != 0) {
            objects.update(
                    new Fields(source, FileFormat.TDMS, start, start + metadata, order),
                    (contents & NEW_LIST) != 0);
        }
        boolean cutOff = length == -1 || length > room;
        long end = cutOff ? cutOff(offset) : start + length;
        if ((contents & HAS_DATA) != 0 && end > start + metadata) {
            segments.add(
                    new Segment(
                            start + metadata,
                            end,
                            objects.chunk((contents & INTERLEAVED) != 0, order),
                            cutOff));
        }
        return end;
    }

    private long cutOff(long offset) {
        warnings.add(
                "cut-off",
                "The file is cut off in the segment at byte "
                        + offset
                        + ". The values before the cut were read.");
        return source.size();
    }

    private List<Signal> signals() {
        List<TdmsObject> channels = objects.channels();
        Map<String, Long> uses =
                channels.stream()
                        .collect(Collectors.groupingBy(TdmsObject::name, Collectors.counting()));
        List<Signal> signals = new ArrayList<>();
        for (TdmsObject object : channels) {
            String name =
                    uses.getOrDefault(object.name(), 0L) > 1
                            ? object.group() + "/" + object.name()
                            : object.name();
            try {
                DoubleUnaryOperator scale =
                        object.raw().andThen(TdmsScaling.of(objects.scaled(object)));
                Channel channel = Channel.of(name, object.unit(), object.number("wf_increment", 0));
                signals.add(new Signal(channel, () -> new Stretches(object.path), scale));
            } catch (InvalidInputException e) {
                warnings.add(
                        "channel-left-out",
                        "The channel " + Refusal.quote(name) + " is left out: " + e.getMessage());
            }
        }
        return signals;
    }

    /** Walks through the chunks that hold values of one channel. */
    private final class Stretches implements Iterator<Stretch> {
        private final String path;
        private int index;
        private long chunkOffset;

        Stretches(String path) {
            this.path = path;
        }

        @Override
        public boolean hasNext() {
            while (index < segments.size()) {
                Segment segment = segments.get(index);
                if (segment.chunk().places().containsKey(path)
                        && chunkOffset < segment.end() - segment.offset()) {
                    return true;
                }
                index++;
                chunkOffset = 0;
            }
            return false;
        }

        @Override
        public Stretch next() {
            Segment segment = segments.get(index);
            TdmsChunk chunk = segment.chunk();
            Stretch place = Objects.requireNonNull(chunk.places().get(path));
            long start = segment.offset() + chunkOffset;
            long left = segment.end() - start;
            long offset = place.offset();
            long count = place.count();
            chunkOffset += chunk.size();
            if (count * place.stride() == chunk.size()) {
                count = left; // the chunks follow on without a break, up to the segment's end
                chunkOffset += left;
            } else if (left < chunk.size() && !segment.cutOff() && chunk.shrinksEvenly()) {
                count = (long) ((double) count * (double) left / (double) chunk.size());
                offset = offset / place.count() * count;
            }
            return new Stretch(start + offset, count, place.stride(), place.type(), place.order())
                    .before(segment.end());
        }
    }
}
