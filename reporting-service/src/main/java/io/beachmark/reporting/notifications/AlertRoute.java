package io.beachmark.reporting.notifications;

import io.beachmark.events.RouteSetup;
import io.beachmark.mechanics.Warning;
import io.beachmark.reporting.alerts.Alert;
import io.beachmark.reporting.alerts.AlertTypes;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A rule that sends some alerts to a destination. An empty list matches anything. */
record AlertRoute(
        String id,
        String destination,
        Alert.Severity minSeverity,
        List<String> types,
        List<String> machines,
        @Nullable Double escalateAfterMinutes,
        boolean sendCleared,
        List<Warning> warnings) {

    static AlertRoute of(String id, RouteSetup setup) {
        return new AlertRoute(
                id,
                setup.getDestination(),
                switch (setup.getMinSeverity()) {
                    case CRITICAL -> Alert.Severity.CRITICAL;
                    case WARNING -> Alert.Severity.WARNING;
                    default -> Alert.Severity.INFO;
                },
                List.copyOf(setup.getTypesList()),
                List.copyOf(setup.getMachinesList()),
                setup.hasEscalateAfterMinutes() ? setup.getEscalateAfterMinutes() : null,
                setup.getSendCleared(),
                AlertTypes.warnings(setup.getTypesList()));
    }

    RouteSetup setup() {
        RouteSetup.Builder setup =
                RouteSetup.newBuilder()
                        .setDestination(destination)
                        .setMinSeverity(RouteSetup.Severity.valueOf(minSeverity.name()))
                        .addAllTypes(types)
                        .addAllMachines(machines)
                        .setSendCleared(sendCleared);
        if (escalateAfterMinutes != null) {
            setup.setEscalateAfterMinutes(escalateAfterMinutes);
        }
        return setup.build();
    }

    boolean takes(Alert alert) {
        String machine = alert.machine();
        return alert.severity().compareTo(minSeverity) >= 0
                && (types.isEmpty() || types.contains(alert.type()))
                && (machines.isEmpty() || (machine != null && machines.contains(machine)));
    }

    Duration delay() {
        return escalateAfterMinutes == null
                ? Duration.ZERO
                : Duration.ofMillis(Math.max(1, Math.round(escalateAfterMinutes * 60_000)));
    }
}
