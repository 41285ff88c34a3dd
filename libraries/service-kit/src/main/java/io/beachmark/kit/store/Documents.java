package io.beachmark.kit.store;

import com.mongodb.ErrorCategory;
import com.mongodb.MongoBulkWriteException;
import com.mongodb.bulk.BulkWriteError;
import com.mongodb.client.MongoCollection;
import com.mongodb.client.model.BulkWriteOptions;
import com.mongodb.client.model.Filters;
import com.mongodb.client.model.ReplaceOneModel;
import com.mongodb.client.model.ReplaceOptions;
import io.beachmark.events.json.Cbor;
import io.beachmark.events.json.Json;
import java.util.List;
import java.util.Optional;
import org.bson.BsonBinary;
import org.bson.BsonDocument;
import org.bson.BsonInt32;
import org.bson.BsonInt64;
import org.bson.BsonString;

/**
 * A collection of records by id. Each is stored with the position in the log that it reflects, and
 * never replaces one from a later position, so a stale writer can do no harm.
 */
public final class Documents<T> {
    private static final int FORMAT_VERSION = 1;
    private static final String POSITION = "position";
    private static final String PACKED = "cbor";

    private final MongoCollection<BsonDocument> collection;
    private final Class<T> type;
    private final boolean packed;

    Documents(MongoCollection<BsonDocument> collection, Class<T> type, boolean packed) {
        this.collection = collection;
        this.type = type;
        this.packed = packed;
    }

    /** A record and the position in the log that it reflects. */
    public record Stored<T>(String id, long position, T value) {}

    public Optional<T> find(String id) {
        return findStored(id).map(Stored::value);
    }

    public Optional<Stored<T>> findStored(String id) {
        return Optional.ofNullable(collection.find(Filters.eq("_id", id)).first())
                .map(found -> new Stored<>(id, found.getNumber(POSITION).longValue(), read(found)));
    }

    /** Stores records, passing over each for which the collection holds a later one. */
    public void put(List<Stored<T>> records) {
        if (records.isEmpty()) {
            return;
        }
        try {
            collection.bulkWrite(
                    records.stream().map(this::replacement).toList(),
                    new BulkWriteOptions().ordered(false));
        } catch (MongoBulkWriteException e) {
            if (e.getWriteConcernError() != null
                    || !e.getWriteErrors().stream().allMatch(Documents::metLaterOne)) {
                throw e;
            }
        }
    }

    /** The filter does not match a later document, so the upsert collides with its id. */
    private static boolean metLaterOne(BulkWriteError error) {
        return error.getCategory() == ErrorCategory.DUPLICATE_KEY;
    }

    private ReplaceOneModel<BsonDocument> replacement(Stored<T> record) {
        BsonDocument document =
                packed
                        ? new BsonDocument(PACKED, new BsonBinary(Cbor.write(record.value())))
                        : BsonTrees.toBson(Json.mapper().valueToTree(record.value())).asDocument();
        document.append("_id", new BsonString(record.id()))
                .append("formatVersion", new BsonInt32(FORMAT_VERSION))
                .append(POSITION, new BsonInt64(record.position()));
        return new ReplaceOneModel<>(
                Filters.and(
                        Filters.eq("_id", record.id()), Filters.lte(POSITION, record.position())),
                document,
                new ReplaceOptions().upsert(true));
    }

    private T read(BsonDocument document) {
        return packed
                ? Cbor.read(document.getBinary(PACKED).getData(), type)
                : Json.mapper().convertValue(BsonTrees.toJson(document), type);
    }
}
