package io.beachmark.ndt.register;

import static io.quarkus.scheduler.Scheduled.ConcurrentExecution.SKIP;

import com.mongodb.MongoException;
import com.mongodb.client.MongoCollection;
import com.mongodb.client.model.Filters;
import com.mongodb.client.model.UpdateOptions;
import com.mongodb.client.model.Updates;
import io.beachmark.kit.UnavailableException;
import io.beachmark.kit.store.Documents;
import io.beachmark.kit.store.Store;
import io.beachmark.mechanics.ndt.acceptance.RuleSet;
import io.beachmark.results.inspections.Dossier;
import io.beachmark.results.inspections.InspectionRecord;
import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import org.bson.BsonDocument;
import org.bson.conversions.Bson;
import org.jboss.logging.Logger;

/**
 * Copies inspections and dossiers to MongoDB, where the other services read them.
 *
 * <p>How far the copy has got is stored with it, so a database that was dropped or lost its last
 * writes is filled again. Replicas write the same documents and need no agreement.
 */
@Singleton
class InspectionPublisher {
    private static final Logger LOG = Logger.getLogger(InspectionPublisher.class);

    /** It names the built-in rules, as documents say what corrected rules make of a record. */
    private static final Bson MARK = Filters.eq("_id", "register/" + RuleSet.BUILT_IN.version());

    private static final String POSITION = "position";

    private final InspectionLog inspectionLog;
    private final Documents<InspectionRecord> inspections;
    private final Documents<Dossier> dossiers;
    private final MongoCollection<BsonDocument> progress;

    InspectionPublisher(InspectionLog inspectionLog, Store store) {
        this.inspectionLog = inspectionLog;
        this.inspections = store.documents(InspectionRecord.COLLECTION, InspectionRecord.class);
        this.dossiers = store.documents(Dossier.COLLECTION, Dossier.class);
        this.progress = store.collection("inspectionProgress");
    }

    @Scheduled(every = "1s", concurrentExecution = SKIP)
    void publish() {
        try {
            copy();
        } catch (UnavailableException | MongoException away) {
            LOG.warnf("Storing inspections is put off: %s", away.getMessage());
        }
    }

    private void copy() {
        InspectionState register = inspectionLog.recent();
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
            // If the database was dropped meanwhile, this finds no mark and the copy starts over.
            progress.updateOne(
                    Filters.and(MARK, Filters.eq(POSITION, copied)),
                    Updates.set(POSITION, position));
        }
    }
}
