package io.beachmark.reporting.gateway;

import io.beachmark.kit.access.Credentials;
import io.beachmark.kit.access.SessionCookie;
import io.beachmark.kit.access.Sessions;
import io.beachmark.kit.audit.AuditTrail;
import io.beachmark.kit.http.ProblemException;
import io.beachmark.reporting.ui.Links;
import io.quarkus.qute.Location;
import io.quarkus.qute.Template;
import io.smallrye.common.annotation.Blocking;
import io.vertx.core.http.HttpServerRequest;
import jakarta.annotation.security.PermitAll;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Trades a token, typed or in a link, or a provider's word for a session cookie. */
@Path("/")
@PermitAll
@Blocking
class SignInResource {
    /** A path on this server; a second slash or a backslash would lead to another. */
    private static final Pattern OWN_PATH = Pattern.compile("/(?!/)[\\p{Graph}&&[^\\\\]]*");

    private final Sessions sessions;
    private final OidcProvider provider;
    private final OidcUsers providerUsers;
    private final AuditTrail audit;
    private final Template form;

    SignInResource(
            Sessions sessions,
            OidcProvider provider,
            OidcUsers providerUsers,
            AuditTrail audit,
            @Location("sign-in.html") Template form) {
        this.sessions = sessions;
        this.provider = provider;
        this.providerUsers = providerUsers;
        this.audit = audit;
        this.form = form;
    }

    @GET
    @Path("sign-in")
    public Response byLink(
            @RestQuery @Nullable String token,
            @RestQuery @Nullable String next,
            HttpServerRequest request) {
        return token == null ? form(200, null, next) : byForm(token, next, request);
    }

    @POST
    @Path("sign-in")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    public Response byForm(
            @RestForm @Nullable String token,
            @RestForm @Nullable String next,
            HttpServerRequest request) {
        String typed = Objects.requireNonNullElse(token, "").strip();
        return signIn(() -> sessions.open(typed, request), next, request);
    }

    /** Is reached once Quarkus has led the browser to the provider and checked its answer. */
    @GET
    @Path(Sessions.PROVIDER_PATH)
    public Response byProvider(@RestQuery @Nullable String next, HttpServerRequest request) {
        return signIn(() -> sessions.open(providerUsers.admit()), next, request);
    }

    @POST
    @Path("sign-out")
    public Response signOut(HttpServerRequest request) {
        SessionCookie.remove(request)
                .flatMap(sessions::end)
                .ifPresent(caller -> audit.record(caller, "sign-out", "/sign-out", null));
        return goTo("/sign-in");
    }

    private Response signIn(
            Supplier<Sessions.Opened> attempt, @Nullable String next, HttpServerRequest request) {
        try {
            Sessions.Opened session = attempt.get();
            SessionCookie.set(request, session);
            Map<String, String> from = Map.of("address", Credentials.address(request));
            audit.record(session.caller(), "sign-in", request.path(), from);
            return goTo(ownPath(next));
        } catch (ProblemException refused) {
            return form(refused.problem().status(), refused.problem().detail(), next);
        }
    }

    private Response form(int status, @Nullable String error, @Nullable String next) {
        String viaProvider = Sessions.PROVIDER_PATH + "?next=" + Links.encode(ownPath(next));
        String page =
                form.data("error", error)
                        .data("next", ownPath(next))
                        .data("provider", provider.isConfigured() ? viaProvider : null)
                        .render();
        return Response.status(status)
                .type("text/html;charset=UTF-8")
                .header(HttpHeaders.RETRY_AFTER, status == 429 ? "60" : null)
                .entity(page)
                .build();
    }

    private static String ownPath(@Nullable String path) {
        return path != null && OWN_PATH.matcher(path).matches() ? path : "/";
    }

    private static Response goTo(String path) {
        return Response.status(303).header(HttpHeaders.LOCATION, path).build();
    }
}
