package io.beachmark.reporting.alerts;

import io.beachmark.kit.http.Choices;
import jakarta.ws.rs.QueryParam;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The query that narrows a list of alerts. What is absent or empty matches anything. */
public record AlertFilter(
        @QueryParam("test") @Nullable String test,
        @QueryParam("machine") @Nullable String machine,
        @QueryParam("type") @Nullable String type,
        @QueryParam("severity") @Nullable String severity,
        @QueryParam("state") @Nullable String state) {

    public Predicate<Alert> predicate() {
        Alert.State inState = Choices.of("state", state, Alert.State.class);
        Alert.Severity ofSeverity = Choices.of("severity", severity, Alert.Severity.class);
        return alert ->
                allows(test, alert.test())
                        && allows(machine, alert.machine())
                        && allows(type, alert.type())
                        && (ofSeverity == null || ofSeverity == alert.severity())
                        && (inState == null || inState == alert.state());
    }

    private static boolean allows(@Nullable String wanted, @Nullable String value) {
        return wanted == null || wanted.isEmpty() || wanted.equals(value);
    }
}
