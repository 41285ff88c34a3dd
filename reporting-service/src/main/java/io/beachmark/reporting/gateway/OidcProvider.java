package io.beachmark.reporting.gateway;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.beachmark.events.Digests;
import io.beachmark.kit.access.Sessions;
import io.beachmark.kit.http.Problem;
import io.quarkus.oidc.OidcRequestContext;
import io.quarkus.oidc.OidcTenantConfig;
import io.quarkus.oidc.OidcTenantConfigBuilder;
import io.quarkus.oidc.TenantConfigResolver;
import io.quarkus.oidc.runtime.OidcTenantConfig.ApplicationType;
import io.quarkus.oidc.runtime.OidcTenantConfig.Roles.Source;
import io.quarkus.oidc.runtime.OidcTenantConfig.TokenStateManager.Strategy;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import org.eclipse.microprofile.config.Config;

/** The OpenID Connect provider, as the lab's settings give it. It is first asked at a sign-in. */
@Singleton
class OidcProvider implements TenantConfigResolver {
    private static final String SETTING = "beachmark.oidc.";
    private static final int BEFORE_ACCESS_CHECKS = -500;
    private static final int KEY_BYTES = 16;

    private final Optional<OidcTenantConfig> tenant;

    OidcProvider(Config config) {
        this.tenant = setting(config, "url").map(url -> tenant(url, config));
    }

    boolean isConfigured() {
        return tenant.isPresent();
    }

    @Override
    public Uni<OidcTenantConfig> resolve(
            RoutingContext request, OidcRequestContext<OidcTenantConfig> blocking) {
        return Uni.createFrom().optional(tenant);
    }

    void explainAbsence(@Observes Router router) {
        if (!isConfigured()) {
            Problem absent = Problem.of(404, "This lab has no OpenID Connect provider.");
            router.route(Sessions.PROVIDER_PATH)
                    .order(BEFORE_ACCESS_CHECKS)
                    .handler(context -> absent.refuse(context.request()));
        }
    }

    private static OidcTenantConfig tenant(String url, Config config) {
        Optional<String> secret = setting(config, "client.secret");
        String key = cookieKey(config.getValue("beachmark.admin.token", String.class), secret);
        OidcTenantConfigBuilder tenant =
                OidcTenantConfig.authServerUrl(url)
                        .tenantId("beachmark")
                        .applicationType(ApplicationType.WEB_APP)
                        .clientId(setting(config, "client.id").orElse("beachmark"));
        secret.ifPresent(tenant::credentials);
        setting(config, "name.claim").ifPresent(tenant::token);
        setting(config, "roles.claim").ifPresent(claim -> tenant.roles(Source.idtoken, claim));
        return tenant.authentication()
                .redirectPath(Sessions.PROVIDER_PATH)
                .restorePathAfterRedirect()
                .cookiePath(Sessions.PROVIDER_PATH)
                .scopes(
                        config.getOptionalValues(SETTING + "scopes", String.class)
                                .orElse(List.of("profile")))
                .nonceRequired()
                .pkceRequired()
                .stateSecret(key)
                .end()
                .tokenStateManager()
                .strategy(Strategy.ID_TOKEN)
                .encryptionSecret(key)
                .end()
                .build();
    }

    /** Is the same on every replica, so that a sign-in can start on one and end on another. */
    private static String cookieKey(String adminToken, Optional<String> clientSecret) {
        String material = "oidc\n" + adminToken + "\n" + clientSecret.orElse("");
        return HexFormat.of()
                .formatHex(Digests.sha256().digest(material.getBytes(UTF_8)), 0, KEY_BYTES);
    }

    private static Optional<String> setting(Config config, String name) {
        return config.getOptionalValue(SETTING + name, String.class);
    }
}
