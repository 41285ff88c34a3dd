package io.beachmark.reporting.door;

import io.beachmark.kit.access.SessionCookie;
import io.beachmark.kit.access.Tokens;
import io.quarkus.qute.Location;
import io.quarkus.qute.Template;
import io.smallrye.common.annotation.Blocking;
import io.vertx.core.http.HttpServerRequest;
import jakarta.annotation.security.PermitAll;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.util.regex.Pattern;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Trades a token, typed or in a link, for a session cookie. */
@Path("/")
@PermitAll
@Blocking
class SignInResource {
    /** A path on this server; a second slash or a backslash would lead to another. */
    private static final Pattern OWN_PATH = Pattern.compile("/(?!/)[\\p{Graph}&&[^\\\\]]*");

    private final Tokens tokens;
    private final Template form;

    SignInResource(Tokens tokens, @Location("sign-in.html") Template form) {
        this.tokens = tokens;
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
    public Response byForm(
            @RestForm @Nullable String token,
            @RestForm @Nullable String next,
            HttpServerRequest request) {
        if (token == null || tokens.owner(token.strip()).isEmpty()) {
            return form(401, "This lab does not know that token.", next);
        }
        SessionCookie.set(request, token.strip());
        return goTo(ownPath(next));
    }

    @POST
    @Path("sign-out")
    public Response signOut(HttpServerRequest request) {
        SessionCookie.remove(request);
        return goTo("/sign-in");
    }

    private Response form(int status, @Nullable String error, @Nullable String next) {
        return Response.status(status)
                .type("text/html;charset=UTF-8")
                .entity(form.data("error", error).data("next", ownPath(next)).render())
                .build();
    }

    private static String ownPath(@Nullable String path) {
        return path != null && OWN_PATH.matcher(path).matches() ? path : "/";
    }

    private static Response goTo(String path) {
        return Response.status(303).header(HttpHeaders.LOCATION, path).build();
    }
}
