package io.beachmark.store;

import de.bwaldvogel.mongo.backend.AbstractUniqueIndex;
import de.bwaldvogel.mongo.backend.IndexKey;
import de.bwaldvogel.mongo.backend.KeyValue;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * A unique index on other fields than {@code _id}, held in memory and built again at each start.
 */
final class UniqueIndex extends AbstractUniqueIndex<Object> {
    private final Map<KeyValue, Object> keys = new ConcurrentHashMap<>();

    UniqueIndex(String name, List<IndexKey> fields, boolean sparse) {
        super(name, fields, sparse);
    }

    @Override
    protected @Nullable Object removeDocument(KeyValue value) {
        return keys.remove(value);
    }

    @Override
    protected boolean putKeyPosition(KeyValue value, Object key) {
        return keys.putIfAbsent(value, key) == null;
    }

    @Override
    protected Iterable<Map.Entry<KeyValue, Object>> getIterable() {
        return keys.entrySet();
    }

    @Override
    protected @Nullable Object getPosition(KeyValue value) {
        return keys.get(value);
    }

    @Override
    public long getCount() {
        return keys.size();
    }

    @Override
    public long getDataSize() {
        return 0;
    }
}
