package io.beachmark.analysis.campaigns;

import io.beachmark.events.CurvePick;
import io.beachmark.events.Events;
import io.beachmark.events.Messages;
import io.beachmark.kit.log.Mirrors;
import io.beachmark.kit.log.Topic;
import io.beachmark.kit.log.TopicMirror;
import io.beachmark.results.CampaignFits;
import io.quarkus.runtime.Startup;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The curves that engineers have picked for campaigns, read from the log. They have a topic of
 * their own, because among the campaigns' events one without a table means that it is removed.
 */
@Startup
@Singleton
class CurvePicks {
    private final Map<String, CurvePick> picks = new ConcurrentHashMap<>();
    private final TopicMirror mirror;
    private final Clock clock;

    CurvePicks(Mirrors mirrors, Clock clock) {
        this.clock = clock;
        this.mirror = mirrors.follow(Topic.CURVE_PICKS, this::remember);
    }

    @Nullable CurvePick of(String campaign) {
        mirror.awaitLoaded();
        return picks.get(campaign);
    }

    /** Returns once this replica has every pick that any replica has taken so far. */
    void catchUp() {
        mirror.catchUp();
    }

    void put(String campaign, CampaignFits.Pick pick, String actor) {
        CurvePick.Builder event = event(actor).setFit(Messages.jsonName(pick.fit().name()));
        ImportOptions.given(pick.reason()).ifPresent(event::setReason);
        mirror.append(campaign, Messages.check(event.build()).toByteArray());
    }

    void withdraw(String campaign, String actor) {
        catchUp();
        if (picks.containsKey(campaign)) {
            mirror.append(campaign, event(actor).build().toByteArray());
        }
    }

    private CurvePick.Builder event(String actor) {
        return CurvePick.newBuilder()
                .setFormatVersion(Events.FORMAT_VERSION)
                .setAcceptedAt(Events.timestamp(clock.instant()))
                .setActor(actor);
    }

    private void remember(String campaign, byte[] bytes) {
        CurvePick pick = Messages.decode(bytes, CurvePick.class);
        if (pick.hasFit()) {
            picks.put(campaign, pick);
        } else {
            picks.remove(campaign);
        }
    }
}
