package io.beachmark.kit.access;

import io.beachmark.kit.http.ProblemException;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.security.runtime.QuarkusPrincipal;
import io.quarkus.security.runtime.QuarkusSecurityIdentity;
import io.quarkus.vertx.http.runtime.security.QuarkusHttpUser;
import io.vertx.ext.web.RoutingContext;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Who is asking.
 *
 * @param machine the only machine whose tests it may touch; absent for a person
 * @param credential the id of the token or session that it showed; absent for the lab's own token
 */
public record Caller(
        String name, List<Role> roles, @Nullable String machine, @Nullable String credential) {
    /** The holder of the token in the lab's settings. */
    static final Caller ADMINISTRATOR =
            new Caller("administrator", List.of(Role.ADMINISTRATOR), null, null);

    private static final String ATTRIBUTE = Caller.class.getName();

    /** Returns a part of the lab that acts on any machine's tests, such as a gateway. */
    public static Caller internal(String name) {
        return new Caller(name, List.of(Role.ENGINEER), null, null);
    }

    /** Returns the caller of a route that asks for a role. */
    public static Caller of(SecurityIdentity identity) {
        return find(identity).orElseThrow(() -> new ProblemException(401, "Sign in first."));
    }

    public static Optional<Caller> find(SecurityIdentity identity) {
        return Optional.ofNullable(identity.getAttribute(ATTRIBUTE));
    }

    public static Optional<Caller> find(RoutingContext request) {
        return request.user() instanceof QuarkusHttpUser user
                ? find(user.getSecurityIdentity())
                : Optional.empty();
    }

    /** Tells whether it has this role, or one that includes it. */
    public boolean mayActAs(Role role) {
        return roles.stream().anyMatch(own -> own.included().contains(role));
    }

    /** Refuses a rig that reaches for a test of another machine. */
    public void requireMachine(String machineOfTest) {
        if (machine != null && !machine.equals(machineOfTest)) {
            throw new ProblemException(
                    403, "This token is for the tests of machine " + machine + " only.");
        }
    }

    SecurityIdentity identity() {
        QuarkusSecurityIdentity.Builder identity =
                QuarkusSecurityIdentity.builder()
                        .setPrincipal(new QuarkusPrincipal(name))
                        .addAttribute(ATTRIBUTE, this);
        roles.forEach(own -> own.included().forEach(role -> identity.addRole(role.code())));
        return identity.build();
    }
}
