package io.beachmark.reporting.administration;

import io.beachmark.kit.access.Accounts;
import io.beachmark.kit.access.Caller;
import io.beachmark.kit.access.Roles;
import io.beachmark.kit.access.Token;
import io.beachmark.kit.http.Page;
import io.beachmark.kit.http.Paging;
import io.beachmark.mechanics.Require;
import io.quarkus.security.identity.SecurityIdentity;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

/** Issues and revokes access tokens. */
@Path("/api/v1/tokens")
@RolesAllowed(Roles.ADMINISTRATOR)
class TokensResource {
    /** A wish for a token. Without {@code expiresInDays} it lasts until it is revoked. */
    record TokenRequest(String user, @Nullable String label, @Nullable Integer expiresInDays) {}

    private final Accounts accounts;
    private final SecurityIdentity identity;

    TokensResource(Accounts accounts, SecurityIdentity identity) {
        this.accounts = accounts;
        this.identity = identity;
    }

    @GET
    @Operation(summary = "List the tokens, the newest first")
    public Page<Token> list(@RestQuery @Nullable String user, @BeanParam Paging paging) {
        return paging.of(
                accounts.tokens().stream()
                        .filter(token -> user == null || user.equals(token.user()))
                        .toList());
    }

    @POST
    @Operation(summary = "Issue a token, which only this answer shows")
    public RestResponse<Accounts.Issued> issueToken(@Nullable TokenRequest body) {
        TokenRequest wish = Require.present("body", body);
        String actor = Caller.of(identity).name();
        return RestResponse.status(
                RestResponse.Status.CREATED,
                accounts.issue(wish.user(), wish.label(), wish.expiresInDays(), actor));
    }

    @DELETE
    @Path("{id}")
    @Operation(summary = "Revoke a token, and end the sessions that were opened with it")
    public void revokeToken(String id) {
        accounts.revoke(id, Caller.of(identity).name());
    }
}
