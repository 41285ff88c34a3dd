package io.beachmark.ndt.register;

import com.mongodb.MongoException;
import io.beachmark.kit.Threads;
import io.beachmark.kit.UnavailableException;
import java.time.Duration;
import org.jboss.logging.Logger;

/** Repeats a piece of work on a thread of its own, through any outage, until it is closed. */
public final class Rounds implements AutoCloseable {
    private static final Logger LOG = Logger.getLogger(Rounds.class);
    private static final Duration PAUSE = Duration.ofMillis(500);
    private static final Duration PAUSE_AFTER_FAULT = Duration.ofSeconds(3);

    private final Thread thread;

    public Rounds(String name, Runnable work) {
        thread = Threads.start(name, () -> repeat(name, work));
    }

    @Override
    public void close() {
        thread.interrupt();
    }

    private static void repeat(String name, Runnable work) {
        Duration pause = PAUSE;
        while (Threads.pause(pause)) {
            pause = PAUSE_AFTER_FAULT;
            try {
                work.run();
                pause = PAUSE;
            } catch (UnavailableException | MongoException away) {
                LOG.warnf("%s is put off: %s", name, away.getMessage());
            } catch (RuntimeException fault) {
                LOG.errorf(fault, "%s failed, and will be tried again", name);
            }
        }
    }
}
