package io.beachmark.system.connecting;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;

/** A loopback port in front of a lab. While it is cut, it drops every connection. */
final class Forwarder implements AutoCloseable {
    private final ServerSocket server = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
    private final List<Socket> sockets = new ArrayList<>();
    private final URI target;
    private boolean cut;

    Forwarder(URI target) throws IOException {
        this.target = target;
        inBackground(
                () -> {
                    while (!server.isClosed()) {
                        join(server.accept());
                    }
                });
    }

    String url() {
        return "http://127.0.0.1:" + server.getLocalPort();
    }

    synchronized void cut() throws IOException {
        cut = true;
        for (Socket socket : sockets) {
            socket.close();
        }
        sockets.clear();
    }

    synchronized void mend() {
        cut = false;
    }

    @Override
    public void close() throws IOException {
        server.close();
        cut();
    }

    private synchronized void join(Socket client) throws IOException {
        if (cut) {
            client.close();
            return;
        }
        Socket lab = new Socket(target.getHost(), target.getPort());
        sockets.addAll(List.of(client, lab));
        inBackground(() -> copy(client, lab));
        inBackground(() -> copy(lab, client));
    }

    private static void copy(Socket from, Socket to) throws IOException {
        try (from;
                to) {
            from.getInputStream().transferTo(to.getOutputStream());
        }
    }

    private interface Work {
        void run() throws IOException;
    }

    private static void inBackground(Work work) {
        Thread thread =
                new Thread(
                        () -> {
                            try {
                                work.run();
                            } catch (IOException closed) {
                                // That is how a cut ends the work.
                            }
                        });
        thread.setDaemon(true);
        thread.start();
    }
}
