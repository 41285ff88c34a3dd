package io.beachmark.kit.uploads;

import io.beachmark.kit.audit.Changes;
import io.beachmark.kit.limits.DiskWatch;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ResourceInfo;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;

/** Refuses uploads while the disk is nearly full. Small changes, which steer the lab, go on. */
class UploadGuard {
    private static final int SMALL_BYTES = 64 * 1024;

    private final DiskWatch disk;

    UploadGuard(DiskWatch disk) {
        this.disk = disk;
    }

    @ServerRequestFilter
    void check(ContainerRequestContext request, ResourceInfo route) {
        boolean mayBeLarge =
                request.getLength() > SMALL_BYTES
                        || request.getHeaderString("Transfer-Encoding") != null;
        if (mayBeLarge && Changes.isChange(request.getMethod(), route)) {
            disk.requireRoom();
        }
    }
}
