package io.beachmark.formats.binary;

import io.beachmark.formats.Refusal;
import java.nio.ByteOrder;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;

/**
 * Where each channel's values lie in a chunk of TDMS raw data.
 *
 * @param places by the channel's path, with offsets from the start of the chunk
 * @param shrinksEvenly a short last chunk has the same share of each channel's values
 */
record TdmsChunk(Map<String, Stretch> places, long size, boolean shrinksEvenly) {
    static TdmsChunk of(Map<String, TdmsIndex> indexes, boolean interleaved, ByteOrder order) {
        long daqmx = indexes.values().stream().filter(index -> index.daqmx() != null).count();
        if (daqmx > 0 && daqmx < indexes.size()) {
            throw Refusal.of(
                    "The TDMS file is damaged: a segment mixes DAQmx data with other data.");
        }
        if (daqmx > 0) {
            return inBuffers(indexes, order);
        }
        boolean sameCounts =
                indexes.values().stream().mapToLong(TdmsIndex::count).distinct().count() == 1;
        if (interleaved && indexes.size() > 1 && !sameCounts) {
            throw Refusal.of("The TDMS file is damaged: interleaved channels differ in length.");
        }
        int row =
                indexes.values().stream()
                        .mapToInt(index -> (int) Math.min(16, index.bytes() / index.count()))
                        .sum();
        Map<String, Stretch> places = new HashMap<>();
        long size = 0;
        for (Map.Entry<String, TdmsIndex> entry : indexes.entrySet()) {
            TdmsIndex index = entry.getValue();
            SampleType type = index.type();
            if (type != null) {
                long offset = interleaved ? size / index.count() : size;
                places.put(
                        entry.getKey(),
                        new Stretch(
                                offset, index.count(), interleaved ? row : type.size, type, order));
            }
            size += index.bytes();
        }
        return new TdmsChunk(places, size, sameCounts && !interleaved);
    }

    /** DAQmx writes a buffer for each device in turn, with the device's channels interleaved. */
    private static TdmsChunk inBuffers(Map<String, TdmsIndex> indexes, ByteOrder order) {
        NavigableMap<Integer, Long> sizes = new TreeMap<>();
        for (TdmsIndex index : indexes.values()) {
            TdmsIndex.Daqmx daqmx = Objects.requireNonNull(index.daqmx());
            sizes.merge(daqmx.buffer(), index.count() * daqmx.width(), Math::max);
        }
        Map<String, Stretch> places = new HashMap<>();
        indexes.forEach(
                (path, index) -> {
                    TdmsIndex.Daqmx daqmx = Objects.requireNonNull(index.daqmx());
                    long offset = sum(sizes.headMap(daqmx.buffer()).values()) + daqmx.offset();
                    places.put(
                            path,
                            new Stretch(
                                    offset,
                                    index.count(),
                                    daqmx.width(),
                                    Objects.requireNonNull(index.type()),
                                    order));
                });
        return new TdmsChunk(places, sum(sizes.values()), false);
    }

    private static long sum(Collection<Long> sizes) {
        return sizes.stream().mapToLong(Long::longValue).sum();
    }
}
