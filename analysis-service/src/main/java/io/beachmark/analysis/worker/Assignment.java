package io.beachmark.analysis.worker;

import java.util.Map;

/** The partitions that Kafka has given this worker, and where its consumer stands in them. */
interface Assignment {
    /** Returns, by partition, the offset that the consumer will fetch next. */
    Map<Integer, Long> positions();

    /** Moves the consumer, unless the partition has gone to another worker meanwhile. */
    void seek(int partition, long offset);

    /** Returns the offset of the oldest record that a partition still holds. */
    long firstOffset(int partition);

    /** Returns, by partition, the offset that the next record will have. */
    Map<Integer, Long> endOffsets();
}
