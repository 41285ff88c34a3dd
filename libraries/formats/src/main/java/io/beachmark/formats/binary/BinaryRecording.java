package io.beachmark.formats.binary;

import io.beachmark.formats.ByteSource;
import io.beachmark.formats.Channel;
import io.beachmark.formats.FileFormat;
import io.beachmark.formats.ReadOptions;
import io.beachmark.formats.Recording;
import io.beachmark.formats.Refusal;
import io.beachmark.formats.Rows;
import io.beachmark.formats.Warnings;
import io.beachmark.mechanics.Warning;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Iterator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** A binary file, whose channels are read side by side from wherever their values lie. */
final class BinaryRecording implements Recording {
    private static final int BUFFER_BYTES = 1 << 18;

    private final FileFormat format;
    private final ByteSource source;
    private final List<Signal> signals;
    private final List<Channel> channels;
    private final List<Warning> noticed;

    BinaryRecording(FileFormat format, ByteSource source, List<Signal> signals, Warnings warnings) {
        this.format = format;
        this.source = source;
        this.signals = signals;
        channels = Channel.namedApart(signals.stream().map(Signal::channel).toList());
        noticed = warnings.list();
        if (signals.isEmpty()) {
            throw Refusal.of(
                    "The %s file has no channel of numbers.%s",
                    format.title(), noticed.isEmpty() ? "" : " " + noticed.get(0).message());
        }
    }

    @Override
    public FileFormat format() {
        return format;
    }

    @Override
    public List<Channel> channels() {
        return channels;
    }

    @Override
    public ReadOptions options() {
        return ReadOptions.DETECT;
    }

    @Override
    public Rows rows() {
        return new BinaryRows();
    }

    @Override
    public void close() {
        source.close();
    }

    private final class BinaryRows extends Rows {
        private final byte[] bytes = new byte[BUFFER_BYTES];
        private final List<Cursor> cursors =
                signals.stream().map(signal -> new Cursor(signal, source, bytes)).toList();

        BinaryRows() {
            super(signals.size());
            warnings.addAll(noticed);
        }

        @Override
        public double progress() {
            return Math.min(
                    1,
                    (double) cursors.stream().mapToLong(cursor -> cursor.bytesRead).sum()
                            / source.size());
        }

        @Override
        protected void fill() {
            for (int i = 0; i < columns.length; i++) {
                lengths[i] = cursors.get(i).read(columns[i]);
            }
        }
    }

    /** A place in one channel. */
    private static final class Cursor {
        private final Iterator<Stretch> stretches;
        private final DoubleUnaryOperator scale;
        private final ByteSource source;
        private final byte[] bytes;
        private final ByteBuffer buffer;
        private Stretch stretch = new Stretch(0, 0, 1, SampleType.U8, ByteOrder.LITTLE_ENDIAN);
        private long taken;
        private long bytesRead;

        Cursor(Signal signal, ByteSource source, byte[] bytes) {
            stretches = signal.stretches().get();
            scale = signal.scale();
            this.source = source;
            this.bytes = bytes;
            buffer = ByteBuffer.wrap(bytes);
        }

        int read(double[] into) {
            int filled = 0;
            while (filled < into.length && (taken < stretch.count() || stretches.hasNext())) {
                if (taken < stretch.count()) {
                    filled += readStretch(into, filled);
                } else {
                    stretch = stretches.next();
                    taken = 0;
                }
            }
            return filled;
        }

        private int readStretch(double[] into, int at) {
            SampleType type = stretch.type();
            int stride = stretch.stride();
            int fitting = (BUFFER_BYTES - type.size) / stride + 1;
            int count =
                    (int) Math.min(Math.min(into.length - at, fitting), stretch.count() - taken);
            int length = (count - 1) * stride + type.size;
            if (source.read(stretch.offset() + taken * stride, bytes, 0, length) < length) {
                throw Refusal.of("The file became shorter while it was being read.");
            }
            buffer.order(stretch.order());
            for (int i = 0; i < count; i++) {
                double value = scale.applyAsDouble(type.read(buffer, i * stride));
                into[at + i] = Math.abs(value) <= Rows.LARGEST_VALUE ? value : Double.NaN;
            }
            taken += count;
            bytesRead += (long) count * type.size;
            return count;
        }
    }
}
