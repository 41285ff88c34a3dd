package io.beachmark.benchmarks;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.Socket;
import java.util.Locale;

/**
 * One kept-alive HTTP connection to loopback. The load shares its cores with the lab, and the JDK's
 * client would take a good part of them.
 */
final class Connection implements AutoCloseable {
    static final String JSON = "application/json";
    static final String PROTOBUF = "application/x-protobuf";

    private final Socket socket;
    private final InputStream in;
    private final OutputStream out;
    private final String token;

    record Answer(int status, byte[] body) {}

    Connection(int port, String token) throws IOException {
        this.token = token;
        socket = new Socket(InetAddress.getLoopbackAddress(), port);
        socket.setTcpNoDelay(true);
        socket.setSoTimeout(60_000);
        in = new BufferedInputStream(socket.getInputStream());
        out = new BufferedOutputStream(socket.getOutputStream());
    }

    Answer get(String path) throws IOException {
        return exchange("GET", path, JSON);
    }

    void sendJson(String method, String path, String json)
            throws IOException, InterruptedException {
        send(method, path, JSON, json.getBytes(UTF_8));
    }

    /** Sends a body, given in parts, until it is accepted. */
    void send(String method, String path, String type, byte[]... parts)
            throws IOException, InterruptedException {
        Answer answer = exchange(method, path, type, parts);
        for (int retries = 0;
                retries < 100 && (answer.status() == 503 || answer.status() == 429);
                retries++) {
            Thread.sleep(200);
            answer = exchange(method, path, type, parts);
        }
        if (answer.status() >= 300) {
            throw new IOException(path + ": " + answer.status() + new String(answer.body(), UTF_8));
        }
    }

    @Override
    public void close() throws IOException {
        socket.close();
    }

    private Answer exchange(String method, String path, String type, byte[]... parts)
            throws IOException {
        int length = 0;
        for (byte[] part : parts) {
            length += part.length;
        }
        String head =
                method
                        + " "
                        + path
                        + " HTTP/1.1\r\nHost: 127.0.0.1\r\nAuthorization: Bearer "
                        + token
                        + "\r\nContent-Type: "
                        + type
                        + "\r\nContent-Length: "
                        + length
                        + "\r\n\r\n";
        out.write(head.getBytes(US_ASCII));
        for (byte[] part : parts) {
            out.write(part);
        }
        out.flush();
        return readAnswer();
    }

    private Answer readAnswer() throws IOException {
        int status = Integer.parseInt(line().substring(9, 12));
        int length = 0;
        boolean chunked = false;
        for (String header = line(); !header.isEmpty(); header = line()) {
            if (header.startsWith("content-length:")) {
                length = Integer.parseInt(header.substring(15).strip());
            }
            chunked |= header.equals("transfer-encoding: chunked");
        }
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        body.write(in.readNBytes(length));
        while (chunked) {
            int size = Integer.parseInt(line(), 16);
            body.write(in.readNBytes(size));
            line();
            chunked = size > 0;
        }
        return new Answer(status, body.toByteArray());
    }

    private String line() throws IOException {
        StringBuilder line = new StringBuilder();
        for (int next = in.read(); next != '\n'; next = in.read()) {
            if (next < 0) {
                throw new EOFException("The server closed the connection.");
            }
            line.append((char) next);
        }
        return line.toString().strip().toLowerCase(Locale.ROOT);
    }
}
