package io.beachmark.analysis.campaigns;

import io.beachmark.events.CampaignEvent;
import io.beachmark.events.CampaignTable;
import io.beachmark.events.Digests;
import io.beachmark.events.Events;
import io.beachmark.events.Messages;
import io.beachmark.kit.log.Mirrors;
import io.beachmark.kit.log.Topic;
import io.beachmark.kit.log.TopicMirror;
import io.beachmark.mechanics.Require;
import io.quarkus.runtime.Startup;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** The imported table of every campaign, read from the log, so that it outlives the database. */
@Startup
@Singleton
class Tables {
    private static final int MOST_BYTES = 4 * 1024 * 1024;

    private final Map<String, Table> tables = new ConcurrentHashMap<>();

    private final TopicMirror mirror;
    private final Clock clock;

    Tables(Mirrors mirrors, Clock clock) {
        this.clock = clock;
        this.mirror = mirrors.follow(Topic.CAMPAIGNS, this::remember);
    }

    /** A table as it was sent, its specimens, and a digest of the event that brought it. */
    record Table(
            CampaignTable source, List<Specimen> specimens, Instant importedAt, String digest) {}

    Map<String, Table> all() {
        mirror.awaitLoaded();
        return Collections.unmodifiableMap(tables);
    }

    /** Returns once this replica has every table that any replica has taken so far. */
    void catchUp() {
        mirror.catchUp();
    }

    /** Finds a table, even one that another replica took a moment ago. */
    Optional<Table> find(String campaign) {
        mirror.catchUp();
        return Optional.ofNullable(tables.get(campaign));
    }

    /** Takes a table in place of any earlier one, and tells whether there was none. */
    boolean put(String campaign, CampaignTable table, String actor) {
        Require.that(
                !campaign.isBlank()
                        && campaign.length() <= 200
                        && campaign.chars().noneMatch(Character::isISOControl),
                "name",
                "must be one line of at most 200 characters");
        TableRows.of(Messages.check(table));
        Require.that(
                table.getSerializedSize() <= MOST_BYTES, "specimens", "must take at most 4 MiB");
        Optional<Table> earlier = find(campaign);
        if (earlier.isEmpty() || !earlier.get().source().equals(table)) {
            append(campaign, event(actor).setTable(table));
        }
        return earlier.isEmpty();
    }

    void remove(String campaign, String actor) {
        append(campaign, event(actor));
    }

    private void append(String campaign, CampaignEvent.Builder event) {
        mirror.append(campaign, event.build().toByteArray());
    }

    private CampaignEvent.Builder event(String actor) {
        return CampaignEvent.newBuilder()
                .setFormatVersion(Events.FORMAT_VERSION)
                .setAcceptedAt(Events.timestamp(clock.instant()))
                .setActor(actor);
    }

    private void remember(String campaign, byte[] bytes) {
        CampaignEvent event = Messages.decode(bytes, CampaignEvent.class);
        if (event.hasTable()) {
            tables.put(
                    campaign,
                    new Table(
                            event.getTable(),
                            TableRows.of(event.getTable()),
                            Events.instant(event.getAcceptedAt()),
                            Digests.hex(bytes)));
        } else {
            tables.remove(campaign);
        }
    }
}
