package io.beachmark.store;

import de.bwaldvogel.mongo.MongoDatabase;
import de.bwaldvogel.mongo.backend.AbstractMongoBackend;
import de.bwaldvogel.mongo.backend.Utils;
import de.bwaldvogel.mongo.bson.Document;
import io.netty.channel.Channel;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import org.h2.mvstore.MVStore;

/**
 * Keeps all databases in one MVStore file.
 *
 * <p>A command that writes runs alone, and is committed and synced before it is answered or seen by
 * a reader. So a crash loses no acknowledged write and never leaves half of a command behind.
 */
final class DiskBackend extends AbstractMongoBackend {
    private static final Set<String> STATELESS = Set.of("ismaster", "ping", "buildinfo");
    private static final Set<String> READS = Set.of("find", "getmore", "count", "distinct");

    private static final int CACHE_MEGABYTES = 64;
    private static final int COMMITS_BETWEEN_COMPACTIONS = 64;
    private static final int LEAST_LIVE_PERCENT = 50;
    private static final int BYTES_PER_COMPACTION = 2 << 20;

    private final ReadWriteLock lock = new ReentrantReadWriteLock(true);
    private final MVStore file;
    private long commits;

    DiskBackend(Path path) {
        file =
                new MVStore.Builder()
                        .fileName(path.toString())
                        .cacheSize(CACHE_MEGABYTES)
                        .cacheConcurrency(1)
                        .autoCommitDisabled()
                        .autoCommitBufferSize(0)
                        .open();
        // Old versions are normally kept until the system has surely flushed the new ones. Here
        // each commit is synced, so their space can be used again at once.
        file.setRetentionTime(0);
        file.getMapNames().stream().map(Utils::firstFragment).forEach(this::resolveDatabase);
    }

    @Override
    protected MongoDatabase openOrCreateDatabase(String name) {
        return new DiskDatabase(name, file, getCursorRegistry());
    }

    @Override
    public Document handleCommand(Channel channel, String database, String command, Document body) {
        String name = command.toLowerCase(Locale.ROOT);
        if (STATELESS.contains(name)) {
            return super.handleCommand(channel, database, command, body);
        }
        boolean reads = READS.contains(name) || (name.equals("aggregate") && !storesOutput(body));
        if (name.equals("find")
                && !(body.get("batchSize") instanceof Number size && size.intValue() > 0)) {
            // Without a size the server would put all matches in one reply, however large.
            body.put("batchSize", Integer.MAX_VALUE);
        }
        var held = reads ? lock.readLock() : lock.writeLock();
        held.lock();
        try {
            return super.handleCommand(channel, database, command, body);
        } finally {
            if (!reads) {
                commitOrHalt();
            }
            held.unlock();
        }
    }

    @Override
    public void close() {
        lock.writeLock().lock();
        try {
            super.close();
            file.close();
        } finally {
            lock.writeLock().unlock();
        }
    }

    private static boolean storesOutput(Document aggregate) {
        return aggregate.get("pipeline") instanceof List<?> stages
                && !stages.isEmpty()
                && stages.get(stages.size() - 1) instanceof Document last
                && (last.containsKey("$out") || last.containsKey("$merge"));
    }

    /** After a failed commit, memory is ahead of the disk and only a restart makes them agree. */
    private void commitOrHalt() {
        try {
            if (file.hasUnsavedChanges()) {
                if (++commits % COMMITS_BETWEEN_COMPACTIONS == 0) {
                    file.compact(LEAST_LIVE_PERCENT, BYTES_PER_COMPACTION);
                }
                file.commit();
                file.sync();
            }
        } catch (RuntimeException e) {
            System.err.println("The store cannot write to its file and stops: " + e);
            Runtime.getRuntime().halt(1);
        }
    }
}
