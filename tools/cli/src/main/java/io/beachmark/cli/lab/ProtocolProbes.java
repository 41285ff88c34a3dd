package io.beachmark.cli.lab;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.beachmark.cli.lab.Probe.Answer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.Socket;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.security.cert.CertificateException;
import javax.net.ssl.SSLHandshakeException;
import javax.net.ssl.SSLSocket;
import javax.net.ssl.SSLSocketFactory;

/**
 * Probes that need a reply in the process's own protocol. An open port proves little, since the
 * system accepts connections for a process that is frozen.
 */
final class ProtocolProbes {
    private static final short KAFKA_API_VERSIONS = 18;
    private static final int MONGODB_OP_MSG = 2013;

    /** The BSON of {@code {ping: 1, $db: "admin"}}, without its length. */
    private static final byte[] PING =
            "\020ping\0\1\0\0\0\2$db\0\6\0\0\0admin\0\0".getBytes(US_ASCII);

    private ProtocolProbes() {}

    /** Returns the probe of the broker or the store. */
    static Probe storage(String name, int port) {
        byte[] greeting = name.equals("broker") ? kafkaVersions() : mongoPing();
        return () -> {
            try (Socket socket = connect(Ports.LOOPBACK, port)) {
                socket.getOutputStream().write(greeting);
                return socket.getInputStream().read(new byte[4096]) > 0 ? Answer.UP : Answer.SILENT;
            } catch (IOException e) {
                return Answer.SILENT;
            }
        };
    }

    /** Returns a probe that a server passes by showing any certificate. Nothing is sent to it. */
    static Probe tls(URI server) {
        return () -> {
            var sockets = (SSLSocketFactory) SSLSocketFactory.getDefault();
            try (Socket plain = connect(server.getHost(), server.getPort());
                    var secure =
                            (SSLSocket)
                                    sockets.createSocket(
                                            plain, server.getHost(), server.getPort(), true)) {
                secure.startHandshake();
                return Answer.UP;
            } catch (SSLHandshakeException e) {
                return e.getCause() instanceof CertificateException ? Answer.UP : Answer.SILENT;
            } catch (IOException e) {
                return Answer.SILENT;
            }
        };
    }

    private static Socket connect(String host, int port) throws IOException {
        var socket = new Socket(Proxy.NO_PROXY);
        socket.setSoTimeout(Probe.TIMEOUT_MILLIS);
        socket.connect(
                new InetSocketAddress(host, port), Probe.TIMEOUT_MILLIS); // closes on failure
        return socket;
    }

    private static byte[] kafkaVersions() {
        return ByteBuffer.allocate(14)
                .putInt(10) // the length of the rest
                .putShort(KAFKA_API_VERSIONS)
                .putShort((short) 0) // the request's version
                .putInt(1) // its id
                .putShort((short) -1) // no client name
                .array();
    }

    private static byte[] mongoPing() {
        int length = 25 + PING.length;
        return ByteBuffer.allocate(length)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(length)
                .putInt(1) // the request's id
                .putInt(0) // it answers none
                .putInt(MONGODB_OP_MSG)
                .putInt(0) // no flags
                .put((byte) 0) // one document follows
                .putInt(4 + PING.length)
                .put(PING)
                .array();
    }
}
