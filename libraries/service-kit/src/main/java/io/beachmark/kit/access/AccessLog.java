package io.beachmark.kit.access;

import io.beachmark.events.AccessEvent;
import io.beachmark.events.Events;
import io.beachmark.events.Messages;
import io.beachmark.kit.log.Mirrors;
import io.beachmark.kit.log.Topic;
import io.beachmark.kit.log.TopicMirror;
import io.quarkus.runtime.Startup;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Clock;

/** This process's copy of the access topic. Every service holds one, and so checks for itself. */
@Startup
@ApplicationScoped
class AccessLog {
    private final AccessState state = new AccessState();
    private final TopicMirror mirror;
    private final Clock clock;

    AccessLog(Mirrors mirrors, Clock clock) {
        this.clock = clock;
        this.mirror =
                mirrors.follow(
                        Topic.ACCESS,
                        (user, bytes) -> state.apply(Messages.decode(bytes, AccessEvent.class)));
    }

    /** Tells whether {@link #known} is safe: half a log may show a token without its revocation. */
    boolean isLoaded() {
        return mirror.isLoaded();
    }

    /** Returns the state without waiting. It may be some milliseconds behind. */
    AccessState known() {
        return state;
    }

    /** Returns the state once it has all that any replica wrote before this call. */
    AccessState latest() {
        mirror.catchUp();
        return state;
    }

    void append(String user, String actor, AccessEvent.Builder event) {
        event.setFormatVersion(Events.FORMAT_VERSION)
                .setAt(Events.timestamp(clock.instant()))
                .setActor(actor);
        mirror.append(user, event.build().toByteArray());
    }
}
