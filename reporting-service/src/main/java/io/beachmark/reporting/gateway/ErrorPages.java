package io.beachmark.reporting.gateway;

import io.beachmark.kit.http.Problem;
import io.quarkus.qute.Location;
import io.quarkus.qute.Template;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import org.jboss.resteasy.reactive.server.ServerResponseFilter;

/** Shows a problem as a page to someone who asked for a page. */
class ErrorPages {
    private final Template page;

    ErrorPages(@Location("error.html") Template page) {
        this.page = page;
    }

    @ServerResponseFilter
    void render(ContainerRequestContext request, ContainerResponseContext response) {
        String accept = request.getHeaderString(HttpHeaders.ACCEPT);
        if (response.getEntity() instanceof Problem problem
                && accept != null
                && accept.contains(MediaType.TEXT_HTML)
                && !request.getUriInfo().getPath().startsWith("/api/")) {
            String html =
                    page.data("status", problem.status())
                            .data("title", problem.title())
                            .data("detail", problem.detail())
                            .render();
            response.setEntity(html, null, MediaType.TEXT_HTML_TYPE.withCharset("UTF-8"));
        }
    }
}
