package io.beachmark.kit.access;

import io.beachmark.events.Messages;
import java.util.Arrays;
import java.util.Optional;
import java.util.Set;

/** A role that a user is given. {@link Roles} has the same names for annotations. */
public enum Role {
    VIEWER,
    ENGINEER,
    INSPECTOR,
    ADMINISTRATOR,
    MACHINE;

    public static Optional<Role> of(String code) {
        return Arrays.stream(values()).filter(role -> role.code().equals(code)).findFirst();
    }

    public String code() {
        return Messages.jsonName(name());
    }

    /** Returns the roles whose routes are open to this one. */
    Set<Role> included() {
        return switch (this) {
            case VIEWER, MACHINE -> Set.of(this);
            case ENGINEER, INSPECTOR -> Set.of(this, VIEWER);
            case ADMINISTRATOR -> Set.of(values());
        };
    }
}
