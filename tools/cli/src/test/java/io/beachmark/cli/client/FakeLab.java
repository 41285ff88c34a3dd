package io.beachmark.cli.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.util.Queue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.LinkedBlockingQueue;

/** A loopback server that records requests and gives scripted answers, and after them 202. */
public final class FakeLab implements AutoCloseable {
    /** The status that stands for closing the connection without an answer. */
    public static final int HANG_UP = 0;

    public record Request(String method, String path, String authorization, byte[] body) {}

    private record Answer(int status, String body) {}

    public final BlockingQueue<Request> requests = new LinkedBlockingQueue<>();
    private final Queue<Answer> answers = new ConcurrentLinkedQueue<>();
    private final HttpServer server;

    public FakeLab() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", this::handle);
        server.start();
    }

    public LabClient client() {
        return new LabClient(
                URI.create("http://localhost:" + server.getAddress().getPort() + "/"), "secret");
    }

    /** Scripts the next answer. A 429 asks the client to wait an hour. */
    public void answer(int status, String body) {
        answers.add(new Answer(status, body));
    }

    @Override
    public void close() {
        server.stop(0);
    }

    private void handle(HttpExchange exchange) throws IOException {
        try (exchange) {
            requests.add(
                    new Request(
                            exchange.getRequestMethod(),
                            exchange.getRequestURI().getRawPath(),
                            exchange.getRequestHeaders().getFirst("Authorization"),
                            exchange.getRequestBody().readAllBytes()));
            Answer answer = answers.poll();
            if (answer == null) {
                exchange.sendResponseHeaders(202, -1);
            } else if (answer.status() != HANG_UP) {
                if (answer.status() == 429) {
                    exchange.getResponseHeaders().add("Retry-After", "3600");
                }
                exchange.sendResponseHeaders(answer.status(), 0);
                exchange.getResponseBody().write(answer.body().getBytes(UTF_8));
            }
        }
    }
}
