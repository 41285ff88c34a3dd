package io.beachmark.acquisition.tests;

import io.beachmark.events.ReadingBatch;
import io.beachmark.events.json.Json;
import io.beachmark.kit.access.Caller;
import io.beachmark.kit.access.Role;
import io.beachmark.kit.http.Problem;
import io.beachmark.kit.http.RequestBodies;
import io.vertx.core.Future;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.MediaType;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Semaphore;

/**
 * Takes the everyday batch, which is nearly all of a lab's requests, past the REST layer and holds
 * no thread while Kafka writes it. Any other request goes on to {@link TestsResource}. Both hand
 * the batch to {@link Intake}, and give the same answers.
 */
@Singleton
class ExpressLane {
    /** After the checks of token and rate. */
    private static final int ORDER = -30;

    // Together these bound the memory of the bodies that are held here.
    private static final int MOST_BYTES = 256 * 1024;
    private static final int MOST_AT_ONCE = 128;

    private final Semaphore places = new Semaphore(MOST_AT_ONCE);
    private final Intake intake;

    ExpressLane(Intake intake) {
        this.intake = intake;
    }

    void install(@Observes Router router) {
        router.post("/api/v1/tests/:id/readings").order(ORDER).handler(this::take);
    }

    private void take(RoutingContext context) {
        HttpServerRequest request = context.request();
        Caller caller = Caller.find(context).filter(ExpressLane::maySend).orElse(null);
        if (caller == null || !isEveryday(request) || !places.tryAcquire()) {
            context.next();
            return;
        }
        String id = context.pathParam("id");
        boolean protobuf = RequestBodies.PROTOBUF.equals(type(request));
        request.resume()
                .body()
                .compose(
                        body ->
                                context.vertx()
                                        .executeBlocking(
                                                () -> submit(id, body.getBytes(), protobuf, caller),
                                                false))
                .compose(Future::fromCompletionStage)
                .onComplete(outcome -> places.release())
                .onSuccess(durable -> acknowledge(context, id))
                .onFailure(fault -> refuse(context, fault));
    }

    private CompletionStage<?> submit(String id, byte[] body, boolean protobuf, Caller caller) {
        ReadingBatch batch = RequestBodies.read(body, protobuf, ReadingBatch.class);
        return intake.submit(id, batch, protobuf ? body : batch.toByteArray(), caller);
    }

    private static boolean maySend(Caller caller) {
        return caller.mayActAs(Role.MACHINE) || caller.mayActAs(Role.ENGINEER);
    }

    private static boolean isEveryday(HttpServerRequest request) {
        String length = request.getHeader(HttpHeaders.CONTENT_LENGTH);
        String type = type(request);
        return length != null
                && Long.parseLong(length) > 0
                && Long.parseLong(length) <= MOST_BYTES
                && !request.headers().contains(HttpHeaders.CONTENT_ENCODING)
                && !request.headers().contains(HttpHeaders.TRANSFER_ENCODING)
                && !request.response().closed()
                && (type.equals(RequestBodies.PROTOBUF) || type.equals(MediaType.APPLICATION_JSON));
    }

    private static String type(HttpServerRequest request) {
        String header = String.valueOf(request.getHeader(HttpHeaders.CONTENT_TYPE));
        int parameters = header.indexOf(';');
        return parameters < 0 ? header : header.substring(0, parameters);
    }

    private static void acknowledge(RoutingContext context, String id) {
        context.response()
                .setStatusCode(202)
                .putHeader(HttpHeaders.CONTENT_TYPE, MediaType.APPLICATION_JSON)
                .end(Buffer.buffer(Json.write(TestsResource.Receipt.of(id))));
    }

    private static void refuse(RoutingContext context, Throwable fault) {
        if (!context.response().closed()) {
            Problem.of(fault).send(context.response());
        }
    }
}
