package io.beachmark.system;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.security.GeneralSecurityException;
import java.util.Base64;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/** A webhook receiver on loopback, which keeps what it is sent. */
public final class Hook implements AutoCloseable {
    private final List<Call> calls = new CopyOnWriteArrayList<>();
    private final HttpServer server;
    private volatile int status = 200;

    /** One request, and the status that it got. */
    public record Call(String path, Headers headers, String body, JsonNode json, int status) {
        public String id() {
            return headers.getFirst("webhook-id");
        }

        /** Checks the signature as the Standard Webhooks specification tells a receiver to. */
        public boolean isSignedWith(String secret) throws GeneralSecurityException {
            byte[] key = Base64.getDecoder().decode(secret.replace("whsec_", ""));
            Mac mac = Mac.getInstance("HmacSHA256");
            mac.init(new SecretKeySpec(key, "HmacSHA256"));
            String signed = String.join(".", id(), headers.getFirst("webhook-timestamp"), body);
            String expected =
                    Base64.getEncoder().encodeToString(mac.doFinal(signed.getBytes(UTF_8)));
            return headers.getFirst("webhook-signature").equals("v1," + expected);
        }
    }

    public Hook() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", this::take);
        server.start();
    }

    public String url() {
        return "http://127.0.0.1:" + server.getAddress().getPort() + "/hook";
    }

    /** Sets the status of the answers to come. A redirect leads to another path of this server. */
    public void answer(int next) {
        status = next;
    }

    public List<Call> calls() {
        return List.copyOf(calls);
    }

    /** Returns the calls once there are at least so many. */
    public List<Call> await(int count) {
        return LabClient.eventually()
                .alias(count + " webhook calls")
                .until(this::calls, so -> so.size() >= count);
    }

    @Override
    public void close() {
        server.stop(0);
    }

    private void take(HttpExchange exchange) throws IOException {
        int answer = status;
        String body = new String(exchange.getRequestBody().readAllBytes(), UTF_8);
        String path = exchange.getRequestURI().getPath();
        JsonNode json = new ObjectMapper().readTree(body);
        calls.add(new Call(path, exchange.getRequestHeaders(), body, json, answer));
        exchange.getResponseHeaders().add("Location", "/elsewhere");
        exchange.sendResponseHeaders(answer, -1);
        exchange.close();
    }
}
