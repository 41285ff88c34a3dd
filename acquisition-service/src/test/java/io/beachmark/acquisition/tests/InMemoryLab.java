package io.beachmark.acquisition.tests;

import io.beachmark.kit.ManualClock;
import io.beachmark.kit.log.FreeSpace;
import io.beachmark.kit.log.InMemoryLog;
import io.quarkus.test.Mock;
import io.quarkus.test.common.QuarkusTestResourceLifecycleManager;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.time.Clock;
import java.util.Map;
import java.util.OptionalLong;

/** What the service runs on in its tests: a log in memory, a clock, and no Kafka or MongoDB. */
final class InMemoryLab {
    private InMemoryLab() {}

    @Produces
    @Mock
    @Singleton
    static ManualClock clock() {
        return new ManualClock();
    }

    @Produces
    @Mock
    @Singleton
    static InMemoryLog log(Clock clock) {
        return new InMemoryLog(2, clock);
    }

    @Mock
    @Singleton
    static class Disk implements FreeSpace {
        static final long AMPLE_BYTES = 100_000_000_000L;

        volatile long freeBytes = AMPLE_BYTES;

        @Override
        public OptionalLong freeBytes() {
            return OptionalLong.of(freeBytes);
        }
    }

    /**
     * Points the clients at a port that never answers, and so away from any lab on this computer.
     */
    public static class SilentServers implements QuarkusTestResourceLifecycleManager {
        private ServerSocket silent;

        @Override
        public Map<String, String> start() {
            try {
                silent =
                        new ServerSocket(0, 0, InetAddress.getByAddress(new byte[] {127, 0, 0, 1}));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            String address = "127.0.0.1:" + silent.getLocalPort();
            return Map.of("beachmark.kafka", address, "beachmark.mongodb", "mongodb://" + address);
        }

        @Override
        public void stop() {
            try {
                silent.close();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
