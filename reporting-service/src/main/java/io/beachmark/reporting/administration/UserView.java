package io.beachmark.reporting.administration;

import io.beachmark.kit.access.Role;
import io.beachmark.kit.access.Token;
import io.beachmark.kit.access.User;
import io.beachmark.presentation.Badge;
import io.beachmark.presentation.Tone;
import io.beachmark.reporting.ui.Links;
import io.beachmark.reporting.ui.Moment;
import io.beachmark.reporting.ui.Option;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A user and their tokens, as the pages show them. */
public record UserView(User user, List<TokenRow> tokens) {
    /** One token in the table. */
    public record TokenRow(Token token) {
        public Moment createdAt() {
            return new Moment(token.createdAt());
        }

        public @Nullable Moment expiresAt() {
            Instant end = token.expiresAt();
            return end == null ? null : new Moment(end);
        }

        public boolean active() {
            return token.state() == Token.State.ACTIVE;
        }

        public Badge state() {
            return switch (token.state()) {
                case ACTIVE -> new Badge("Active", Tone.GOOD);
                case EXPIRED -> new Badge("Expired", Tone.WARNING);
                case REVOKED -> new Badge("Revoked", Tone.NEUTRAL);
            };
        }
    }

    static UserView of(User user, List<Token> everyones) {
        return new UserView(
                user,
                everyones.stream()
                        .filter(token -> token.user().equals(user.name()))
                        .map(TokenRow::new)
                        .toList());
    }

    static String link(String name) {
        return "/users/" + Links.encode(name);
    }

    public String address() {
        return link(user.name());
    }

    public String auditAddress() {
        return "/audit?user=" + Links.encode(user.name());
    }

    public String roles() {
        return user.roles().stream().map(Role::code).collect(Collectors.joining(", "));
    }

    public boolean person() {
        return !user.roles().contains(Role.MACHINE);
    }

    public long activeTokens() {
        return tokens.stream().filter(TokenRow::active).count();
    }

    /** Returns every role with what it allows, and whether this user has it. */
    public List<Option> roleChoices() {
        return Arrays.stream(Role.values())
                .map(role -> new Option(role.code(), purpose(role), user.roles().contains(role)))
                .toList();
    }

    private static String purpose(Role role) {
        return switch (role) {
            case VIEWER -> "reads results and uses the calculators";
            case ENGINEER -> "also runs tests and handles alerts";
            case INSPECTOR -> "also records inspections";
            case ADMINISTRATOR -> "also manages access and settings";
            case MACHINE -> "a rig; writes to its own tests only";
        };
    }
}
