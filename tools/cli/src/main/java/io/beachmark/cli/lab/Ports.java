package io.beachmark.cli.lab;

import io.beachmark.cli.terminal.CommandFailure;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;

/** Chooses the ports of one lab. */
final class Ports {
    static final String LOOPBACK = "127.0.0.1";

    // Below the range that systems use for outgoing connections, one of which could otherwise
    // take the port of a process while it restarts.
    private static final int LOWEST = 20_000;
    private static final int HIGHEST = 32_000;
    private static final int ATTEMPTS = 1000;

    private final Set<Integer> given = new HashSet<>();

    /** Returns a free port that this lab does not use yet. */
    int any(String host) {
        for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
            int port = ThreadLocalRandom.current().nextInt(LOWEST, HIGHEST);
            if (isFree(host, port) && given.add(port)) {
                return port;
            }
        }
        throw new CommandFailure("Found no free port on " + host + ".");
    }

    /** Returns the port asked for, or any free one for 0. */
    int claim(String host, int port) {
        if (port < 0 || port > 65_535) {
            throw new CommandFailure("--port must be from 0 to 65535, but was " + port + ".");
        }
        if (!isFree(host, 0)) {
            throw new CommandFailure("--host " + host + " is not an address of this machine.");
        }
        if (port == 0) {
            return any(host);
        }
        if (!isFree(host, port)) {
            String cause = port < 1024 ? "is in use or needs privileges" : "is already in use";
            throw new CommandFailure(
                    "Port " + port + " " + cause + ". Choose another with --port.");
        }
        given.add(port);
        return port;
    }

    static boolean isFree(String host, int port) {
        try (var socket = new ServerSocket()) {
            socket.setReuseAddress(true);
            socket.bind(new InetSocketAddress(host, port));
            return true;
        } catch (IOException e) {
            return false;
        }
    }
}
