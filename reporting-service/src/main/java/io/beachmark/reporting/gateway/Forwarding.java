package io.beachmark.reporting.gateway;

import io.beachmark.events.json.Json;
import io.beachmark.kit.http.Problem;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpClient;
import io.vertx.core.http.HttpClientOptions;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.PoolOptions;
import io.vertx.core.http.RequestOptions;
import io.vertx.ext.web.Router;
import io.vertx.httpproxy.Body;
import io.vertx.httpproxy.HttpProxy;
import io.vertx.httpproxy.ProxyContext;
import io.vertx.httpproxy.ProxyInterceptor;
import io.vertx.httpproxy.ProxyRequest;
import io.vertx.httpproxy.ProxyResponse;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import org.eclipse.microprofile.config.Config;

/** Streams requests for the other services' routes to them. Each checks access for itself. */
@Singleton
class Forwarding {
    /**
     * After the token's check, so that guesses are counted against the address they come from, and
     * ahead of the limits on rate and memory, which are the owner's to keep.
     */
    private static final int ORDER = -50;

    private static final int MAX_CONNECTIONS = 256;
    private static final int CONNECT_TIMEOUT_MS = 3000;
    private static final int SILENCE_TIMEOUT_MS = 120_000;

    void install(@Observes Router router, Vertx vertx, Config config) {
        for (Upstream owner : Upstream.values()) {
            // One for each event loop, so that a request and its forwarding share a thread.
            String url = owner.url(config);
            ThreadLocal<HttpProxy> proxy = ThreadLocal.withInitial(() -> proxy(vertx, owner, url));
            for (String prefix : owner.prefixes()) {
                router.route(prefix + "/*")
                        .order(ORDER)
                        .handler(context -> proxy.get().handle(context.request()));
            }
        }
    }

    private static HttpProxy proxy(Vertx vertx, Upstream owner, String url) {
        HttpClient client =
                vertx.createHttpClient(
                        new HttpClientOptions().setConnectTimeout(CONNECT_TIMEOUT_MS),
                        new PoolOptions().setHttp1MaxSize(MAX_CONNECTIONS));
        RequestOptions origin =
                new RequestOptions().setAbsoluteURI(url).setIdleTimeout(SILENCE_TIMEOUT_MS);
        return HttpProxy.reverseProxy(client)
                .originRequestProvider((request, http) -> http.request(origin))
                .addInterceptor(new Relay(owner.service()));
    }

    /** Keeps the caller's Host, and answers for a service that is away. */
    private record Relay(String service) implements ProxyInterceptor {
        @Override
        public Future<ProxyResponse> handleProxyRequest(ProxyContext context) {
            ProxyRequest request = context.request();
            request.setAuthority(request.proxiedRequest().authority());
            request.headers().remove(HttpHeaders.EXPECT);
            return context.sendRequest().otherwise(fault -> away(request));
        }

        private ProxyResponse away(ProxyRequest request) {
            Problem problem =
                    Problem.of(
                            503,
                            "The " + service + " service did not answer. Send the request again.");
            return request.release()
                    .response()
                    .setStatusCode(problem.status())
                    .putHeader(HttpHeaders.CONTENT_TYPE, Problem.MEDIA_TYPE)
                    .putHeader(HttpHeaders.RETRY_AFTER, Problem.RETRY_AFTER_SECONDS)
                    .setBody(Body.body(Buffer.buffer(Json.write(problem))));
        }
    }
}
