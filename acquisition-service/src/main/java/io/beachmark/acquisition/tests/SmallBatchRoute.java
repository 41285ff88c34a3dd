package io.beachmark.acquisition.tests;

import io.beachmark.events.ReadingBatch;
import io.beachmark.events.json.Json;
import io.beachmark.kit.access.Caller;
import io.beachmark.kit.access.Role;
import io.beachmark.kit.http.Problem;
import io.beachmark.kit.http.RequestBodies;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.MediaType;
import java.nio.ByteBuffer;
import java.util.Set;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Semaphore;

/**
 * Takes the everyday batch, which is nearly all of a lab's requests, past the REST layer and holds
 * no thread while Kafka writes it. Any other request goes on to {@link TestsResource}. Both hand
 * the batch to {@link Intake}, and give the same answers.
 */
@Singleton
class SmallBatchRoute {
    /** After the checks of token and rate. */
    private static final int ORDER = -30;

    private static final Set<String> TYPES =
            Set.of(RequestBodies.PROTOBUF, MediaType.APPLICATION_JSON);
    private static final int MOST_BYTES = 256 * 1024;

    /** The memory that requests may hold here, each its body and some more for itself. */
    private static final int ROOM_BYTES = 24 * 1024 * 1024;

    private static final int REQUEST_BYTES = 8 * 1024;

    private final Semaphore room = new Semaphore(ROOM_BYTES);
    private final Intake intake;

    SmallBatchRoute(Intake intake) {
        this.intake = intake;
    }

    void install(@Observes Router router) {
        router.post("/api/v1/tests/:id/readings").order(ORDER).handler(this::take);
    }

    private void take(RoutingContext context) {
        HttpServerRequest request = context.request();
        Caller caller = Caller.find(context).filter(SmallBatchRoute::maySend).orElse(null);
        int length = everydayLength(request);
        if (caller == null || length == 0 || !room.tryAcquire(REQUEST_BYTES + length)) {
            context.next();
            return;
        }
        String id = context.pathParam("id");
        boolean protobuf = RequestBodies.PROTOBUF.equals(type(request));
        body(request, length)
                .compose(
                        body ->
                                context.vertx()
                                        .executeBlocking(
                                                () -> submit(id, body, protobuf, caller), false))
                .compose(Future::fromCompletionStage)
                .onComplete(outcome -> room.release(REQUEST_BYTES + length))
                .onSuccess(durable -> acknowledge(context, id))
                .onFailure(fault -> refuse(context, fault));
    }

    /** Reads the body straight into an array, where a buffer would copy it as it grows. */
    private static Future<byte[]> body(HttpServerRequest request, int length) {
        ByteBuffer body = ByteBuffer.allocate(length);
        Promise<byte[]> whole = Promise.promise();
        request.handler(
                        piece -> {
                            int at = body.position();
                            body.position(at + piece.length());
                            piece.getBytes(body.array(), at);
                        })
                .exceptionHandler(fault -> whole.tryFail(RequestBodies.cutShort()))
                .endHandler(end -> whole.tryComplete(body.array()))
                .resume();
        return whole.future();
    }

    private CompletionStage<?> submit(String id, byte[] body, boolean protobuf, Caller caller) {
        ReadingBatch batch = RequestBodies.read(body, protobuf, ReadingBatch.class);
        return intake.submit(id, batch, protobuf ? body : batch.toByteArray(), caller);
    }

    private static boolean maySend(Caller caller) {
        return caller.mayActAs(Role.MACHINE) || caller.mayActAs(Role.ENGINEER);
    }

    /** Returns the length of a body that is small, plain and of a stated type, and otherwise 0. */
    private static int everydayLength(HttpServerRequest request) {
        String stated = request.getHeader(HttpHeaders.CONTENT_LENGTH);
        long length = stated == null ? 0 : Long.parseLong(stated);
        boolean everyday =
                length <= MOST_BYTES
                        && TYPES.contains(type(request))
                        && !request.headers().contains(HttpHeaders.CONTENT_ENCODING)
                        && !request.headers().contains(HttpHeaders.TRANSFER_ENCODING)
                        && !request.response().closed();
        return everyday ? (int) length : 0;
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
