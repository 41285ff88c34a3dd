package io.beachmark.store;

import static org.assertj.core.api.Assertions.assertThat;

import de.bwaldvogel.mongo.bson.Document;
import java.util.List;
import org.h2.mvstore.MVMap;
import org.h2.mvstore.MVStore;
import org.junit.jupiter.api.Test;

class IdLookupTest {
    @Test
    void readsOnlyTheDocumentsThatTheIdConditionsLeave() {
        var guard = new Document("position", new Document("$lte", 3));
        var listed = new Document("_id", new Document("$in", List.of(900, 7L, -1)));
        var range = new Document("_id", new Document("$gte", 10).append("$lte", 12));

        assertThat(candidates(new Document("_id", 5).appendAll(guard))).containsExactly(5);
        assertThat(candidates(new Document("$and", List.of(listed, guard))))
                .containsExactly(7, 900);
        assertThat(candidates(range)).containsExactly(10, 11, 12);
        assertThat(candidates(new Document("$or", List.of(listed, guard)))).hasSize(1000);
    }

    private static List<Object> candidates(Document filter) {
        try (MVStore memory = MVStore.open(null)) {
            var types = new MVMap.Builder<Document, Document>().keyType(BsonType.INSTANCE);
            MVMap<Document, Document> documents =
                    memory.openMap("items", types.valueType(BsonType.INSTANCE));
            for (int id = 0; id < 1000; id++) {
                documents.put(BsonType.key(id), new Document("_id", id));
            }
            return new IdLookup(filter)
                    .candidates(documents, false)
                    .map(found -> found.get("_id"))
                    .toList();
        }
    }
}
