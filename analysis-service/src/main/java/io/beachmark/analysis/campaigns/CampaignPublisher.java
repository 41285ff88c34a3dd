package io.beachmark.analysis.campaigns;

import static io.quarkus.scheduler.Scheduled.ConcurrentExecution.SKIP;

import com.mongodb.MongoException;
import com.mongodb.MongoSocketException;
import com.mongodb.MongoTimeoutException;
import com.mongodb.client.model.Filters;
import io.beachmark.kit.UnavailableException;
import io.beachmark.kit.store.Documents;
import io.beachmark.kit.store.Store;
import io.beachmark.results.CampaignIndex;
import io.beachmark.results.CampaignSummary;
import io.beachmark.results.StoredCampaign;
import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Stores the list of campaigns, and each one's result when it has changed.
 *
 * <p>The inputs come from three topics and have no single position in the log, so the last write
 * wins. Each result names its inputs instead, and a reader can tell when it is out of date.
 */
@Singleton
class CampaignPublisher {
    private static final Logger LOG = Logger.getLogger(CampaignPublisher.class);

    private final Campaigns campaigns;
    private final Store store;
    private final Documents<CampaignIndex> indexes;
    private final Documents<StoredCampaign> results;

    /** By campaign, the inputs of the complete result that the store was last seen to hold. */
    private final Map<String, CampaignInputs> published = new ConcurrentHashMap<>();

    /** The index that the store was last seen to hold. */
    private @Nullable CampaignIndex storedIndex;

    /** The inputs that this index is known to fit. While they stay the same, no digest is made. */
    private @Nullable Map<String, CampaignInputs> indexed;

    CampaignPublisher(Campaigns campaigns, Store store) {
        this.campaigns = campaigns;
        this.store = store;
        this.indexes = store.documents(CampaignIndex.COLLECTION, CampaignIndex.class);
        this.results = store.documents(StoredCampaign.COLLECTION, StoredCampaign.class);
    }

    /** Also called after a user's change, so that their next page does not show the old result. */
    @Scheduled(every = "1s", concurrentExecution = SKIP)
    void publishIndex() {
        try {
            updateIndex();
        } catch (UnavailableException | MongoException away) {
            LOG.debugf("The list of campaigns is stored later: %s", away.getMessage());
        }
    }

    @Scheduled(every = "5s", concurrentExecution = SKIP)
    void publishResults() {
        try {
            rereadIndex();
            updateIndex();
            Map<String, CampaignInputs> all = campaigns.inputs();
            published.keySet().retainAll(all.keySet());
            all.values().stream()
                    .filter(inputs -> !inputs.equals(published.get(inputs.name())))
                    .forEach(this::publish);
        } catch (UnavailableException | MongoTimeoutException | MongoSocketException away) {
            LOG.warnf("The results of campaigns are stored later: %s", away.getMessage());
        }
    }

    /** Has every result compared with the store again, as a stale replica may have replaced one. */
    @Scheduled(every = "10m", delayed = "10m")
    void forgetPublished() {
        published.clear();
    }

    private synchronized void updateIndex() {
        Map<String, CampaignInputs> all = campaigns.inputs();
        if (storedIndex == null || (!all.equals(indexed) && !indexOf(all).equals(storedIndex))) {
            campaigns.catchUp(); // a replica that is cut off from Kafka must not write what it has
            rereadIndex();
            all = campaigns.inputs();
            deleteResultsOtherThan(all.keySet());
            CampaignIndex index = indexOf(all);
            indexes.put(List.of(new Documents.Stored<>(CampaignIndex.ID, 0, index)));
            storedIndex = index;
        }
        indexed = all;
    }

    private synchronized void deleteResultsOtherThan(Set<String> names) {
        if (storedIndex != null) {
            storedIndex.summaries().stream()
                    .map(CampaignSummary::name)
                    .filter(name -> !names.contains(name))
                    .forEach(
                            name ->
                                    store.collection(StoredCampaign.COLLECTION)
                                            .deleteOne(Filters.eq("_id", name)));
        }
    }

    /** Notices an index that another replica has written, and a database that was dropped. */
    private synchronized void rereadIndex() {
        CampaignIndex found = indexes.find(CampaignIndex.ID).orElse(null);
        if (found == null) {
            published.clear();
        }
        if (!Objects.equals(found, storedIndex)) {
            storedIndex = found;
            indexed = null;
        }
    }

    /** One campaign that cannot be computed or stored must not hold up the others. */
    private void publish(CampaignInputs inputs) {
        try {
            StoredCampaign result = campaigns.findStored(inputs).orElse(null);
            if (result == null) {
                result = campaigns.compute(inputs);
                results.put(List.of(new Documents.Stored<>(inputs.name(), 0, result)));
            }
            if (result.inputs() != null) {
                published.put(inputs.name(), inputs);
            }
        } catch (UnavailableException | MongoTimeoutException | MongoSocketException away) {
            throw away;
        } catch (RuntimeException e) {
            LOG.errorf(e, "The result of campaign %s cannot be stored", inputs.name());
            // It is tried again when it changes, and every ten minutes.
            published.put(inputs.name(), inputs);
        }
    }

    private CampaignIndex indexOf(Map<String, CampaignInputs> all) {
        return new CampaignIndex(
                all.values().stream()
                        .map(inputs -> new CampaignIndex.Entry(inputs.summary(), inputs.digest()))
                        .toList(),
                campaigns.build());
    }
}
