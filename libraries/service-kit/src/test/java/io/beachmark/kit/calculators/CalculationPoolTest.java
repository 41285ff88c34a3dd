package io.beachmark.kit.calculators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.beachmark.kit.Threads;
import io.beachmark.kit.UnavailableException;
import io.beachmark.kit.http.ProblemException;
import io.beachmark.mechanics.InvalidInputException;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Test;

class CalculationPoolTest {
    private static final Duration AMPLE = Duration.ofMinutes(1);
    private static final Duration SHORT = Duration.ofMillis(20);

    @Test
    void passesOnAResultOrARefusalAndFreesItsThreadEitherWay() {
        CalculationPool pool = new CalculationPool(AMPLE, AMPLE);
        InvalidInputException refusal = new InvalidInputException("points", "are too few");

        for (int round = 0; round < 3; round++) {
            assertThat(pool.run(() -> 6 * 7)).isEqualTo(42);
            assertThatThrownBy(
                            () ->
                                    pool.run(
                                            () -> {
                                                throw refusal;
                                            }))
                    .isSameAs(refusal);
        }
    }

    @Test
    void stopsAnEndlessCalculationAndSoHasAThreadForTheNext() {
        CalculationPool pool = new CalculationPool(SHORT, AMPLE);

        for (int round = 0; round < 3; round++) {
            assertThatThrownBy(() -> pool.run(() -> Threads.pause(Duration.ofDays(1))))
                    .isInstanceOfSatisfying(
                            ProblemException.class,
                            stopped -> assertThat(stopped.problem().status()).isEqualTo(422))
                    .hasMessageContaining("BEACHMARK_CALCULATION_SECONDS");
        }
    }

    @Test
    void aThirdCalculationIsPutOffWhileTwoAreRunning() throws InterruptedException {
        CalculationPool pool = new CalculationPool(AMPLE, SHORT);
        CountDownLatch running = new CountDownLatch(2);
        CompletableFuture<Integer> finish = new CompletableFuture<>();
        for (int caller = 0; caller < 2; caller++) {
            Threads.start(
                    "caller",
                    () ->
                            pool.run(
                                    () -> {
                                        running.countDown();
                                        return finish.join();
                                    }));
        }
        running.await();

        assertThatThrownBy(() -> pool.run(() -> 42)).isInstanceOf(UnavailableException.class);
        finish.complete(0);
    }
}
