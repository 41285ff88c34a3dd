package io.beachmark.reporting.gateway;

import io.beachmark.kit.access.Caller;
import io.beachmark.kit.access.Role;
import io.quarkus.arc.Arc;
import io.quarkus.qute.TemplateExtension;
import io.quarkus.vertx.http.runtime.CurrentVertxRequest;
import java.util.Optional;
import java.util.stream.Collectors;

/** Tells any template who is looking: {@code {user:name}}, or {@code {#if user:engineer}}. */
@TemplateExtension(namespace = "user")
final class SignedIn {
    private SignedIn() {}

    static String name() {
        return caller().map(Caller::name).orElse("");
    }

    static String roles() {
        return caller().stream()
                .flatMap(caller -> caller.roles().stream())
                .map(Role::code)
                .collect(Collectors.joining(" and "));
    }

    static boolean engineer() {
        return mayActAs(Role.ENGINEER);
    }

    static boolean inspector() {
        return mayActAs(Role.INSPECTOR);
    }

    static boolean administrator() {
        return mayActAs(Role.ADMINISTRATOR);
    }

    private static boolean mayActAs(Role role) {
        return caller().filter(caller -> caller.mayActAs(role)).isPresent();
    }

    private static Optional<Caller> caller() {
        if (Arc.container() == null || !Arc.container().requestContext().isActive()) {
            return Optional.empty();
        }
        CurrentVertxRequest request = Arc.container().instance(CurrentVertxRequest.class).get();
        return Optional.ofNullable(request.getCurrent()).flatMap(Caller::find);
    }
}
