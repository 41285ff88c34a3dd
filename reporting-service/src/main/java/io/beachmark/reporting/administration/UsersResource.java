package io.beachmark.reporting.administration;

import io.beachmark.kit.access.Accounts;
import io.beachmark.kit.access.Caller;
import io.beachmark.kit.access.Role;
import io.beachmark.kit.access.Roles;
import io.beachmark.kit.access.User;
import io.beachmark.kit.http.Page;
import io.beachmark.kit.http.Paging;
import io.beachmark.mechanics.Require;
import io.quarkus.security.identity.SecurityIdentity;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

/** Manages who may use the lab. */
@Path("/api/v1/users")
@RolesAllowed(Roles.ADMINISTRATOR)
class UsersResource {
    /** What a user may do. A machine goes with the role machine, and only with it. */
    record Grant(List<Role> roles, @Nullable String machine) {
        User to(String name) {
            return new User(name, roles.stream().distinct().sorted().toList(), machine, null);
        }
    }

    private final Accounts accounts;
    private final SecurityIdentity identity;

    UsersResource(Accounts accounts, SecurityIdentity identity) {
        this.accounts = accounts;
        this.identity = identity;
    }

    @GET
    @Operation(summary = "List the users")
    public Page<User> list(@BeanParam Paging paging) {
        return paging.of(accounts.users());
    }

    @GET
    @Path("{name}")
    @Operation(summary = "Read a user")
    public User user(String name) {
        return accounts.user(name);
    }

    @PUT
    @Path("{name}")
    @Operation(summary = "Add a user, or change their roles")
    public RestResponse<User> saveUser(String name, @Nullable Grant grant) {
        User user = Require.present("body", grant).to(name);
        boolean isNew = accounts.save(user, Caller.of(identity).name());
        return RestResponse.status(
                isNew ? RestResponse.Status.CREATED : RestResponse.Status.OK, user);
    }

    @DELETE
    @Path("{name}")
    @Operation(summary = "Remove a user, and end their tokens and sessions")
    public void removeUser(String name) {
        accounts.remove(name, Caller.of(identity).name());
    }
}
