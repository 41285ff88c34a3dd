package io.beachmark.kit.access;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import org.junit.jupiter.api.Test;

class GuessingTest {
    private static final Instant NOW = Instant.parse("2026-03-01T12:00:00Z");

    private final Guesses guesses = new Guesses();

    @Test
    void anAddressHasTenGuessesAMinuteAndTakesNoneFromAnother() {
        for (int i = 0; i < 10; i++) {
            assertThat(guesses.allows("here", "guess-" + i, NOW)).isTrue();
            guesses.countWrong("here", "guess-" + i, NOW);
        }

        assertThat(guesses.allows("here", "one more", NOW.plusSeconds(59))).isFalse();
        assertThat(guesses.allows("here", "one more", NOW.plusSeconds(60))).isTrue();
        assertThat(guesses.allows("there", "one more", NOW)).isTrue();
    }

    @Test
    void aRigThatRepeatsAMistypedTokenIsNotGuessing() {
        for (int i = 0; i < 100; i++) {
            guesses.countWrong("here", "mistyped", NOW);
        }

        assertThat(guesses.allows("here", "another", NOW)).isTrue();
    }

    @Test
    void aShortTokenIsNotConfirmedToAGuesserButStillWorksWhereItIsUsed() {
        var token = new AdministratorToken("short");
        String digest = token.digestOf("short");

        assertThat(token.admits(digest, "office", true)).isTrue();
        assertThat(token.admits(digest, "office", false)).isTrue();
        assertThat(token.admits(digest, "elsewhere", false)).isFalse();
    }

    @Test
    void aLongTokenIsNeverLockedOut() {
        var token = new AdministratorToken("sixteen-or-more-characters");

        assertThat(token.admits(token.digestOf("sixteen-or-more-characters"), "new", false))
                .isTrue();
        assertThat(token.admits(token.digestOf("sixteen-or-more-character"), "new", true))
                .isFalse();
    }

    @Test
    void changingTheLabsTokenEndsItsSessionsAndNoOthers() {
        var before = new AdministratorToken("before");
        var after = new AdministratorToken("after");
        String own = Secrets.make(Secrets.ADMINISTRATOR_SESSION);
        String other = Secrets.make(Secrets.SESSION);

        assertThat(after.digestOf(own)).isNotEqualTo(before.digestOf(own));
        assertThat(after.digestOf(other)).isEqualTo(before.digestOf(other));
    }
}
