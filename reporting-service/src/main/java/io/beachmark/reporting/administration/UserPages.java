package io.beachmark.reporting.administration;

import io.beachmark.kit.access.Accounts;
import io.beachmark.kit.access.Caller;
import io.beachmark.kit.access.Role;
import io.beachmark.kit.access.Roles;
import io.beachmark.kit.access.Token;
import io.beachmark.kit.access.User;
import io.beachmark.kit.http.Choices;
import io.beachmark.mechanics.InvalidInputException;
import io.beachmark.mechanics.Require;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.quarkus.security.identity.SecurityIdentity;
import io.smallrye.common.annotation.Blocking;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import java.util.Objects;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestResponse;
import org.jboss.resteasy.reactive.RestResponse.ResponseBuilder;
import org.jboss.resteasy.reactive.RestResponse.Status;
import org.jspecify.annotations.Nullable;

/** Serves the list of users, the page of each, and their forms. */
@Path("/users")
@RolesAllowed(Roles.ADMINISTRATOR)
@Produces(MediaType.TEXT_HTML)
@Blocking
class UserPages {
    private static final User BLANK = new User("", List.of(Role.VIEWER), null, null);

    private final Accounts accounts;
    private final SecurityIdentity identity;

    UserPages(Accounts accounts, SecurityIdentity identity) {
        this.accounts = accounts;
        this.identity = identity;
    }

    /** A token on the one page that shows it. */
    public record NewToken(String token, String signInLink) {}

    @CheckedTemplate(basePath = "administration")
    static class Templates {
        static native TemplateInstance users(
                List<UserView> users, UserView draft, @Nullable String error);

        static native TemplateInstance user(
                UserView view, @Nullable NewToken issued, @Nullable String error);
    }

    @GET
    public TemplateInstance list() {
        return list(BLANK, null);
    }

    @POST
    public RestResponse<TemplateInstance> addUser(
            @RestForm @Nullable String name,
            @RestForm List<String> roles,
            @RestForm @Nullable String machine) {
        User user = user(Objects.requireNonNullElse(name, "").strip(), roles, machine);
        try {
            Require.that(accounts.find(user.name()).isEmpty(), "name", "is taken");
            accounts.save(user, actor());
            return goTo(UserView.link(user.name()));
        } catch (InvalidInputException e) {
            return RestResponse.status(Status.BAD_REQUEST, list(user, sentence(e)));
        }
    }

    @GET
    @Path("{name}")
    public TemplateInstance page(String name) {
        return Templates.user(view(name), null, null);
    }

    @POST
    @Path("{name}")
    public RestResponse<TemplateInstance> saveUser(
            @RestPath String name,
            @RestForm List<String> roles,
            @RestForm @Nullable String machine) {
        try {
            accounts.save(user(accounts.user(name).name(), roles, machine), actor());
            return goTo("/users");
        } catch (InvalidInputException e) {
            return refused(name, e);
        }
    }

    @POST
    @Path("{name}/remove")
    public RestResponse<TemplateInstance> removeUser(String name) {
        accounts.remove(name, actor());
        return goTo("/users");
    }

    @POST
    @Path("{name}/tokens")
    public RestResponse<TemplateInstance> issueToken(
            @RestPath String name,
            @RestForm @Nullable String label,
            @RestForm @Nullable String expiresInDays,
            UriInfo request) {
        try {
            String token = accounts.issue(name, given(label), days(expiresInDays), actor()).token();
            NewToken issued = new NewToken(token, request.getBaseUri() + "sign-in?token=" + token);
            return ResponseBuilder.ok(Templates.user(view(name), issued, null))
                    .header(HttpHeaders.CACHE_CONTROL, "no-store")
                    .build();
        } catch (InvalidInputException e) {
            return refused(name, e);
        }
    }

    @POST
    @Path("{name}/tokens/{id}/revoke")
    public RestResponse<TemplateInstance> revokeToken(String name, String id) {
        accounts.revoke(id, actor());
        return goTo(UserView.link(name));
    }

    private TemplateInstance list(User draft, @Nullable String error) {
        List<Token> tokens = accounts.tokens();
        return Templates.users(
                accounts.users().stream().map(user -> UserView.of(user, tokens)).toList(),
                new UserView(draft, List.of()),
                error);
    }

    private UserView view(String name) {
        return UserView.of(accounts.user(name), accounts.tokens());
    }

    private RestResponse<TemplateInstance> refused(String name, InvalidInputException fault) {
        return RestResponse.status(
                Status.BAD_REQUEST, Templates.user(view(name), null, sentence(fault)));
    }

    private String actor() {
        return Caller.of(identity).name();
    }

    private static User user(String name, List<String> roles, @Nullable String machine) {
        List<Role> chosen =
                roles.stream()
                        .map(
                                code ->
                                        Require.present(
                                                "roles", Choices.of("roles", code, Role.class)))
                        .toList();
        return new UsersResource.Grant(chosen, given(machine)).to(name);
    }

    private static @Nullable Integer days(@Nullable String field) {
        String text = given(field);
        Require.that(text == null || text.matches("\\d{1,9}"), "expiry", "must be whole days");
        return text == null ? null : Integer.valueOf(text);
    }

    private static @Nullable String given(@Nullable String field) {
        return field == null || field.isBlank() ? null : field.strip();
    }

    private static String sentence(InvalidInputException fault) {
        return "The " + fault.getMessage() + ".";
    }

    private static RestResponse<TemplateInstance> goTo(String path) {
        return ResponseBuilder.<TemplateInstance>create(Status.SEE_OTHER)
                .header(HttpHeaders.LOCATION, path)
                .build();
    }
}
