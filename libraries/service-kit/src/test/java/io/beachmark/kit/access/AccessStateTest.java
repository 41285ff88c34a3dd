package io.beachmark.kit.access;

import static org.assertj.core.api.Assertions.assertThat;

import io.beachmark.events.AccessEvent;
import io.beachmark.events.CredentialIssued;
import io.beachmark.events.Events;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class AccessStateTest {
    private static final Instant NOW = Instant.parse("2026-03-01T12:00:00Z");
    private static final String NAME = "engineer-1";
    private static final String TOKEN = Secrets.digest("a token");
    private static final String SESSION = Secrets.digest("a session");

    private final AccessState state = new AccessState();

    @BeforeEach
    void addAUserWithAToken() {
        save(Role.ENGINEER);
        issue(credential(TOKEN));
    }

    @Test
    void aTokenHasTheRolesThatItsUserHasNow() {
        save(Role.INSPECTOR);

        Caller holder = state.holder(TOKEN, NOW).orElseThrow();
        assertThat(Role.values())
                .filteredOn(holder::mayActAs)
                .containsExactly(Role.VIEWER, Role.INSPECTOR);
    }

    @Test
    void theIdOfATokenDoesNotStandForIt() {
        assertThat(state.holder(Secrets.id(TOKEN) + "0".repeat(48), NOW)).isEmpty();
    }

    @Test
    void aTokenWorksUntilItExpires() {
        String brief = Secrets.digest("a brief token");
        issue(credential(brief).setExpiresAt(Events.timestamp(NOW.plusSeconds(60))));

        assertThat(state.holder(brief, NOW.plusSeconds(59))).isPresent();
        assertThat(state.holder(brief, NOW.plusSeconds(60))).isEmpty();
    }

    @Test
    void revokingEndsATokenAndItsSessionsEvenIfItsEventComesAgain() {
        issue(credential(SESSION).setSession(true).setOpenedWith(Secrets.id(TOKEN)));
        assertThat(state.holder(SESSION, NOW)).isPresent();

        apply(AccessEvent.newBuilder().setRevoked(Secrets.id(TOKEN)));
        issue(credential(TOKEN));

        assertThat(state.holder(TOKEN, NOW)).isEmpty();
        assertThat(state.holder(SESSION, NOW)).isEmpty();
        assertThat(state.tokens(NOW)).extracting(Token::state).containsExactly(Token.State.REVOKED);
    }

    @Test
    void aNewUserWithAnOldNameGetsNoneOfTheOldTokens() {
        String late = Secrets.digest("issued by another replica during the removal");
        apply(AccessEvent.newBuilder().setUserRemoved(NAME));
        issue(credential(late));
        save(Role.ADMINISTRATOR);

        assertThat(state.holder(TOKEN, NOW)).isEmpty();
        assertThat(state.holder(late, NOW)).isEmpty();
    }

    private void save(Role role) {
        User user = new User(NAME, List.of(role), null, null);
        apply(AccessEvent.newBuilder().setUserSaved(user.toEvent()));
    }

    private void issue(CredentialIssued.Builder credential) {
        apply(AccessEvent.newBuilder().setIssued(credential));
    }

    private void apply(AccessEvent.Builder event) {
        state.apply(event.setAt(Events.timestamp(NOW)).build());
    }

    private static CredentialIssued.Builder credential(String digest) {
        return CredentialIssued.newBuilder().setDigest(digest).setUser(NAME);
    }
}
