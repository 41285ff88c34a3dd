package io.beachmark.kit.audit;

import io.beachmark.kit.access.Roles;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.container.ResourceInfo;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Set;

/** Tells which requests change the lab, from what their routes already declare. */
public final class Changes {
    private static final Set<String> READING = Set.of("GET", "HEAD", "OPTIONS");

    private Changes() {}

    /**
     * A request changes something unless it only reads, or is open to viewers as a calculator is.
     */
    public static boolean isChange(String httpMethod, ResourceInfo route) {
        if (READING.contains(httpMethod)) {
            return false;
        }
        Method method = route.getResourceMethod();
        if (method == null) {
            return false;
        }
        RolesAllowed allowed =
                method.isAnnotationPresent(RolesAllowed.class)
                        ? method.getAnnotation(RolesAllowed.class)
                        : route.getResourceClass().getAnnotation(RolesAllowed.class);
        return allowed != null && !List.of(allowed.value()).contains(Roles.VIEWER);
    }
}
