package io.beachmark.kit.limits;

import io.beachmark.kit.http.Problem;
import io.beachmark.kit.http.ProblemException;
import io.smallrye.common.vertx.ContextLocals;
import io.smallrye.common.vertx.VertxContext;
import io.vertx.ext.web.RoutingContext;
import java.time.Duration;
import java.util.Optional;

/**
 * The heap that one request may use for its body, until it is answered. Bodies and what is parsed
 * from them have a pool each, so a request that waits to parse holds nothing that parsers need.
 */
public final class Allowance {
    /** How long a request waits for room before it is told to come again. */
    static final Duration PATIENCE = Duration.ofSeconds(3);

    static final Problem BUSY =
            Problem.of(503, "The service is busy with large requests. Send the request again.");

    private static final String KEY = Allowance.class.getName();
    private static final long HEAP = Runtime.getRuntime().maxMemory();
    private static final MemoryBudget BODIES = new MemoryBudget(HEAP / 7);
    private static final MemoryBudget PARSED = new MemoryBudget(HEAP / 4);

    private final MemoryBudget.Loan body;
    private final MemoryBudget.Loan parsed;

    private Allowance(MemoryBudget bodies, MemoryBudget parsed) {
        this.body = bodies.newLoan();
        this.parsed = parsed.newLoan();
    }

    /** Returns the allowance of the request being served; outside a request, one without bounds. */
    public static Allowance current() {
        Optional<Allowance> own =
                VertxContext.isOnDuplicatedContext() ? ContextLocals.get(KEY) : Optional.empty();
        return own.orElseGet(() -> new Allowance(new MemoryBudget(0), new MemoryBudget(0)));
    }

    static Allowance open(RoutingContext request) {
        Allowance allowance = new Allowance(BODIES, PARSED);
        ContextLocals.put(KEY, allowance);
        request.addEndHandler(outcome -> allowance.giveBack());
        // Quarkus replaces the end handler when it cuts off a chunked body.
        request.addBodyEndHandler(sent -> allowance.giveBack());
        return allowance;
    }

    /** Makes room for the body as far as it has come, or refuses the request. */
    public void forBody(long bytes) {
        require(tryForBody(bytes));
    }

    /** Waits briefly for room for what is built from the body, or refuses the request. */
    public void forParsing(long bytes) {
        require(parsed.growTo(bytes, PATIENCE));
    }

    boolean tryForBody(long bytes) {
        return body.growTo(bytes, Duration.ZERO);
    }

    private void giveBack() {
        body.giveBack();
        parsed.giveBack();
    }

    private static void require(boolean room) {
        if (!room) {
            throw new ProblemException(BUSY.status(), BUSY.detail());
        }
    }
}
