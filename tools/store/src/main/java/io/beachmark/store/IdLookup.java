package io.beachmark.store;

import de.bwaldvogel.mongo.backend.Constants;
import de.bwaldvogel.mongo.bson.Document;
import de.bwaldvogel.mongo.bson.ObjectId;
import java.time.Instant;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.h2.mvstore.Cursor;
import org.h2.mvstore.MVMap;
import org.jspecify.annotations.Nullable;

/**
 * The documents that a filter can match, judged by its conditions on {@code _id} alone: equality,
 * {@code $in} and ranges. It may yield too many, so the filter must still be applied to each.
 */
final class IdLookup {
    private @Nullable NavigableSet<Document> keys;
    private @Nullable Document lowest;
    private @Nullable Document highest;

    IdLookup(Document filter) {
        narrow(filter);
    }

    /** Returns the candidates lazily, in order of {@code _id}. */
    Stream<Document> candidates(MVMap<Document, Document> documents, boolean descending) {
        if (keys != null) {
            return (descending ? keys.descendingSet() : keys)
                    .stream().map(documents::get).filter(Objects::nonNull);
        }
        Cursor<Document, Document> cursor =
                descending
                        ? documents.cursor(highest, lowest, true)
                        : documents.cursor(lowest, highest, false);
        return Stream.iterate(cursor, Cursor::hasNext, same -> same).map(IdLookup::nextDocument);
    }

    private static Document nextDocument(Cursor<Document, Document> cursor) {
        cursor.next();
        return cursor.getValue();
    }

    private void narrow(Document filter) {
        Object condition = filter.get(Constants.ID_FIELD);
        if (isPlain(condition)) {
            narrowTo(Collections.singletonList(condition));
        } else if (condition instanceof Document operators) {
            operators.forEach(this::narrowBy);
        }
        if (filter.get("$and") instanceof List<?> parts) {
            for (Object part : parts) {
                if (part instanceof Document partFilter) {
                    narrow(partFilter);
                }
            }
        }
    }

    private void narrowBy(String operator, @Nullable Object operand) {
        if (operator.equals("$in") && operand instanceof Collection<?> ids) {
            if (ids.stream().allMatch(IdLookup::isPlain)) {
                narrowTo(ids);
            }
        } else if (isPlain(operand)) {
            switch (operator) {
                case "$eq" -> narrowTo(Collections.singletonList(operand));
                case "$gt", "$gte" -> lowest = BsonType.key(operand);
                case "$lt", "$lte" -> highest = BsonType.key(operand);
                default -> {}
            }
        }
    }

    private void narrowTo(Collection<?> ids) {
        var named = new TreeSet<Document>(BsonType.INSTANCE);
        ids.forEach(id -> named.add(BsonType.key(id)));
        keys = named;
    }

    /** Tells a literal from a pattern or an operator, which can match other values than itself. */
    private static boolean isPlain(@Nullable Object value) {
        if (value instanceof Document compound) {
            return compound.keySet().stream().noneMatch(field -> field.startsWith("$"));
        }
        return value instanceof String
                || value instanceof Number
                || value instanceof ObjectId
                || value instanceof Instant;
    }
}
