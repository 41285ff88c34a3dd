package io.beachmark.cli.lab;

import io.beachmark.cli.client.Certificates;
import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.nio.file.Path;
import java.util.function.Consumer;
import javax.net.ssl.HttpsURLConnection;
import javax.net.ssl.SSLSocketFactory;

/** One check of a process's health. */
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

    static Probe http(URI check) {
        return http(check, request -> {});
    }

    /** Asks a server that shows this certificate, whatever name the certificate is for. */
    static Probe https(URI check, Path certificate) {
        return http(check, expecting(certificate));
    }

    /** Returns what makes an HTTPS request trust this certificate, whatever name it is for. */
    static Consumer<HttpURLConnection> expecting(Path certificate) {
        SSLSocketFactory sockets = Certificates.trusting(certificate).getSocketFactory();
        return request -> {
            var secure = (HttpsURLConnection) request;
            secure.setSSLSocketFactory(sockets);
            secure.setHostnameVerifier(
                    (name, session) -> request.getURL().getHost().contains(name));
        };
    }

    /** Prepares a request that goes through no proxy and waits as long as a probe does. */
    static HttpURLConnection open(URI check) throws IOException {
        var request = (HttpURLConnection) check.toURL().openConnection(Proxy.NO_PROXY);
        request.setConnectTimeout(TIMEOUT_MILLIS);
        request.setReadTimeout(TIMEOUT_MILLIS);
        return request;
    }

    private static Probe http(URI check, Consumer<HttpURLConnection> preparation) {
        return () -> {
            try {
                HttpURLConnection request = open(check);
                preparation.accept(request);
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
