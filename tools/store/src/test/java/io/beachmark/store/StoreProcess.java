package io.beachmark.store;

import com.mongodb.client.MongoClient;
import com.mongodb.client.MongoClients;
import com.mongodb.client.MongoDatabase;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;

/** A store in a JVM of its own, and the real driver connected to it. */
final class StoreProcess implements AutoCloseable {
    private final Process process;
    private final MongoClient client;

    StoreProcess(Path folder) throws IOException {
        int port;
        try (var free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        var builder =
                new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-XX:+UseSerialGC",
                        "-Xmx768m",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Store.class.getName(),
                        folder.toString(),
                        Integer.toString(port));
        builder.environment().put("BEACHMARK_SUPERVISED", "true");
        builder.redirectErrorStream(true);
        process = builder.redirectOutput(Redirect.appendTo(folder.resolve("log").toFile())).start();
        client =
                MongoClients.create(
                        "mongodb://127.0.0.1:" + port + "/?serverSelectionTimeoutMS=60000");
    }

    MongoDatabase database(String name) {
        return client.getDatabase(name);
    }

    /** Ends the store with SIGKILL. */
    @Override
    public void close() {
        // Process.destroyForcibly would also close standard input, which asks for a clean stop.
        process.toHandle().destroyForcibly();
        process.onExit().join();
        client.close();
    }
}
