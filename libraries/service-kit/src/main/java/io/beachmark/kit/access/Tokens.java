package io.beachmark.kit.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.beachmark.events.Digests;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.security.runtime.QuarkusPrincipal;
import io.quarkus.security.runtime.QuarkusSecurityIdentity;
import jakarta.inject.Singleton;
import java.security.MessageDigest;
import java.util.Optional;
import java.util.Set;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Tells whose a token is. */
@Singleton
public class Tokens {
    private static final SecurityIdentity ADMINISTRATOR =
            QuarkusSecurityIdentity.builder()
                    .setPrincipal(new QuarkusPrincipal("administrator"))
                    .addRoles(
                            Set.of(
                                    Roles.VIEWER,
                                    Roles.ENGINEER,
                                    Roles.INSPECTOR,
                                    Roles.MACHINE,
                                    Roles.ADMINISTRATOR))
                    .build();

    private final byte[] adminDigest;

    Tokens(@ConfigProperty(name = "beachmark.admin.token") String adminToken) {
        this.adminDigest = digest(adminToken);
    }

    public Optional<SecurityIdentity> owner(String token) {
        return MessageDigest.isEqual(adminDigest, digest(token))
                ? Optional.of(ADMINISTRATOR)
                : Optional.empty();
    }

    private static byte[] digest(String token) {
        return Digests.sha256().digest(token.getBytes(UTF_8));
    }
}
