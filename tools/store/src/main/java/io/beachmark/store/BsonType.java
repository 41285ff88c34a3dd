package io.beachmark.store;

import de.bwaldvogel.mongo.backend.Constants;
import de.bwaldvogel.mongo.backend.ValueComparator;
import de.bwaldvogel.mongo.bson.BinData;
import de.bwaldvogel.mongo.bson.Document;
import de.bwaldvogel.mongo.wire.bson.BsonDecoder;
import de.bwaldvogel.mongo.wire.bson.BsonEncoder;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import java.nio.ByteBuffer;
import java.util.Collection;
import java.util.Map;
import org.h2.mvstore.WriteBuffer;
import org.h2.mvstore.type.BasicDataType;
import org.jspecify.annotations.Nullable;

/** Stores documents as BSON and orders them by {@code _id}. A key is a document of only that. */
final class BsonType extends BasicDataType<Document> {
    static final BsonType INSTANCE = new BsonType();

    private static final int OBJECT_BYTES = 32;

    private BsonType() {}

    static Document key(@Nullable Object id) {
        return new Document(Constants.ID_FIELD, id);
    }

    static ByteBuf encode(Document document) {
        ByteBuf bson = Unpooled.buffer();
        BsonEncoder.encodeDocument(document, bson);
        return bson;
    }

    /** Returns roughly the heap that a value takes, which is more than half of its BSON size. */
    static int heapBytes(@Nullable Object value) {
        int bytes = OBJECT_BYTES;
        if (value instanceof Document document) {
            for (Map.Entry<String, Object> field : document.entrySet()) {
                bytes += OBJECT_BYTES + heapBytes(field.getKey()) + heapBytes(field.getValue());
            }
        } else if (value instanceof Collection<?> items) {
            for (Object item : items) {
                bytes += heapBytes(item);
            }
        } else if (value instanceof BinData binary) {
            bytes += binary.getData().length;
        } else if (value instanceof String text) {
            bytes += 2 * text.length();
        }
        return bytes;
    }

    @Override
    public int compare(Document a, Document b) {
        return ValueComparator.ascWithoutListHandling()
                .compare(a.get(Constants.ID_FIELD), b.get(Constants.ID_FIELD));
    }

    @Override
    public int getMemory(Document document) {
        return heapBytes(document);
    }

    /** Sizes differ too much for an average to stand in for them. */
    @Override
    public boolean isMemoryEstimationAllowed() {
        return false;
    }

    @Override
    public void write(WriteBuffer target, Document document) {
        target.put(encode(document).nioBuffer());
    }

    @Override
    public Document read(ByteBuffer source) {
        ByteBuf bson = Unpooled.wrappedBuffer(source);
        Document document = BsonDecoder.decodeBson(bson);
        source.position(source.position() + bson.readerIndex());
        return document;
    }

    @Override
    public Document[] createStorage(int size) {
        return new Document[size];
    }
}
