package io.beachmark.ndt.register;

import com.mongodb.client.MongoCollection;
import com.mongodb.client.model.Filters;
import com.mongodb.client.model.UpdateOptions;
import com.mongodb.client.model.Updates;
import io.beachmark.kit.store.Documents;
import io.beachmark.kit.store.Store;
import io.beachmark.results.inspections.Dossier;
import io.beachmark.results.inspections.InspectionRecord;
import io.quarkus.runtime.Startup;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import org.bson.BsonDocument;
import org.bson.conversions.Bson;

/**
 * Copies inspections and dossiers to MongoDB, where the other services read them.
 *
 * <p>How far the copy has got is stored with it, so a database that was dropped or lost its last
 * writes is filled again. Replicas write the same documents and need no agreement.
 */
@Startup
@Singleton
class InspectionPublisher {
    private static final Bson MARK = Filters.eq("_id", "register");
    private static final String POSITION = "position";

    private final InspectionLog registrar;
    private final Documents<InspectionRecord> inspections;
    private final Documents<Dossier> dossiers;
    private final MongoCollection<BsonDocument> progress;
    private final Rounds rounds;

    InspectionPublisher(InspectionLog registrar, Store store) {
        this.registrar = registrar;
        this.inspections = store.documents(InspectionRecord.COLLECTION, InspectionRecord.class);
        this.dossiers = store.documents(Dossier.COLLECTION, Dossier.class);
        this.progress = store.collection("inspectionProgress");
        this.rounds = new Rounds("Storing inspections", this::copy);
    }

    private void copy() {
        InspectionState register = registrar.recent();
        if (register.position() == 0) {
            return;
        }
        BsonDocument mark = progress.find(MARK).first();
        long copied = mark == null ? 0 : mark.getNumber(POSITION).longValue();
        if (mark == null) {
            progress.updateOne(
                    MARK, Updates.setOnInsert(POSITION, 0L), new UpdateOptions().upsert(true));
        }
        if (copied < register.position()) {
            InspectionState.Changes changes = register.changesAfter(copied);
            long position = changes.position();
            inspections.put(
                    changes.inspections().stream()
                            .map(record -> new Documents.Stored<>(record.id(), position, record))
                            .toList());
            dossiers.put(
                    changes.specimens().stream()
                            .map(Snapshot::dossier)
                            .map(
                                    dossier ->
                                            new Documents.Stored<>(
                                                    dossier.specimen(), position, dossier))
                            .toList());
            // This finds nothing if the database was dropped meanwhile, and the next round starts
            // over.
            progress.updateOne(
                    Filters.and(MARK, Filters.eq(POSITION, copied)),
                    Updates.set(POSITION, position));
        }
    }

    @PreDestroy
    void stop() {
        rounds.close();
    }
}
