package io.beachmark.formats.binary;

import io.beachmark.formats.Channel;
import io.beachmark.formats.Refusal;
import java.nio.ByteOrder;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The objects of a TDMS file, as the metadata of the segments so far describe them. */
final class TdmsObjects {
    private static final long NO_DATA = 0xFFFFFFFFL;
    private static final long SAME_INDEX = 0;
    private static final int MOST_PLACES = 1_000_000;

    private final Map<String, TdmsObject> all = new LinkedHashMap<>();

    /** The current list, in the order of the raw data, with each object's index if it has data. */
    private final Map<String, Optional<TdmsIndex>> listed = new LinkedHashMap<>();

    private final Map<TdmsChunk, TdmsChunk> chunks = new HashMap<>();
    private long places;

    /** Reads a segment's metadata. Unless the list is new, it names only what has changed. */
    void update(Fields fields, boolean newList) {
        if (newList) {
            listed.clear();
        }
        for (long remaining = fields.u32(); remaining > 0; remaining--) {
            TdmsObject object = all.computeIfAbsent(fields.text(fields.u32()), TdmsObject::new);
            fields.require(all.size() <= 2 * Channel.MAX_COUNT, "it has too many channels");
            long firstWord = fields.u32();
            if (firstWord != NO_DATA && firstWord != SAME_INDEX) {
                object.index = TdmsIndex.read(fields, firstWord);
            }
            fields.require(
                    firstWord == NO_DATA || object.index != null,
                    "a channel repeats an index that it never had");
            listed.put(
                    object.path, Optional.ofNullable(firstWord == NO_DATA ? null : object.index));
            for (long properties = fields.u32(); properties > 0; properties--) {
                object.readProperty(fields);
            }
        }
    }

    /** Returns the layout of a chunk under the current list. */
    TdmsChunk chunk(boolean interleaved, ByteOrder order) {
        Map<String, TdmsIndex> indexes = new LinkedHashMap<>();
        listed.forEach(
                (path, index) ->
                        index.filter(i -> i.count() > 0).ifPresent(i -> indexes.put(path, i)));
        TdmsChunk chunk = TdmsChunk.of(indexes, interleaved, order);
        TdmsChunk known = chunks.putIfAbsent(chunk, chunk);
        places += known == null ? indexes.size() : 0;
        if (places > MOST_PLACES) {
            throw Refusal.of("The TDMS file is too fragmented. Defragment it in LabVIEW first.");
        }
        return known == null ? chunk : known;
    }

    List<TdmsObject> channels() {
        return all.values().stream().filter(TdmsObject::isChannel).toList();
    }

    /** Returns the object whose scales apply to a channel: itself, its group or the file. */
    TdmsObject scaled(TdmsObject channel) {
        return Stream.of(channel.path, channel.groupPath(), "/")
                .flatMap(path -> Stream.ofNullable(all.get(path)))
                .filter(object -> TdmsScaling.count(object) > 0)
                .findFirst()
                .orElse(channel);
    }
}
