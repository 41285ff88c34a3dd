package io.beachmark.reporting.gateway;

import io.beachmark.kit.access.Accounts;
import io.beachmark.kit.access.Role;
import io.beachmark.kit.access.User;
import io.beachmark.kit.http.ProblemException;
import io.beachmark.mechanics.InvalidInputException;
import io.quarkus.oidc.OidcSession;
import io.quarkus.security.identity.SecurityIdentity;
import jakarta.inject.Singleton;
import java.util.Arrays;
import java.util.List;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.eclipse.microprofile.jwt.JsonWebToken;

/** Turns someone whom the provider has vouched for into a user of the lab. */
@Singleton
class OidcUsers {
    private static final String ACTOR = "provider";

    private final Accounts accounts;
    private final SecurityIdentity identity;
    private final OidcSession providerSession;
    private final String rolePrefix;

    OidcUsers(
            Accounts accounts,
            SecurityIdentity identity,
            OidcSession providerSession,
            @ConfigProperty(name = "beachmark.oidc.role.prefix", defaultValue = "beachmark-")
                    String rolePrefix) {
        this.accounts = accounts;
        this.identity = identity;
        this.providerSession = providerSession;
        this.rolePrefix = rolePrefix;
    }

    /** Returns the user of this request, with the roles that the provider gives them today. */
    User admit() {
        if (!(identity.getPrincipal() instanceof JsonWebToken idToken)) {
            throw new ProblemException(401, "The provider has not signed you in.");
        }
        // From here on the lab's own session counts, which every service can check.
        providerSession.logout().await().indefinitely();
        List<Role> roles =
                Arrays.stream(Role.values())
                        .filter(role -> role != Role.MACHINE)
                        .filter(role -> identity.hasRole(rolePrefix + role.code()))
                        .toList();
        User user = new User(idToken.getName(), roles, null, idToken.getSubject());
        if (roles.isEmpty()) {
            accounts.find(user.name())
                    .filter(known -> idToken.getSubject().equals(known.subject()))
                    .ifPresent(known -> accounts.remove(known.name(), ACTOR));
            throw new ProblemException(
                    403, "Your account has no role in this lab, such as " + rolePrefix + "viewer.");
        }
        try {
            accounts.save(user, ACTOR);
        } catch (InvalidInputException e) {
            throw new ProblemException(403, "Your account's " + e.getMessage() + ".");
        }
        return user;
    }
}
