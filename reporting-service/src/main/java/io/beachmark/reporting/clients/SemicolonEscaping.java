package io.beachmark.reporting.clients;

import jakarta.ws.rs.client.ClientRequestContext;
import jakarta.ws.rs.client.ClientRequestFilter;
import jakarta.ws.rs.ext.Provider;
import java.net.URI;

/**
 * Escapes the semicolons in users' text, for every client. The REST client leaves them as they are,
 * and the called service would cut a name off at the first.
 */
@Provider
public class SemicolonEscaping implements ClientRequestFilter {
    @Override
    public void filter(ClientRequestContext call) {
        call.setUri(URI.create(call.getUri().toString().replace(";", "%3B")));
    }
}
