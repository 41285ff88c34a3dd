package io.beachmark.kit.access;

import io.beachmark.events.UserSaved;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A person or a rig that may use the lab.
 *
 * @param machine the machine that a user with the machine role stands for
 * @param subject who the user is to the OpenID Connect provider, if they came from there
 */
public record User(
        String name, List<Role> roles, @Nullable String machine, @Nullable String subject) {

    static User of(UserSaved event) {
        return new User(
                event.getName(),
                event.getRolesList().stream().flatMap(code -> Role.of(code).stream()).toList(),
                event.hasMachine() ? event.getMachine() : null,
                event.hasSubject() ? event.getSubject() : null);
    }

    UserSaved toEvent() {
        UserSaved.Builder event = UserSaved.newBuilder().setName(name);
        roles.forEach(role -> event.addRoles(role.code()));
        if (machine != null) {
            event.setMachine(machine);
        }
        if (subject != null) {
            event.setSubject(subject);
        }
        return event.build();
    }
}
