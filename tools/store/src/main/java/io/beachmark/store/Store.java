package io.beachmark.store;

import de.bwaldvogel.mongo.MongoServer;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;

/** Serves one folder over MongoDB's protocol on loopback. Arguments: {@code FOLDER PORT}. */
public final class Store {
    private static final int CONNECTION_THREADS = 8;

    private Store() {}

    public static void main(String[] args) throws IOException {
        if (args.length != 2) {
            throw new IllegalArgumentException("expected FOLDER PORT");
        }
        Path folder = Files.createDirectories(Path.of(args[0]).toAbsolutePath());
        var server = new MongoServer(new DiskBackend(folder.resolve("documents.mv")));
        Runtime.getRuntime().addShutdownHook(new Thread(server::shutdownNow, "shutdown"));
        var address =
                new InetSocketAddress(InetAddress.getLoopbackAddress(), Integer.parseInt(args[1]));
        server.bind(address, 1, CONNECTION_THREADS);

        if (Boolean.parseBoolean(System.getenv("BEACHMARK_SUPERVISED"))) {
            // The launcher holds the other end of standard input, which closes however it ends.
            try {
                System.in.transferTo(OutputStream.nullOutputStream());
            } finally {
                System.exit(0);
            }
        }
    }
}
