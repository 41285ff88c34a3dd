package io.beachmark.cli.lab;

import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.Socket;
import java.net.URI;

/** One question about a process's health. */
@FunctionalInterface
interface Probe {
    int TIMEOUT_MILLIS = 3000;

    /** What a process said. */
    enum Answer {
        UP,
        DOWN,
        SILENT
    }

    Answer ask();

    static Probe listening(int port) {
        return () -> {
            try (var socket = new Socket(Proxy.NO_PROXY)) {
                socket.connect(
                        new InetSocketAddress(InetAddress.getLoopbackAddress(), port),
                        TIMEOUT_MILLIS);
                return Answer.UP;
            } catch (IOException e) {
                return Answer.SILENT;
            }
        };
    }

    static Probe http(URI check) {
        return () -> {
            try {
                var request = (HttpURLConnection) check.toURL().openConnection(Proxy.NO_PROXY);
                request.setConnectTimeout(TIMEOUT_MILLIS);
                request.setReadTimeout(TIMEOUT_MILLIS);
                try {
                    return request.getResponseCode() == 200 ? Answer.UP : Answer.DOWN;
                } finally {
                    request.disconnect();
                }
            } catch (IOException e) {
                return Answer.SILENT;
            }
        };
    }
}
