package io.beachmark.system.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import io.beachmark.events.json.Json;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URLDecoder;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.Signature;
import java.security.interfaces.RSAPublicKey;
import java.time.Instant;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;

/** An OpenID Connect provider on loopback, which signs in whoever the test says. */
final class MockProvider implements AutoCloseable {
    private final KeyPair keys = KeyPairGenerator.getInstance("RSA").generateKeyPair();
    private final AtomicInteger discoveries = new AtomicInteger();
    private final HttpServer server;
    private volatile Map<String, Object> claims = Map.of();
    private volatile String nonce = "";

    MockProvider() throws IOException, GeneralSecurityException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/.well-known/openid-configuration", this::describe);
        server.createContext("/keys", this::publishKey);
        server.createContext("/authorize", this::authorize);
        server.createContext("/token", this::issue);
        server.start();
    }

    String url() {
        return "http://127.0.0.1:" + server.getAddress().getPort();
    }

    int discoveries() {
        return discoveries.get();
    }

    void willSignIn(String subject, String name, String... groups) {
        claims = Map.of("sub", subject, "preferred_username", name, "groups", List.of(groups));
    }

    @Override
    public void close() {
        server.stop(0);
    }

    private void describe(HttpExchange call) throws IOException {
        discoveries.incrementAndGet();
        answer(
                call,
                Map.of(
                        "issuer", url(),
                        "authorization_endpoint", url() + "/authorize",
                        "token_endpoint", url() + "/token",
                        "jwks_uri", url() + "/keys"));
    }

    private void publishKey(HttpExchange call) throws IOException {
        RSAPublicKey key = (RSAPublicKey) keys.getPublic();
        byte[] signed = key.getModulus().toByteArray();
        String modulus = base64(Arrays.copyOfRange(signed, 1, signed.length));
        String exponent = base64(key.getPublicExponent().toByteArray());
        var jwk = Map.of("kty", "RSA", "kid", "1", "use", "sig", "n", modulus, "e", exponent);
        answer(call, Map.of("keys", List.of(jwk)));
    }

    private void authorize(HttpExchange call) throws IOException {
        Map<String, String> query = new HashMap<>();
        for (String pair : call.getRequestURI().getRawQuery().split("&", -1)) {
            String[] parts = pair.split("=", 2);
            query.put(parts[0], URLDecoder.decode(parts[1], UTF_8));
        }
        nonce = query.get("nonce");
        String back = query.get("redirect_uri") + "?code=1&state=" + query.get("state");
        call.getResponseHeaders().add("Location", back);
        call.sendResponseHeaders(302, -1);
        call.close();
    }

    private void issue(HttpExchange call) throws IOException {
        long now = Instant.now().getEpochSecond();
        Map<String, Object> payload = new HashMap<>(claims);
        payload.putAll(
                Map.of(
                        "iss",
                        url(),
                        "aud",
                        "beachmark",
                        "iat",
                        now,
                        "exp",
                        now + 600,
                        "nonce",
                        nonce));
        String text =
                base64(Json.write(Map.of("alg", "RS256", "kid", "1")))
                        + "."
                        + base64(Json.write(payload));
        answer(call, Map.of("id_token", text + "." + sign(text), "access_token", "unused"));
    }

    private String sign(String text) {
        try {
            Signature signature = Signature.getInstance("SHA256withRSA");
            signature.initSign(keys.getPrivate());
            signature.update(text.getBytes(UTF_8));
            return base64(signature.sign());
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }

    private static void answer(HttpExchange call, Object body) throws IOException {
        byte[] json = Json.write(body);
        call.getResponseHeaders().add("Content-Type", "application/json");
        call.sendResponseHeaders(200, json.length);
        call.getResponseBody().write(json);
        call.close();
    }

    private static String base64(byte[] bytes) {
        return Base64.getUrlEncoder().withoutPadding().encodeToString(bytes);
    }
}
